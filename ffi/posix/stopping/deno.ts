// Stops running JavaScript on Deno under POSIX. ffi/runtimes/stopping/deno-watchdog.ts explains the method, and
// ffi/trampoline/posix/features/pool_gate.c implements its gate.

import { blockThread, defer } from "../../base/clock.ts";
import type { Stopping } from "../../interface/ending.ts";
import { pointer } from "../../runtimes/linking/deno.ts";
import { type PoolGate, runBehindGate } from "../../runtimes/stopping/deno-watchdog.ts";
import { runWithTimeout } from "../../runtimes/stopping/vm.ts";
import { WORD } from "../../trampoline/layout.ts";
import { denoMode, whenProcessOutlivesProgram } from "../libc/deno-mode.ts";
import { createPipe } from "../libc/descriptors.ts";
import { storeSet, trampoline } from "../native/index.ts";
import { decodeInfo, SIGINFO } from "../signals/info.ts";
import { withRepair } from "./repair.ts";

/** The time allowed for the program's `unload` listeners, which the watchdog must not stop. */
const TEARDOWN_MS = 1000;
const LEAVING_MS = 25;

function createGate(): PoolGate {
  const { words, call } = trampoline();
  const { close_gate, lock_gate, open_gate, trip_gate_after, barrier } = call;
  const signature = { parameters: [], result: "void", nonblocking: true } as const;
  const waitAtGate = new Deno.UnsafeFnPointer(pointer(call.make_gate(...createPipe(true))), signature);
  // Under --watch, a Deno.exit() in the watched code skips `open`, but the next program needs the thread pool.
  whenProcessOutlivesProgram(() => trip_gate_after(TEARDOWN_MS));
  return {
    close(signals, timeoutMs) {
      close_gate(timeoutMs ?? -1);
      storeSet("stops_js", signals);
    },
    sendWaiter: () => void waitAtGate.call(),
    lock: () => lock_gate() !== 0,
    open() {
      storeSet("stops_js", 0n);
      barrier();
      open_gate();
      return Atomics.exchange(words, WORD.stop_requested, 0) ? decodeInfo(words, WORD.stopped_by, SIGINFO) : undefined;
    },
  };
}

let gate: PoolGate | undefined;
let isSettling = false;

/** Gives the waiting jobs time to leave the gate, because the sanitizers of `deno test` would report them as leaks. */
function letWaitersLeave(): void {
  if (isSettling || !denoMode().isTest) return;
  isSettling = true;
  defer(() => {
    isSettling = false;
    blockThread(LEAVING_MS);
  });
}

export const denoStopping: Stopping = {
  run(fn, watch) {
    const recover = withRepair(watch.recover);
    if (watch.signals === 0n) return runWithTimeout(fn, watch.timeoutMs, recover);
    gate ??= createGate();
    letWaitersLeave();
    return runBehindGate(fn, { ...watch, recover }, gate);
  },
};
