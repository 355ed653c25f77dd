// How the POSIX trampoline wakes each runtime's event loop.
import { forRuntime } from "../base/host.ts";
import type { Doorbell } from "../door/catching.ts";
import { watchOnBun } from "./bun/waking.ts";
import { watchOnDeno } from "./deno/waking.ts";
import { watchOnNode } from "./node/waking.ts";

export interface Watcher extends Doorbell {
  /** The non-blocking descriptor to write a byte to, which the caller closes. Below -1 for libuv's handle. */
  readonly writeFd: number;
  /** Says whether any signal is handled. While none is, the watcher may give up what it holds of the runtime. */
  expectSignals?(wanted: boolean): void;
  close(): void;
}

/** Each time a byte is written, the watcher reads it and then calls `wake` from the event loop. */
export const watch: (wake: () => void) => Watcher = forRuntime({
  bun: watchOnBun,
  deno: watchOnDeno,
  node: watchOnNode,
});
