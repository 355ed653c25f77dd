// The runtime can stop JavaScript anywhere, also halfway through a change to a signal's action or mask.
import { trampoline } from "../../trampoline/index.ts";
import { THREAD } from "../../trampoline/layout.ts";
import { parkedSignals, unpark } from "../threads/kernel-masks.ts";
import { endQuickStart, reconcileAll, recoverInstalled } from "./installing.ts";

/** Returns the function to call after a stop. It calls `recover` and finishes what was half done. */
export function withRepair(recover: () => void): () => void {
  // Loaded now, since a stop would leave it half loaded for good.
  const { thread, isMainThread } = trampoline();
  // What a stop leaves half done can only be finished by installing.ts.
  if (isMainThread) endQuickStart();
  const parked = parkedSignals();
  return () => {
    Atomics.store(thread, THREAD.in_call, 0);
    if (isMainThread) recoverInstalled();
    recover();
    if (!isMainThread) return;
    reconcileAll();
    unpark(parkedSignals() & ~parked);
  };
}
