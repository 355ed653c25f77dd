// Manages the signals that sigwire blocks in the kernel, in the masks of the main thread and of the other threads.

import { shared } from "../../base/shared.ts";
import { C, isLinux } from "../abi/index.ts";
import { traits } from "../abi/runtime-traits.ts";
import { REALTIME } from "../abi/signals.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { loadSet, startBackgroundThread, storeSet, trampoline } from "../native/index.ts";

const state = shared("kernel masks", {
  onMain: 0n,
  elsewhere: 0n,
  /** The signals that are blocked on all threads for a moment, while other code changes their actions. */
  brieflyBlocked: 0n,
  /** The signals in `brieflyBlocked` that the main thread had not blocked before. */
  brieflyBlockedOnMain: 0n,
  /** Whether real-time signals are blocked on the main thread too, and the background thread reads them. */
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
    // The process is out of threads or descriptors. The handler goes on catching the signals, nearly always in order.
    return false;
  }
  return trampoline().call.read_realtime_in_background() === 0;
}

/**
 * If two threads each caught a real-time signal, they could not tell which came first. So all threads but one have to
 * block these signals. New threads need that mask too, and child processes must not inherit it. realtime.c and
 * imports.c in ffi/trampoline/posix/linux/ are the two ways to ensure that.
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
  /** All the signals that will be handled or blocked. */
  readonly caught: bigint;
  /** All the signals that every thread must block. */
  readonly masked: bigint;
}

/** Changes the masks before and after `changeActions`, in such an order that no signal gets the wrong action. */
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
  // Signals that are pending in the trampoline are older than those in the kernel, so they are delivered first. The
  // main thread then unblocks before the other threads do, so that it has caught the pending signals when this returns.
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
 * Blocks signals on all threads while other code changes their actions, so that none is delivered to an action that is
 * only installed for an instant. Returns the function that unblocks them.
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
  const unblock = blockEverywhere(signals);
  try {
    return change();
  } finally {
    unblock();
  }
}
