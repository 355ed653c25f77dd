// This is the back-end interface, the only way for src/ to reach code that depends on the system or the runtime. This
// file picks the back end, and ffi/interface/ describes its parts. Each part is picked separately, so that a bundler
// can leave out the parts that a program does not use.
import { os } from "./base/host.ts";
import type { Catching, Masks } from "./interface/catching.ts";
import type { Ending, Stopping } from "./interface/ending.ts";
import type { Facts, Messages } from "./interface/facts.ts";
import type { Processes } from "./interface/processes.ts";
import type { Queue } from "./interface/queue.ts";
import type { Sending, Timers } from "./interface/sending.ts";
import type { Io, Waiting } from "./interface/waiting.ts";
import * as posix from "./posix/index.ts";
import * as windows from "./windows/index.ts";

export { defer, startTimer, throwUncaught } from "./base/clock.ts";
export { isInstance, markError, OSError, requirePlatform, shorten, UnsupportedError } from "./base/errors.ts";
export { isBefore } from "./base/ring.ts";
export { bit, has, members, setOf } from "./base/sets.ts";
export { shared } from "./base/shared.ts";
export type { Handling, Waker } from "./interface/catching.ts";
export type { GracePlan, Outcome } from "./interface/ending.ts";
export type { Supports } from "./interface/facts.ts";
export type { Child, Command, ExitStatus, Watch } from "./interface/processes.ts";
export type { ForeignHandler, PlainDisposition, SignalBits, SignalInfo } from "./interface/values.ts";
export type { CallKind, MustNotSleep, Ready } from "./interface/waiting.ts";
export { exiting } from "./runtimes/lifecycle/exiting.ts";
export { lifecycle } from "./runtimes/lifecycle/index.ts";
export { refreshTerminalSize } from "./runtimes/listeners/index.ts";

const isWindows = os === "win32";

// The caller checks the type and range of each argument before it calls a back end. If the system refuses a call, the
// call throws `OSError` and has changed nothing.
export const facts: Facts = isWindows ? windows.facts : posix.facts;
export const messages: Messages = isWindows ? windows.messages : posix.messages;
export const catching: Catching = isWindows ? windows.catching : posix.catching;
export const queue: Queue = isWindows ? windows.queue : posix.queue;
export const masks: Masks = isWindows ? windows.masks : posix.masks;
export const waiting: Waiting = isWindows ? windows.waiting : posix.waiting;
export const io: Io = isWindows ? windows.io : posix.io;
export const timers: Timers = isWindows ? windows.timers : posix.timers;
export const sending: Sending = isWindows ? windows.sending : posix.sending;
export const ending: Ending = isWindows ? windows.ending : posix.ending;
export const stopping: Stopping = isWindows ? windows.stopping : posix.stopping;
export const processes: Processes = isWindows ? windows.processes : posix.processes;
