// Changes the masks of all threads but the calling one, on Linux. A thread can only change its own,
// so each is sent an order that the trampoline carries out there.

import { shared } from "../../base/shared.ts";
import { trampoline } from "../../trampoline/index.ts";
import { LIMIT, LONG, SIZE, THREAD } from "../../trampoline/layout.ts";
import { listThreads, sitsOnRealtimeSignal } from "../libc/procfs.ts";

const PATIENCE_MS = 1000;
/** Threads can start threads while we work, but those of the last pass have inherited the new mask. */
const MAX_PASSES = 8;

const state = shared("other threads", () => ({
  masked: 0n,
  /** What each thread had blocked of its own accord, and so keeps. */
  own: new Map<number, bigint>(),
  /** Threads that did not answer last time. Some, such as io_uring's, never take a signal. */
  deaf: new Set<number>(),
}));

function order(tids: number[], block: bigint, unblock: bigint, noteOwn: boolean): void {
  const { longs, call } = trampoline();
  const indexOf = (slot: number): number => LONG.orders + (slot * SIZE.order) / 8;
  for (const [slot, tid] of tids.entries()) {
    longs.set([BigInt(tid), block, unblock & ~(state.own.get(tid) ?? 0n), 0n, 0n], indexOf(slot));
  }
  call.run_orders(tids.length, PATIENCE_MS);
  for (const [slot, tid] of tids.entries()) {
    const [, , , before = 0n, done] = longs.subarray(indexOf(slot), indexOf(slot + 1));
    if (done) state.deaf.delete(tid);
    else state.deaf.add(tid);
    state.own.set(tid, ((state.own.get(tid) ?? 0n) & ~unblock) | (noteOwn ? before & block : 0n));
  }
}

/** Makes `signals` the set that we keep blocked on the other threads. */
export function maskOtherThreads(signals: bigint): void {
  if (signals === state.masked) return;
  const block = signals & ~state.masked;
  const unblock = state.masked & ~signals;
  state.masked = signals;
  const seen = new Set([trampoline().thread[THREAD.tid] as number]);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fresh = listThreads().filter((tid) => !seen.has(tid));
    if (fresh.length === 0) break;
    for (const tid of fresh) seen.add(tid);
    const tids = fresh.filter((tid) => !(state.deaf.has(tid) && sitsOnRealtimeSignal(tid)));
    while (tids.length > 0) order(tids.splice(0, LIMIT.ORDER_SLOTS), block, unblock, pass === 0);
  }
  for (const tid of state.own.keys()) {
    if (seen.has(tid)) continue;
    state.own.delete(tid);
    state.deaf.delete(tid);
  }
}
