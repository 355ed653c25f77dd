// The runtime can stop JavaScript anywhere, also halfway through a change to a signal's action or mask.

import { THREAD } from "../../trampoline/layout.ts";
import { reconcileAll, recoverInstalled } from "../catching/installing.ts";
import { trampoline } from "../native/index.ts";
import { brieflyBlockedSignals, unblockEverywhere } from "../signals/kernel-masks.ts";

/** Returns the function to call after a stop. It calls `recover` and finishes what was half done. */
export function withRepair(recover: () => void): () => void {
  // Loaded now, since a stop would leave it half loaded for good.
  const { thread, isMainThread } = trampoline();
  const blockedBefore = brieflyBlockedSignals();
  return () => {
    Atomics.store(thread, THREAD.in_call, 0);
    if (isMainThread) recoverInstalled();
    recover();
    if (!isMainThread) return;
    reconcileAll();
    unblockEverywhere(brieflyBlockedSignals() & ~blockedBefore);
  };
}
