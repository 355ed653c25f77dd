import { processes } from "../../ffi/index.ts";
import type { Subscription } from "../toolkit/subscription.ts";
import { keepWatch } from "./watching.ts";

/**
 * Adopts the descendants whose parents have ended, as PID 1 has to, and reaps them when they end. The children
 * that the runtime started keep their exit statuses. It keeps no process alive. Linux only.
 *
 * @example
 * ```ts
 * import process from "node:process";
 * import { reapOrphans } from "sigwire";
 * if (process.pid === 1) reapOrphans();
 * ```
 */
export function reapOrphans(): Subscription {
  return keepWatch("reapOrphans()", processes.reapOrphans);
}
