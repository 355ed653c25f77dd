import type { SignalBits, SignalInfo } from "./values.ts";

/** How a process ended. One of the two is null. */
export interface ExitStatus {
  /** Its exit code. */
  code: number | null;
  /** The name of the signal that ended it, such as `"SIGTERM"`. */
  signal: string | null;
}

/** A program to run on our stdio. No text has a NUL. */
export interface Command {
  /** The first is the program, which is looked for on the PATH of the environment that it gets. */
  readonly words: readonly [string, ...string[]];
  readonly cwd: string | undefined;
  readonly env: Readonly<Record<string, string>> | undefined;
}

export interface Child {
  /** Rejects with an `OSError` if the program could not be run. */
  readonly ended: Promise<ExitStatus>;
  /**
   * Call for each of `Processes.childSignals` that arrives, from its handler. Sees to it that the child gets the
   * signal once, and returns whether the signal asks the child to end.
   */
  relay(info: SignalInfo): boolean;
  /** Ends the child by force. */
  kill(): void;
}

/** Something that has to look again each time that one of its signals comes. */
export interface Watch {
  /** Call once the signals are subscribed to, and then for each of them. */
  check(): void;
  close(): void;
}

/** Children, orphans and the parent. Only for the main thread after `Catching.start`, but for `prepareExit`. */
export interface Processes {
  /** The signals to subscribe to before `start`, and until the child has ended. */
  childSignals(): SignalBits;
  start(command: Command): Child;
  /** Call before dying by a child's signal: a core dump of ours would replace the child's. */
  prepareExit(): void;
  /** The signals that a `Watch` needs. */
  watchSignals(): SignalBits;
  /** Makes orphaned descendants our children, and reaps them. */
  reapOrphans(): Watch;
  /** Calls `onGone` from the event loop or from `check`, when the process that is our parent now has ended. */
  watchParent(onGone: () => void): Watch;
}
