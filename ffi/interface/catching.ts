import type { PlainDisposition, SignalBits } from "./values.ts";

/** The object that wakes the event loop for a signal. It keeps the process alive only after `keepAlive(true)`. */
export interface Waker {
  keepAlive(wanted: boolean): void;
}

/** The callbacks through which the back end reports signals. */
export interface Receiver {
  /** Is called when the event loop has been woken, so the queue may contain records. It must not throw. */
  onWake(): void;
  /** Is called when the program passes the name of a handled signal to `process.emit`. */
  onEmit(signum: number): void;
}

/** How a signal is to be handled. */
export interface Handling {
  /** If true, the signal makes slow system calls fail with EINTR. Otherwise that setting is left unchanged. */
  readonly interrupts?: boolean;
  /** If true, the handler is removed before the next turn of the event loop, so it need not receive `process.emit`. */
  readonly isBrief?: boolean;
}

/**
 * The calls that read and set what a signal does. Those that change a setting may be used only on the main thread,
 * after `start`.
 */
export interface Catching {
  /** Returns whether this thread may run handlers. */
  isMainThread(): boolean;
  /** Throws if the signal cannot have a handler. */
  requireCatchable(signum: number): void;
  /** Sets this thread up to handle the process's signals until the program ends. */
  start(receiver: Receiver): Waker;
  /**
   * Updates the signals in `changed`. Those that are also in `handled` are recorded in the queue from then on, and the
   * others get their previous action back. Once this returns, no record is added under the earlier setting.
   */
  setHandled(changed: SignalBits, handled: SignalBits, handling?: Handling): void;
  /**
   * Sets the handled signals that are lent to a child. They are recorded in the queue, but raise no flag, start no grace
   * time and stop no code. Native code also keeps them from the runtime's listeners.
   */
  setLent(signals: SignalBits): void;
  /** Returns whether the signal reaches sigwire. Other code can replace the action of a signal that sigwire handles. */
  isCaught(signum: number): boolean;
  /** Returns the disposition that the signal would have without this thread's handlers. */
  dispositionOf(signum: number): PlainDisposition;
  /**
   * Returns whether the runtime ignores the signal from the start, and the program has not chosen a disposition since.
   * A back end omits this method if the runtimes ignore no signal.
   */
  isIgnoredByRuntime?(signum: number): boolean;
  /**
   * Returns whether anybody but sigwire listens to the signal through the runtime. To find that out on Deno, this may
   * add and remove a listener.
   */
  hasListeners(signum: number): boolean;
  /** Returns the signal that a token from `dispositionOf` belongs to, or undefined for any other value. */
  signalOfToken(token: unknown): number | undefined;
  /** Sets what the signal does whenever sigwire neither handles nor blocks it. */
  setDisposition(signum: number, disposition: PlainDisposition): void;
  /** Sets whether the signal makes slow system calls fail with EINTR. */
  setInterrupts(signum: number, interrupts: boolean): void;
  /** Makes the trampoline write each handled signal's number to `fd`; -1 turns this off. Returns the previous fd. */
  setWakeupFd(fd: number, warnOnFullBuffer: boolean): number;
  /** Makes the trampoline store the signal's number in `word[0]`, until the returned function is called. */
  watchWord(signals: SignalBits, word: Int32Array): () => void;
}

/** The calls that block signals and so keep them pending. */
export interface Masks {
  /** Returns `signals` without those that cannot be blocked or that the runtime needs. */
  blockable(signals: SignalBits): SignalBits;
  /**
   * Sets which signals the process keeps pending, and delivers the pending signals that this unblocks. The signals in
   * `masked` go into every thread's mask, which children may inherit. The signals in `held` are only deferred by the
   * trampoline, which is cheap.
   */
  setBlocked(masked: SignalBits, held: SignalBits): void;
  /** Returns the signals that the main thread blocks independently of sigwire, such as those inherited at start-up. */
  inherited(): SignalBits;
  /** Changes a worker's own mask, and returns the old mask. `how` is one of the values in `Facts.constants`. */
  changeWorkerMask(how: number, signals: SignalBits): SignalBits;
  /** Returns the blocked signals that have arrived. */
  pending(): SignalBits;
  /** Discards a blocked signal that is pending. */
  discard(signum: number): void;
}
