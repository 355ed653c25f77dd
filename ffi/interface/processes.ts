import type { SignalBits, SignalInfo } from "./values.ts";

/** How a process ended. Exactly one of the two fields is null. */
export interface ExitStatus {
  /** The exit code, or null if a signal terminated the process. */
  code: number | null;
  /** The name of the signal that terminated the process, such as `"SIGTERM"`, or null if it exited. */
  signal: string | null;
}

/** A program to run as a child that shares this process's stdio. None of the strings contains a NUL. */
export interface Command {
  /** The program and then its arguments. The program is looked up in the PATH of the child's environment. */
  readonly words: readonly [string, ...string[]];
  readonly cwd: string | undefined;
  readonly env: Readonly<Record<string, string>> | undefined;
}

export interface Child {
  /** Rejects with an `OSError` if the program could not be run. */
  readonly ended: Promise<ExitStatus>;
  /**
   * Makes sure that the child receives the signal exactly once, and returns whether the signal asks the child to end.
   * Call this from the handler whenever one of `Processes.childSignals` arrives.
   */
  relay(info: SignalInfo): boolean;
  /** Ends the child by force. */
  kill(): void;
}

/** A watcher that has to check the state of other processes whenever one of `Processes.watchSignals` arrives. */
export interface Watch {
  /** Call this once after subscribing to the signals, and again each time that one of them arrives. */
  check(): void;
  close(): void;
}

/**
 * The calls that deal with children, orphans and the parent. Except for `prepareExit`, they may be used only on the
 * main thread, after `Catching.start`.
 */
export interface Processes {
  /** Returns the signals that the caller must subscribe to from before `start` until the child has ended. */
  childSignals(): SignalBits;
  start(command: Command): Child;
  /** Call this before dying by a child's signal, so that this process's core dump does not replace the child's. */
  prepareExit(): void;
  /** Returns the signals that a `Watch` needs. */
  watchSignals(): SignalBits;
  /** Makes orphaned descendants children of this process, and reaps them. */
  reapOrphans(): Watch;
  /** Calls `onGone` when the current parent process has ended, either from the event loop or from `check`. */
  watchParent(onGone: () => void): Watch;
}
