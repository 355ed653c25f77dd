// Stops running JavaScript on Deno under Windows. ffi/runtimes/stopping/deno-watchdog.ts explains the method, and
// ffi/trampoline/windows/gate.c implements its gate.

import type { Stopping } from "../interface/ending.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { pointer } from "../runtimes/linking/deno.ts";
import { type PoolGate, runBehindGate } from "../runtimes/stopping/deno-watchdog.ts";
import { runWithTimeout } from "../runtimes/stopping/vm.ts";
import { addressOf, dll, storeSet, WORD, words } from "./dll.ts";
import { processOutlivesProgram } from "./kernel32.ts";
import { infoOf } from "./queue.ts";

/** The time allowed for the program's `unload` listeners, which the watchdog must not stop. */
const TEARDOWN_MS = 1000;

function createGate(): PoolGate {
  const { close_gate, lock_gate, open_gate, trip_gate_after } = dll;
  const signature = { parameters: [], result: "void", nonblocking: true } as const;
  const waitAtGate = new Deno.UnsafeFnPointer(pointer(addressOf("wait_at_gate")), signature);
  // Under --watch, a Deno.exit() in the watched code skips `open`, but the next program needs the thread pool.
  if (processOutlivesProgram()) lifecycle.onTeardown(() => trip_gate_after(TEARDOWN_MS));
  return {
    close(signals, timeoutMs) {
      close_gate(timeoutMs ?? -1);
      storeSet("stopping", signals);
    },
    sendWaiter: () => void waitAtGate.call(),
    lock: () => lock_gate() !== 0,
    open() {
      storeSet("stopping", 0n);
      open_gate();
      const record = Atomics.exchange(words(), WORD.stopped_by, 0);
      return record ? infoOf(record) : undefined;
    },
  };
}

let gate: PoolGate | undefined;

export const denoStopping: Stopping = {
  run(fn, watch) {
    if (watch.signals === 0n) return runWithTimeout(fn, watch.timeoutMs, watch.recover);
    gate ??= createGate();
    return runBehindGate(fn, watch, gate);
  },
};
