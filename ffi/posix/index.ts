// The back end for Linux and macOS.
import { isDeno } from "../base/host.ts";
import type { Stopping } from "../interface/ending.ts";
import { denoStopping } from "./stopping/deno.ts";
import { vmStopping } from "./stopping/node-and-bun.ts";

export { catching } from "./catching/index.ts";
export { masks } from "./catching/masks.ts";
export { ending } from "./ending/index.ts";
export { canPrintStacks, reporting } from "./ending/stacks.ts";
export { facts, messages } from "./facts.ts";
export { isLinked } from "./libc/link.ts";
export { trampoline as load } from "./native/index.ts";
export { processes } from "./processes/index.ts";
export { trees } from "./processes/trees.ts";
export { sending } from "./sending.ts";
export { queue } from "./signals/queue.ts";
export { timers } from "./signals/timers.ts";
export { io } from "./waiting/io.ts";
export { waiting } from "./waiting/waits.ts";

export const stopping: Stopping = isDeno ? denoStopping : vmStopping;
