// This file tracks the signals that the program blocks. A signal is blocked either by the process's mask or by a hold.
// A hold makes the trampoline defer the signal for the length of one piece of work, and is not part of that mask.
import { has, masks, members, type SignalBits, setOf, shared } from "../../ffi/index.ts";
import { once } from "./once.ts";

const state = shared("blocked", {
  masked: 0n,
  /** For each signal, the number of holds that `blocked()` calls, waits and full streams have on it. */
  holds: [] as number[],
  /** The signals that have at least one hold. */
  held: 0n,
});

/** Returns `signals` without those that cannot be blocked or that the runtime needs. */
export function blockable(signals: SignalBits): SignalBits {
  return masks.blockable(signals);
}

export function maskedSignals(): SignalBits {
  return state.masked;
}

export function heldSignals(): SignalBits {
  return state.held;
}

export function setMasked(signals: SignalBits): void {
  state.masked = signals;
  masks.setBlocked(state.masked, state.held);
}

function applyHolds(): void {
  state.held = setOf(state.holds.map((count, signum) => (count > 0 ? signum : undefined)));
  masks.setBlocked(state.masked, state.held);
}

/** Keeps `signals` pending until the returned function is called. Holds may nest and overlap. */
export function hold(signals: SignalBits): () => void {
  const count = (step: number): void => {
    // The count must not go below 0. If `interruptible` stopped the code, this hold may have been released already.
    for (const signum of members(signals)) state.holds[signum] = Math.max(0, (state.holds[signum] ?? 0) + step);
    applyHolds();
  };
  count(1);
  return once(() => count(-1));
}

/** Returns a function to call after `interruptible` has stopped code. It releases the holds added since this call. */
export function saveHolds(): () => void {
  const saved = [...state.holds];
  return () => {
    state.holds = state.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
    applyHolds();
  };
}

/** Discards a pending signal, as setting SIG_IGN does. */
export function discardPending(signum: number): void {
  if (has(state.masked | state.held, signum)) masks.discard(signum);
}
