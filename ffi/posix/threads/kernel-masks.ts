// What the kernel keeps blocked for sigwire, on the main thread and on the others.
import { shared } from "../../base/shared.ts";
import { loadSet, storeSet, trampoline } from "../../trampoline/index.ts";
import { C, isLinux } from "../abi/index.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { REALTIME } from "../numbers.ts";
import { maskOtherThreads } from "./other-threads.ts";

const state = shared("kernel masks", () => ({
  onMain: 0n,
  elsewhere: 0n,
  /** Blocked everywhere for a moment, while somebody else's code changes their actions. */
  parked: 0n,
  /** The parked signals that the main thread had not blocked before. */
  closedByParking: 0n,
}));

function maskElsewhere(signals: bigint): void {
  state.elsewhere = signals;
  if (isLinux) maskOtherThreads(signals | state.parked);
}

export interface MaskChange {
  /** The signals whose actions are about to change. */
  readonly changed: bigint;
  /** All that will be handled or blocked. */
  readonly caught: bigint;
  /** All that every thread is to block. */
  readonly masked: bigint;
}

/** Changes the masks around `changeActions`, in an order in which no signal meets the wrong action. */
export function withKernelMasks({ changed, caught, masked }: MaskChange, changeActions: () => void): void {
  const { call } = trampoline();
  // See inherit.c for why only the main thread takes real-time signals.
  const exclusive = caught & REALTIME;
  if (exclusive & changed) {
    call.guard_inheritance();
    storeSet("exclusive", loadSet("exclusive") | exclusive);
    maskElsewhere(state.elsewhere | exclusive);
  }
  const before = state.onMain;
  storeSet("masked", before & masked);
  changeActions();
  state.onMain = masked;
  storeSet("masked", masked);

  if (masked & ~before) changeThreadMask(C.SIG_BLOCK, masked & ~before);
  // What the trampoline holds is older than what the kernel has, so it goes first. And the main thread
  // opens its mask before the others do, so that it has taken what was pending when this call returns.
  call.release();
  if (before & ~masked) changeThreadMask(C.SIG_UNBLOCK, before & ~masked);
  storeSet("exclusive", exclusive);
  maskElsewhere(masked | exclusive);
}

export function maskedOnMain(): bigint {
  return state.onMain;
}

export function parkedSignals(): bigint {
  return state.parked;
}

/**
 * Keeps signals in the kernel's queue while somebody else's code changes their actions, so that none meets
 * an action that is only there for an instant. Returns the function that lets them through again.
 */
export function park(signals: bigint): () => void {
  const added = signals & ~state.parked;
  state.parked |= added;
  state.closedByParking |= added & ~changeThreadMask(C.SIG_BLOCK, added);
  maskElsewhere(state.elsewhere);
  return () => unpark(added);
}

export function unpark(signals: bigint): void {
  const closed = signals & state.closedByParking;
  state.parked &= ~signals;
  changeThreadMask(C.SIG_UNBLOCK, closed & ~state.onMain);
  state.closedByParking &= ~signals;
  maskElsewhere(state.elsewhere);
}

export function whileParked<Result>(signals: bigint, change: () => Result): Result {
  const letThrough = park(signals);
  try {
    return change();
  } finally {
    letThrough();
  }
}
