// Gives ffi/trampoline/posix/features/stacks.c the functions with which it gets a stack on Node. Deno exports nothing
// of V8, and Bun's imitation of V8 never interrupts the running code.

import { runtime } from "../../base/host.ts";
import type { Reporting } from "../../interface/ending.ts";
import { isLinux } from "../abi/index.ts";
import { linker } from "../libc/link.ts";
import { storeSet, trampoline } from "../native/index.ts";

/** v8::Isolate::GetCurrent, v8::Isolate::RequestInterrupt and node::DumpJavaScriptBacktrace, if Node exports them all. */
function findFunctions(): [bigint, bigint, bigint] | undefined {
  if (runtime !== "node") return undefined;
  const { lookup } = linker();
  const current = lookup("_ZN2v87Isolate10GetCurrentEv");
  const interrupt = lookup("_ZN2v87Isolate16RequestInterruptEPFvPS0_PvES2_");
  const dump = lookup(`_ZN4node23DumpJavaScriptBacktraceEP${isLinux ? "8_IO_FILE" : "7__sFILE"}`);
  return current && interrupt && dump ? [current, interrupt, dump] : undefined;
}

export function canPrintStacks(): boolean {
  return findFunctions() !== undefined;
}

let isPrepared = false;

/** Call this on the main thread, once it has been set up to handle signals. */
export function prepareStacks(): void {
  if (isPrepared) return;
  isPrepared = true;
  const functions = findFunctions();
  if (functions) trampoline().call.use_isolate(...functions);
}

export const reporting: Reporting = {
  setSignals: (signals) => storeSet("prints_stack", signals),
  noteIdle: () => trampoline().call.note_idle(),
};
