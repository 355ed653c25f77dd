// The back end for Windows, where the signals are console events. docs/windows.md describes them.
import { isDeno } from "../base/host.ts";
import type { Stopping } from "../interface/ending.ts";
import type { Timers } from "../interface/sending.ts";
import { refuse } from "./facts.ts";
import { denoStopping } from "./stopping-deno.ts";
import { vmStopping } from "./stopping-node-and-bun.ts";

export { catching, masks } from "./catching.ts";
export { words as load } from "./dll.ts";
export { ending, reporting } from "./ending.ts";
export { facts, messages } from "./facts.ts";
export { processes } from "./processes.ts";
export { queue } from "./queue.ts";
export { sending } from "./sending.ts";
export { io } from "./sockets.ts";
export { waiting } from "./waiting.ts";

export const stopping: Stopping = isDeno ? denoStopping : vmStopping;

export const timers: Timers = {
  alarm: () => refuse("timers"),
  set: () => refuse("timers"),
  get: () => refuse("timers"),
};
export { trees } from "./trees.ts";
