// The runtime can stop JavaScript anywhere, also halfway through a change to a signal's action or mask.
import { members } from "../../base/sets.ts";
import { loadAction, loadSet, trampoline } from "../../trampoline/index.ts";
import { THREAD } from "../../trampoline/layout.ts";
import { parkedSignals, unpark } from "../threads/kernel-masks.ts";
import { reconcile, touchedSignals } from "./installing.ts";
import { entryOf, installedSignals } from "./sharing.ts";

/** Returns the function to call after a stop. It calls `recover` and finishes what was half done. */
export function withRepair(recover: () => void): () => void {
  // Loaded now, since a stop would leave it half loaded for good.
  const { thread, isMainThread } = trampoline();
  const parked = parkedSignals();
  return () => {
    Atomics.store(thread, THREAD.in_call, 0);
    const published = isMainThread ? loadSet("handled") | loadSet("blocked") : 0n;
    for (const signum of members(published)) entryOf(signum).former ??= loadAction("former", signum);
    recover();
    if (!isMainThread) return;
    reconcile(touchedSignals() | installedSignals());
    unpark(parkedSignals() & ~parked);
  };
}
