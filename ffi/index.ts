// The door: all that src/ may know of systems and runtimes. ffi/door/ describes each part.
import { os } from "./base/host.ts";
import type { Processes } from "./door/processes.ts";
import type { System } from "./door/system.ts";
import { posix } from "./posix/index.ts";
import { posixProcesses } from "./posix/processes/index.ts";
import { listeners } from "./runtimes/listeners.ts";
import { windows } from "./windows/index.ts";
import { windowsProcesses } from "./windows/processes/index.ts";

export { matchEveryCopy, OSError, requirePlatform, UnsupportedError } from "./base/errors.ts";
export { bit, has, members, setOf } from "./base/sets.ts";
export { shared } from "./base/shared.ts";
export type { Doorbell, Handling } from "./door/catching.ts";
export type { Supports } from "./door/facts.ts";
export type { Child, Command, ExitStatus, Watch } from "./door/processes.ts";
export type { Outcome } from "./door/stopping.ts";
export type { ForeignHandler, PlainDisposition, SignalBits, SignalInfo } from "./door/values.ts";
export type { CallKind, MustNotSleep, Ready } from "./door/waiting.ts";
export { lifecycle } from "./runtimes/lifecycle.ts";

const system: System = os === "win32" ? windows : posix;

export const facts: System["facts"] = system.facts;
export const catching: System["catching"] = system.catching;
export const queue: System["queue"] = system.queue;
export const masks: System["masks"] = system.masks;
export const waiting: System["waiting"] = system.waiting;
export const io: System["io"] = system.io;
export const timers: System["timers"] = system.timers;
export const sending: System["sending"] = system.sending;
export const ending: System["ending"] = system.ending;
export const stopping: System["stopping"] = system.stopping;
export const refreshTerminalSize: () => void = listeners.refreshTerminalSize;

// Not part of `System`, so that a bundler can leave it out of a program that does not use it.
export const processes: Processes = os === "win32" ? windowsProcesses : posixProcesses;
