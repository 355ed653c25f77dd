/** Ending and stopping the process by a signal, now or from native code later. */
export interface Ending {
  /** The signals that ask a program to end. */
  readonly shutdownSignals: readonly number[];
  /** Whether the signal's default action ends the process. */
  isDeadly(signum: number): boolean;
  /** Restores the terminal and ends the process so that its parent sees death by the signal. */
  die(signum: number): never;
  /** Call before `setGraceTime`; it may throw. */
  prepareGraceTime(): void;
  /** Has native code end the process that long after the signal comes, or on the next such signal. */
  setGraceTime(signum: number, graceMs: number | undefined): void;
  /** Counts one user more or less of the native check that ends the process when stdout has no reader. */
  guardStdout(step: 1 | -1): void;
  /** Stops the process as an unhandled Ctrl-Z does, and returns when it is continued. */
  stopUntilContinued(): void;
}
