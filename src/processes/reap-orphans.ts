import { offer, processes } from "../../ffi/index.ts";
import type { Subscription } from "../toolkit/subscription.ts";
import { keepWatch } from "./watching.ts";

const otherVersion = /* @__PURE__ */ offer({ reapOrphans });

/**
 * Adopts orphaned descendants and reaps them when they terminate, as PID 1 has to, so that no zombies remain. Children
 * that the runtime started are left for the runtime, which still gets their exit statuses. The subscription does not
 * keep the process alive. Linux only.
 *
 * @example
 * ```ts
 * import process from "node:process";
 * import { reapOrphans } from "sigwire";
 * if (process.pid === 1) reapOrphans();
 * ```
 */
export function reapOrphans(): Subscription {
  if (otherVersion.reapOrphans) return otherVersion.reapOrphans();
  return keepWatch("reapOrphans()", processes.reapOrphans);
}
