import type { SignalInfo } from "./values.ts";

/**
 * The records of caught signals that the trampoline has left for the main thread, oldest first. Each record has a
 * position, which is a 32-bit counter that wraps around.
 */
export interface Queue {
  /** The queue is full for a signal when it has `total` records and `perSignal` of them are for that signal. */
  readonly limits: { readonly total: number; readonly perSignal: number };
  /**
   * Returns whether a safe point has work to do, at the cost of one memory read. The result is always false in a worker
   * and before `Catching.start`.
   */
  isDue(): boolean;
  /**
   * Returns whether a signal is about to stop this thread's code through `Stopping`. This becomes true before the
   * signal's record is in the queue.
   */
  isBeingStopped(): boolean;
  /** Returns the position of the oldest record. */
  start(): number;
  /** Returns the position that the next record will get. */
  end(): number;
  /** Returns a record without removing it. `position` must be at or after `start`, and before `end`. */
  peek(position: number): SignalInfo;
  /** Removes and returns the oldest record, which must exist. */
  take(): SignalInfo;
  /** Makes `isDue` true if the queue has records, and false if it is empty. */
  refreshDue(): void;
  /** Makes `isDue` true. */
  markDue(): void;
  /** Makes `isDue` true, and wakes the event loop even if the queue is empty. */
  wake(): void;
  /**
   * Call this after a round of handlers. It queues the signals that arrived while the queue was full, and wakes the
   * workers that are in `pause` if a handler ran.
   */
  finishRound(ranHandlers: boolean): void;
  /** Returns whether any signals are waiting for room in the queue. */
  hasBacklog(): boolean;
  /** Adds a record as if this process had raised the handled signal. The runtime's listeners do not receive it. */
  inject(signum: number): void;
  /** Applies the signal's current action to the record that was just taken, when no subscriber is left for it. */
  sendBack(position: number): void;
  /** Marks the signal's records so far as dealt with, so that no other action is applied to them. */
  settle(signum: number): void;
  isSettled(signum: number, position: number): boolean;
}
