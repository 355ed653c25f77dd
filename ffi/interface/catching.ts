import type { PlainDisposition, SignalBits } from "./values.ts";

/** The event loop's end of the wake-up. It holds the loop only when told to. */
export interface Waker {
  keepAlive(wanted: boolean): void;
}

/** How the program hears of signals. */
export interface Receiver {
  /** The event loop has been woken, and the queue may hold records. Does not throw. */
  onWake(): void;
  /** The program has called `process.emit` with the name of a handled signal. */
  onEmit(signum: number): void;
}

/** How a signal is to be handled. */
export interface Handling {
  /** Makes the signal fail slow system calls. Otherwise that stays as it is. */
  readonly interrupts?: boolean;
  /** The handler is gone again before the event loop turns, so it need not hear `process.emit`. */
  readonly isBrief?: boolean;
}

/** Deciding what a signal does. Apart from the questions, only for the main thread after `start`. */
export interface Catching {
  /** Whether this thread may run handlers. */
  isMainThread(): boolean;
  /** Throws if the signal cannot have a handler. */
  requireCatchable(signum: number): void;
  /** Takes charge of the process's signals, until the program ends. */
  start(receiver: Receiver): Waker;
  /**
   * Of the signals in `changed`, has those in `handled` recorded in the queue, and gives the others their
   * former action back. Once this returns, no record is added under the earlier setting.
   */
  setHandled(changed: SignalBits, handled: SignalBits, handling?: Handling): void;
  /** Whether the signal reaches sigwire. Other code can take a handled signal away. */
  isCaught(signum: number): boolean;
  /** What the signal does apart from this thread's handlers. */
  dispositionOf(signum: number): PlainDisposition;
  /** The signal that a token from `dispositionOf` belongs to; undefined for any other value. */
  signalOfToken(token: unknown): number | undefined;
  /** Sets what the signal does whenever sigwire neither handles nor blocks it. */
  setDisposition(signum: number, disposition: PlainDisposition): void;
  /** Sets whether the signal fails slow system calls. */
  setInterrupts(signum: number, interrupts: boolean): void;
  /** Has the native handler write each handled signal's number to `fd`; -1 for none. Returns the previous one. */
  setWakeupFd(fd: number, warnOnFullBuffer: boolean): number;
  /** Has the native handler store the signal's number in `word[0]`, until the returned function is called. */
  watchWord(signals: SignalBits, word: Int32Array): () => void;
}

/** Keeping signals pending. */
export interface Masks {
  /** Leaves out the signals that cannot be blocked, or that the runtime needs. */
  blockable(signals: SignalBits): SignalBits;
  /**
   * Sets what the process keeps pending, and delivers what no longer is. `masked` goes into every thread's
   * mask, where children may inherit it. `held` is only kept back by the native handler, which is cheap.
   */
  setBlocked(masked: SignalBits, held: SignalBits): void;
  /** What the main thread blocks without our doing, as when the process was started that way. */
  inherited(): SignalBits;
  /** Changes a worker's own mask, with `how` as in `Facts.constants`. Returns the old one. */
  changeWorkerMask(how: number, signals: SignalBits): SignalBits;
  /** The blocked signals that have arrived. */
  pending(): SignalBits;
  /** Drops a blocked signal that has arrived. */
  discard(signum: number): void;
}
