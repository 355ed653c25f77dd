// This is the back-end interface, the only way for src/ to reach code that depends on the system or the runtime.
// ffi/choice.ts picks the back end, and ffi/interface/ describes its parts. Each part is exported separately, so that a
// bundler can leave out the parts that a program does not use.
import { isDue } from "./base/ring.ts";
import { either, isWindows } from "./choice.ts";
import type { Catching, Masks } from "./interface/catching.ts";
import type { Ending, Reporting, Stopping } from "./interface/ending.ts";
import type { Messages } from "./interface/facts.ts";
import type { Processes, Trees } from "./interface/processes.ts";
import type { Queue } from "./interface/queue.ts";
import type { Sending, Timers } from "./interface/sending.ts";
import type { Io, Waiting } from "./interface/waiting.ts";
import * as libcOnly from "./libc-only.ts";
import * as portable from "./portable/index.ts";
import * as posix from "./posix/index.ts";
import * as windows from "./windows/index.ts";

export { type AsyncScope, createAsyncScope } from "./base/async-scope.ts";
export { defer, delay, now, startTimer, throwUncaught } from "./base/clock.ts";
export { isInstance, markError, OSError, requirePlatform, shorten, UnsupportedError } from "./base/errors.ts";
export { isMainThread, isRuntime } from "./base/host.ts";
export { holdEventLoop } from "./base/keep-alive.ts";
export { isBefore } from "./base/ring.ts";
export { bit, has, members, setOf } from "./base/sets.ts";
export { shared } from "./base/shared.ts";
export { callsOfOtherVersion, offer } from "./base/versions.ts";
export { warn } from "./base/warn.ts";
export { facts, requireFeature, supportsFeature } from "./choice.ts";
export type { Handling, Waker } from "./interface/catching.ts";
export type { GracePlan, GraceTime, Outcome } from "./interface/ending.ts";
export type { Supports } from "./interface/facts.ts";
export type { Child, Command, Delivery, ExitStatus, Tree, Watch } from "./interface/processes.ts";
export type { ForeignHandler, PlainDisposition, SignalBits, SignalInfo } from "./interface/values.ts";
export type { CallKind, MustNotSleep, Ready } from "./interface/waiting.ts";
export { doesTestRunnerWantErrors } from "./runtimes/lifecycle/deno.ts";
export { currentExitCode, setExitCode } from "./runtimes/lifecycle/exit-code.ts";
export { exiting } from "./runtimes/lifecycle/exiting.ts";
export { lifecycle } from "./runtimes/lifecycle/index.ts";
export { interceptExit } from "./runtimes/lifecycle/intercept-exit.ts";
export { beforeExitListeners, onLastTurn } from "./runtimes/lifecycle/last-moments.ts";
export { refreshTerminalSize } from "./runtimes/listeners/index.ts";
export * from "./runtimes/listeners/others.ts";
export { selfAsSender } from "./runtimes/permissions.ts";
export { exitSignals, isDroppedAsInit } from "./runtimes/signal-names.ts";

// The caller checks the type and range of each argument before it calls a back end. If the system refuses a call, the
// call throws `OSError` and has changed nothing.
export const messages: Messages = /* @__PURE__ */ either(
  isWindows ? windows.messages : posix.messages,
  portable.messages,
);
export const catching: Catching = /* @__PURE__ */ either(
  isWindows ? windows.catching : posix.catching,
  portable.catching,
);
export const queue: Queue = /* @__PURE__ */ either(isWindows ? windows.queue : posix.queue, portable.queue, {
  common: { isDue },
});
export const masks: Masks = /* @__PURE__ */ either(isWindows ? windows.masks : posix.masks, portable.masks);
export const waiting: Waiting = /* @__PURE__ */ either(isWindows ? windows.waiting : posix.waiting, portable.waiting);
export const io: Io = /* @__PURE__ */ either(isWindows ? windows.io : posix.io, portable.io, { withLibc: libcOnly.io });
export const timers: Timers = /* @__PURE__ */ either(isWindows ? windows.timers : posix.timers, portable.timers, {
  withLibc: libcOnly.timers,
});
export const sending: Sending = /* @__PURE__ */ either(isWindows ? windows.sending : posix.sending, portable.sending, {
  withLibc: libcOnly.sending,
});
export const ending: Ending = /* @__PURE__ */ either(isWindows ? windows.ending : posix.ending, portable.ending);
export const reporting: Reporting = /* @__PURE__ */ either(
  isWindows ? windows.reporting : posix.reporting,
  portable.reporting,
);
export const stopping: Stopping = /* @__PURE__ */ either(
  isWindows ? windows.stopping : posix.stopping,
  portable.stopping,
);
export const processes: Processes = /* @__PURE__ */ either(
  isWindows ? windows.processes : posix.processes,
  portable.processes,
);
export const trees: Trees = /* @__PURE__ */ either(isWindows ? windows.trees : posix.trees, portable.trees);
