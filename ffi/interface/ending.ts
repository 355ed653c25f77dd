import type { SignalBits, SignalInfo } from "./values.ts";

/** The rules that native code enforces during a shutdown, even while JavaScript is stuck. */
export interface GracePlan {
  /** The grace time. 2 ** 31 - 1 stands for no limit. */
  readonly ms: number;
  /**
   * Whether a second signal cuts the grace time short. That signal must be a repeat of the first, or a SIGINT that has
   * a plan of its own, and it must arrive more than 200 ms after the first. If the first signal came from outside, a
   * repeat from the process itself does not count.
   */
  readonly canBeForced: boolean;
  /**
   * - "cleanups": if no signal began this grace time, a signal replaces it with its own.
   * - "request": the grace time stays when a signal for cleanups arrives, and that signal counts as the first.
   * - "hooks": the signal would have terminated the process without the exit hooks. So it replaces a grace time with
   *   another purpose, and JavaScript has only 1 s to call `startGraceTime`.
   */
  readonly purpose: "cleanups" | "request" | "hooks";
  /** If the time runs out while JavaScript is stuck, the process dies by this signal, or if it is 0 exits with the code. */
  readonly lateSignal: number;
  readonly lateCode: number;
  /** The lines that say how far the shutdown has come. They follow the line that says why it was cut short. */
  readonly account: string;
}

/** A grace time that has begun. */
export interface GraceTime {
  /** The signal that began the grace time, or 0 if no signal did. */
  readonly signum: number;
  /** The time that is left. It is 0 once the grace time is over or has been cut short. */
  readonly leftMs: number;
  /** The signal that cut the grace time short, or 0 if no signal did. */
  readonly forcedBy: number;
}

/**
 * The calls that terminate or stop the process by a signal, either at once or later from native code.
 *
 * When a grace time is over or cut short, native code reports that on stderr, in a way that cannot block. It then gives
 * JavaScript 500 ms to call `beginExit`, and terminates the process if that call does not come. Before it
 * does so, it reports that JavaScript is stuck.
 */
export interface Ending {
  /** The signals that ask a program to end. */
  readonly shutdownSignals: readonly string[];
  /** Returns whether the signal's default action terminates the process. */
  isDeadly(signum: number): boolean;
  /** Restores the terminal and ends the process so that its parent sees death by the signal. */
  die(signum: number): never;
  /**
   * Call this right before `process.exit`. Unless `signum` is 0, the last step of that exit becomes `die(signum)`.
   * After this call, a grace time lets the exit run for at least 2 s before it terminates the process. If the grace
   * time is already over, that has been reported on stderr by the time this returns.
   */
  beginExit(signum: number): void;
  /** Prepares native code to enforce a grace time, and may throw. Call this before `setGraceTime`. */
  prepareGraceTime(): void;
  /**
   * Makes the signal's arrival start a grace time. An undefined `plan` turns that off, and cancels a grace time that
   * the signal has begun. Signal 0 stands for a shutdown that no signal began. A new plan also applies to a grace time
   * that is running.
   */
  setGraceTime(signum: number, plan: GracePlan | undefined): void;
  /**
   * Starts the grace time, as the signal's arrival would have `elapsedMs` ago. A grace time that is already running
   * continues instead, unless `GracePlan.purpose` says otherwise.
   */
  startGraceTime(signum: number, elapsedMs: number): void;
  /** Sets the text that is written to the terminal if a shutdown or `die` ends the process. It has at most 4,096 bytes. */
  setTerminalReset(text: Uint8Array): void;
  /** Returns the grace time, if one has begun. It begins as soon as the signal is caught, before any handler runs. */
  graceTime(): GraceTime | undefined;
  /**
   * Returns whether a caught signal has yet to reach the runtime's own listeners. A back end omits this method if those
   * listeners always run first.
   */
  isOnItsWay?(signum: number): boolean;
  /** From now on, a handled signal that the process sends to itself keeps it alive until that signal is dispatched. */
  watchOwnSignals?(): void;
  /**
   * Is awaited after the cleanups of a shutdown that ends the process. A back end omits this method if its death by a
   * signal cuts nothing short that a normal exit would allow.
   */
  beforeDeath?(): Promise<void>;
  /**
   * Returns whether the signal that began the shutdown may be a watcher's announcement of a reload, by which the process
   * must not die. A back end omits this method if its `die` can tell.
   */
  mayBeReloading?(): boolean;
  /**
   * Adds (1) or removes (-1) a user of the check for a stdout that has no reader. If a write finds no reader, the
   * process dies by SIGPIPE unless `beginExit` is called or a grace time begins soon afterwards. The check never
   * terminates the process during a grace time. This call may throw.
   */
  guardStdout(step: 1 | -1): void;
  /** Returns whether the check of `guardStdout` has found that stdout has no reader. */
  isStdoutBroken(): boolean;
  /**
   * Stops the process as an unhandled Ctrl-Z does, and returns when the process is continued. It calls `isCalledOff` at
   * the last moment, and does not stop the process if that returns true.
   */
  stopUntilContinued(isCalledOff: () => boolean): void;
}

/** The calls that report on stderr what JavaScript is doing, in a way that cannot block. */
export interface Reporting {
  /**
   * Sets the handled signals whose arrival causes a report. It says that JavaScript is busy unless `noteIdle` is called
   * soon afterwards. `Ending.prepareGraceTime` must have been called.
   */
  setSignals(signals: SignalBits): void;
  /** Call this from the event loop after one of the signals. */
  noteIdle(): void;
}

export type Outcome<Result> = { value: Result } | { error: unknown } | { signal: SignalInfo } | { timedOut: true };

/** The conditions under which `Stopping.run` stops a function. */
export interface StopConditions {
  /** The signals that stop the function. They must be handled already, and the set may be empty. */
  readonly signals: SignalBits;
  readonly timeoutMs: number | undefined;
  /** Returns whether one of the signals arrived before the back end began to watch for them. */
  hasCome(): boolean;
  /** Is called after the function was stopped. That can happen anywhere, even halfway through a call to sigwire. */
  recover(): void;
}

/** The means to stop JavaScript that never reaches a safe point. */
export interface Stopping {
  /** Runs `fn`, and stops it if one of the conditions is met. Calls must not be nested. */
  run<Result>(fn: () => Result, conditions: StopConditions): Outcome<Result>;
}
