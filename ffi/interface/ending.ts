import type { SignalBits, SignalInfo } from "./values.ts";

/** What native code does about a shutdown, also while JavaScript is stuck. */
export interface GracePlan {
  readonly ms: number;
  /** Whether a repeat of the signal, or a SIGINT that has a plan, cuts the time short if it is over 200 ms later. */
  readonly canBeForced: boolean;
  /** Whether running out of time gives exit code 1, and not death by the signal. */
  readonly exitsByCode: boolean;
}

/** A grace time that has begun. */
export interface GraceTime {
  /** The signal that began it; 0 if none did. */
  readonly signum: number;
  /** 0 once it is over, or has been cut short. */
  readonly leftMs: number;
  /** The signal that cut it short; 0 if none did. */
  readonly forcedBy: number;
}

/**
 * Ending and stopping the process by a signal, now or from native code later.
 *
 * When a grace time is over or cut short, native code says so on stderr, in a way that cannot block. It then
 * gives JavaScript 500 ms to call `beginExit`, and ends the process if that call does not come.
 */
export interface Ending {
  /** The signals that ask a program to end. */
  readonly shutdownSignals: readonly string[];
  /** Whether the signal's default action ends the process. */
  isDeadly(signum: number): boolean;
  /** Restores the terminal and ends the process so that its parent sees death by the signal. */
  die(signum: number): never;
  /**
   * Call right before `process.exit`. Unless `signum` is 0, the last step of that exit becomes `die(signum)`. A
   * grace time ends the process no sooner than 2 s from now; if it is over, stderr has been told on return.
   */
  beginExit(signum: number): void;
  /** Call before `setGraceTime`; it may throw. */
  prepareGraceTime(): void;
  /**
   * Has the signal's arrival start a grace time. Without a plan it no longer does, and one that it began is called
   * off. Signal 0 stands for a shutdown that no signal began.
   */
  setGraceTime(signum: number, plan: GracePlan | undefined): void;
  /** Starts the grace time as the signal's arrival does: unless one runs, but in place of one of signal 0. */
  startGraceTime(signum: number): void;
  /** It shows as soon as the signal is caught, before any handler has run. */
  graceTime(): GraceTime | undefined;
  /** Whether a caught signal has yet to reach the runtime's own listeners. Absent if they always come first. */
  isOnItsWay?(signum: number): boolean;
  /**
   * Counts one user more or less of the check for a stdout without a reader. When a write finds that, and neither
   * `beginExit` nor a grace time comes soon, the process ends by SIGPIPE. Never while a grace time runs. May throw.
   */
  guardStdout(step: 1 | -1): void;
  /** Whether that check has fired. */
  isStdoutBroken(): boolean;
  /** Stops the process as an unhandled Ctrl-Z does, and returns when it is continued. Asks at the last moment. */
  stopUntilContinued(isCalledOff: () => boolean): void;
}

export type Outcome<Result> = { value: Result } | { error: unknown } | { signal: SignalInfo } | { timedOut: true };

/** What may stop the code. */
export interface StopConditions {
  /** Handled signals; possibly none. */
  readonly signals: SignalBits;
  readonly timeoutMs: number | undefined;
  /** Whether one of the signals has come before the watch began. */
  hasCome(): boolean;
  /** Called after a stop, which can come anywhere, also halfway through one of sigwire's own calls. */
  recover(): void;
}

/** Stopping JavaScript that never reaches a safe point. */
export interface Stopping {
  /** Runs `fn` under a watch. No other watch is around it. */
  run<Result>(fn: () => Result, conditions: StopConditions): Outcome<Result>;
}
