import type { SignalBits } from "./values.ts";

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
