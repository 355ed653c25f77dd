// Stopping running JavaScript, which only the runtime can do, and the POSIX trampoline's part in it.
import { forRuntime } from "../base/host.ts";
import type { Stopping } from "../door/stopping.ts";
import { denoStopping } from "./deno/posix/stopping.ts";
import { nodeStopping } from "./node/stopping.ts";

export const runtimeStopping: Stopping = forRuntime({ bun: nodeStopping, deno: denoStopping, node: nodeStopping });
