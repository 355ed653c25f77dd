// The runtime can stop JavaScript anywhere, even halfway through a change to a signal's action or mask.

import { THREAD } from "../../trampoline/layout.ts";
import { reconcileAll, recoverInstalled } from "../catching/installing.ts";
import { trampoline } from "../native/index.ts";
import { brieflyBlockedSignals, unblockEverywhere } from "../signals/kernel-masks.ts";

/** Returns the function to call after the code was stopped. It calls `recover` and finishes any interrupted change. */
export function withRepair(recover: () => void): () => void {
  // The trampoline is loaded now, because stopping the code during the load would leave it half loaded forever.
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
