import type { SignalInfo } from "./values.ts";

/**
 * The records that the native handler has left for the main thread, oldest first. Each has a position: a
 * 32-bit counter that wraps around.
 */
export interface Queue {
  /** The queue is full for a signal when `total` records wait and `perSignal` of them are its own. */
  readonly limits: { readonly total: number; readonly perSignal: number };
  /** Whether a safe point has work to do. One memory read; false in a worker and before `Catching.start`. */
  isDue(): boolean;
  /** Whether a signal is about to stop this thread's code, through `Stopping`. True before its record is there. */
  isBeingStopped(): boolean;
  /** The position of the oldest record. */
  start(): number;
  /** The position that the next record will get. */
  end(): number;
  /** The record at a position from `start` up to `end`. */
  peek(position: number): SignalInfo;
  /** Removes the oldest record, which must exist. */
  take(): SignalInfo;
  /** Makes `isDue` say whether records wait. */
  refreshDue(): void;
  /** Makes `isDue` true. */
  markDue(): void;
  /** Makes `isDue` true, and has the event loop come even if no record waits. */
  wake(): void;
  /** Call after a round of handlers. It admits signals that found the queue full, and wakes paused workers. */
  finishRound(ranHandlers: boolean): void;
  /** Whether signals wait for room in the queue. */
  hasBacklog(): boolean;
  /** Adds a record as if this process had raised the handled signal, which the runtime's listeners do not get. */
  inject(signum: number): void;
  /** Gives the record that was just taken, and that nobody wants any more, the action that its signal has now. */
  sendBack(position: number): void;
  /** Notes that the signal's records so far are dealt with, and so must not get another action. */
  settle(signum: number): void;
  isSettled(signum: number, position: number): boolean;
}
