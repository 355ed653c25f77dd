// The back end for a process in which native code cannot load. It uses only the runtime's own signal listeners, so a
// signal has no sender and waits for the event loop. docs/back-ends.md compares it with the native back ends.
import type { Masks } from "../interface/catching.ts";
import type { Stopping } from "../interface/ending.ts";
import type { Timers } from "../interface/sending.ts";
import type { Io, Waiting } from "../interface/waiting.ts";
import { runWithTimeout } from "../runtimes/stopping/vm.ts";
import { lacking, refuse } from "./lacking.ts";

export { catching } from "./catching.ts";
export { ending, reporting } from "./ending.ts";
export { refuseFeature, setCause } from "./lacking.ts";
export { isHandled } from "./listening.ts";
export { messages } from "./messages.ts";
export { processes } from "./processes.ts";
export { queue } from "./queue.ts";
export { sending } from "./sending.ts";
export { trees } from "./trees.ts";

export const timers: Timers = /* @__PURE__ */ lacking("A timer that sends signals");
export const waiting: Waiting = /* @__PURE__ */ lacking("A sleep that a signal interrupts");
export const io: Io = /* @__PURE__ */ lacking("sigwire/blocking");

function refuseBlocking(): never {
  return refuse("Blocking a signal");
}

export const masks: Masks = {
  blockable: refuseBlocking,
  setBlocked(masked, held) {
    if ((masked | held) !== 0n) refuseBlocking();
  },
  inherited: refuseBlocking,
  changeWorkerMask: refuseBlocking,
  pending: refuseBlocking,
  discard: refuseBlocking,
};

/** A timeout needs no native code. `refuseFeature` has already turned away a call that has signals. */
export const stopping: Stopping = {
  run: (fn, { timeoutMs, recover }) => runWithTimeout(fn, timeoutMs, recover),
};
