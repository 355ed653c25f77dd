// What each runtime knows of its own child processes, and hands down to them.
import { forRuntime } from "../base/host.ts";
import { bunSpawning } from "./bun/spawning.ts";
import { denoSpawning } from "./deno/spawning.ts";
import { nodeSpawning } from "./node/spawning.ts";

export interface Spawning {
  /** The environment that a child gets by default; undefined if that is libc's. */
  environment(): Readonly<Record<string, string>> | undefined;
  /** On Linux: the ids of at least those dead children of the main thread that the runtime has yet to wait for. */
  awaitedChildren(): number[];
  /** A `setTimeout` that does not keep the process alive. */
  setBackgroundTimeout(callback: () => void, ms: number): ReturnType<typeof setTimeout>;
}

export const spawning: Spawning = /* @__PURE__ */ forRuntime({
  bun: bunSpawning,
  deno: denoSpawning,
  node: nodeSpawning,
});
