// The calls into ffi/trampoline/posix/features/stacks.c.

import { runtime } from "../../base/host.ts";
import type { Reporting } from "../../interface/ending.ts";
import { storeSet, trampoline } from "../native/index.ts";

/** Deno exports nothing of V8, and Bun's imitation of V8 never interrupts the running code. */
export function canPrintStacks(): boolean {
  return runtime === "node" && trampoline().call.can_print_stacks() !== 0;
}

export const reporting: Reporting = {
  setSignals: (signals) => storeSet("prints_stack", signals),
  noteIdle: () => trampoline().call.note_idle(),
};
