// Which signals the program keeps pending: by the process's mask, or by holds, which last for one piece of work.
import { has, masks, members, type SignalBits, setOf, shared } from "../../ffi/index.ts";
import { once } from "./once.ts";

const state = shared("blocked", {
  masked: 0n,
  /** By signal, how many critical sections, waits and full streams keep it pending. */
  holds: [] as number[],
  /** The signals with a hold. */
  held: 0n,
});

/** Leaves out the signals that cannot be blocked, or that the runtime needs. */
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
    // Not below 0: a stop by `interruptible` may have ended this hold already.
    for (const signum of members(signals)) state.holds[signum] = Math.max(0, (state.holds[signum] ?? 0) + step);
    applyHolds();
  };
  count(1);
  return once(() => count(-1));
}

/** Returns the function to call after code was stopped. It ends the holds begun since. */
export function saveHolds(): () => void {
  const saved = [...state.holds];
  return () => {
    state.holds = state.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
    applyHolds();
  };
}

/** Drops a signal that is pending, as setting SIG_IGN does. */
export function discardPending(signum: number): void {
  if (has(state.masked | state.held, signum)) masks.discard(signum);
}
