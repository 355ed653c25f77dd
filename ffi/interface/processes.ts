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

export interface ChildOptions {
  /** Whether the child's descendants are tracked, and killed when this process ends. */
  readonly hasTree: boolean;
  /** Whether some signals are rewritten, so that the child should not receive the process group's signals directly. */
  readonly hasRewrites: boolean;
}

/** What the child gets for a signal that this process has received. */
export interface Delivery {
  /** The signal to send, or 0 for none. */
  readonly signum: number;
  /** Whether the signal is for the child's descendants too, if they are tracked. */
  readonly isForTree: boolean;
}

/**
 * What has become of a signal:
 * - "passed": it was meant for the child, and may start the grace time.
 * - "dropped": there is nothing more to do.
 * - "own": it concerns this process alone, as a CPU limit does, and still needs its usual action.
 */
export type Relayed = "passed" | "dropped" | "own";

export interface Child {
  /** It is undefined if no process could be started. */
  readonly pid: number | undefined;
  /** Rejects with an `OSError` if the program could not be run. */
  readonly ended: Promise<ExitStatus>;
  /** The child and its descendants, if they are tracked. `close` closes it. */
  readonly tree: Tree | undefined;
  /**
   * Makes sure that the child receives the signal exactly once. Call this from the handler whenever one of
   * `Processes.childSignals` arrives, until `close` has resolved.
   */
  relay(info: SignalInfo, delivery: Delivery): Relayed;
  /** Ends the child by force, and its tree if that is tracked. */
  kill(): void;
  /** Call this once `ended` has settled and the tree has been stopped. */
  close(): Promise<void>;
}

/** A process and its descendants, apart from the calling process. */
export interface Tree {
  /**
   * Sends the signal to the members that have not had it, and returns whether any member may still be running. Call it
   * at short intervals until it returns false. Unless the signal is SIGKILL, a new member only gets it once the members
   * that had it before have ended.
   */
  signal(signum: number): boolean;
  /** Returns the error for a member that is still running and may not be signalled. `signal` leaves those out. */
  refusal(): Error | undefined;
  close(): void;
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
  /** Returns the signals that the caller must subscribe to from before `start` until the child has been closed. */
  childSignals(): SignalBits;
  start(command: Command, options: ChildOptions): Child;
  /** Call this before dying by a child's signal, so that this process's core dump does not replace the child's. */
  prepareExit(): void;
  /** Returns the signals that a `Watch` needs. */
  watchSignals(): SignalBits;
  /** Makes orphaned descendants children of this process, and reaps them. */
  reapOrphans(): Watch;
  /** Calls `onGone` when the current parent process has ended, either from the event loop or from `check`. */
  watchParent(onGone: () => void): Watch;
  /** Does the same for any process. */
  watchProcess(pid: number, onGone: () => void): Watch;
}

/** The calls for the tree of any process. They work on every thread. */
export interface Trees {
  open(pid: number): Tree;
  /** Has the tree killed when this process ends, until the returned function is called. */
  tie(pid: number): () => void;
}
