// The runtime can stop JavaScript anywhere, also halfway through one of our own calls.
import { C } from "../../ffi/posix/abi/index.ts";
import { changeThreadMask, members } from "../../ffi/posix/libc/sigset.ts";
import { loadAction, loadSet, trampoline } from "../../ffi/trampoline/index.ts";
import { THREAD } from "../../ffi/trampoline/layout.ts";
import { reconcile } from "../../ffi/posix/signals/installing.ts";
import { entryOf, isOwner, signalsWhere, state } from "./subscribers.ts";

/** Returns the function to call after a stop. It ends the holds begun since, and repairs the books. */
export function prepareRecovery(): () => void {
  // Loaded now, since a stop would leave them half loaded for good. Node loads its clock on first use.
  const { thread } = trampoline();
  performance.now();
  const { depth, parked } = state;
  const holds = state.entries.map((entry) => entry.holds);
  return () => {
    Atomics.store(thread, THREAD.armed, 0);
    state.depth = depth;
    if (!isOwner()) return;
    const stillParked = state.parked & ~parked;
    state.parked = parked;
    state.entries.forEach((entry, signum) => {
      entry.holds = Math.min(entry.holds, holds[signum] ?? 0);
    });
    state.sections = signalsWhere((entry) => entry.holds > 0);
    const published = loadSet("handled") | loadSet("blocked");
    for (const signum of members(published)) entryOf(signum).former ??= loadAction("former", signum);
    const touched = signalsWhere((entry) => entry.former !== undefined);
    reconcile(touched | state.handled | state.explicit | state.sections);
    changeThreadMask(C.SIG_UNBLOCK, stillParked & ~state.masked);
  };
}
