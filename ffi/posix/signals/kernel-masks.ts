// What the kernel keeps blocked for sigwire, on the main thread and on the others.

import { shared } from "../../base/shared.ts";
import { C, isLinux } from "../abi/index.ts";
import { traits } from "../abi/runtime-traits.ts";
import { REALTIME } from "../abi/signals.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { loadSet, startBackgroundThread, storeSet, trampoline } from "../native/index.ts";

const state = shared("kernel masks", {
  onMain: 0n,
  elsewhere: 0n,
  /** Blocked everywhere for a moment, while somebody else's code changes their actions. */
  brieflyBlocked: 0n,
  /** The parked signals that the main thread had not blocked before. */
  brieflyBlockedOnMain: 0n,
  /** Real-time signals are masked on the main thread too, and the background thread reads them. */
  readsInBackground: false,
});

function maskElsewhere(signals: bigint): void {
  state.elsewhere = signals;
  if (isLinux) trampoline().call.mask_other_threads(signals | state.brieflyBlocked);
}

function startReadingInBackground(): boolean {
  try {
    startBackgroundThread();
  } catch {
    // Out of threads or descriptors. The handler goes on catching the signals, nearly always in order.
    return false;
  }
  return trampoline().call.read_realtime_in_background() === 0;
}

/**
 * Two threads that each caught a real-time signal could not tell which came first, so only one may take
 * them. realtime.c and imports.c are the two ways to keep that mask in new threads and out of children.
 */
function keepInOrder(signals: bigint): void {
  if (traits.clearsChildMasks) state.readsInBackground ||= startReadingInBackground();
  else trampoline().call.wrap_imports();
  storeSet("ordered", loadSet("ordered") | signals);
  if (state.readsInBackground) {
    state.onMain |= signals;
    changeThreadMask(C.SIG_BLOCK, signals);
  }
  maskElsewhere(state.elsewhere | signals);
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
  const ordered = caught & REALTIME;
  if (ordered & changed) keepInOrder(ordered);
  const onMain = state.readsInBackground ? masked | ordered : masked;
  const before = state.onMain;
  storeSet("masked", loadSet("masked") & masked);
  changeActions();
  state.onMain = onMain;
  storeSet("masked", masked);

  if (onMain & ~before) changeThreadMask(C.SIG_BLOCK, onMain & ~before);
  // What the trampoline holds is older than what the kernel has, so it goes first. And the main thread
  // opens its mask before the others do, so that it has taken what was pending when this call returns.
  call.release();
  if (before & ~onMain) changeThreadMask(C.SIG_UNBLOCK, before & ~onMain);
  storeSet("ordered", ordered);
  maskElsewhere(masked | ordered);
}

/** Puts the real-time signals that have arrived in the queue now, without waiting for the background thread. */
export function catchUpOnRealtime(): void {
  if (state.readsInBackground && loadSet("ordered") !== 0n) trampoline().call.release();
}

export function maskedOnMain(): bigint {
  return state.onMain;
}

export function brieflyBlockedSignals(): bigint {
  return state.brieflyBlocked;
}

/**
 * Keeps signals in the kernel's queue while somebody else's code changes their actions, so that none meets
 * an action that is only there for an instant. Returns the function that lets them through again.
 */
export function blockEverywhere(signals: bigint): () => void {
  const added = signals & ~state.brieflyBlocked;
  state.brieflyBlocked |= added;
  const maskBefore = changeThreadMask(C.SIG_BLOCK, added);
  state.brieflyBlockedOnMain |= added & ~maskBefore;
  maskElsewhere(state.elsewhere);
  return () => unblockEverywhere(added);
}

export function unblockEverywhere(signals: bigint): void {
  const closed = signals & state.brieflyBlockedOnMain;
  state.brieflyBlocked &= ~signals;
  changeThreadMask(C.SIG_UNBLOCK, closed & ~state.onMain);
  state.brieflyBlockedOnMain &= ~signals;
  maskElsewhere(state.elsewhere);
}

export function whileBlockedEverywhere<Result>(signals: bigint, change: () => Result): Result {
  const letThrough = blockEverywhere(signals);
  try {
    return change();
  } finally {
    letThrough();
  }
}
