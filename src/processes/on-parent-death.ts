import { processes } from "../../ffi/index.ts";
import { callable } from "../core/arguments.ts";
import type { Subscription } from "../toolkit/subscription.ts";
import { keepWatch } from "./watching.ts";

/**
 * Calls `handler` once, when the process that is our parent now has ended in any way. Call it early: after
 * the parent's end, the one that has adopted us is watched instead. It keeps no process alive.
 *
 * @example
 * ```ts
 * import { onParentDeath, raiseSignal } from "sigwire";
 * onParentDeath(() => raiseSignal("SIGTERM"));
 * ```
 */
export function onParentDeath(handler: () => void): Subscription {
  callable(handler, "The handler");
  const result = keepWatch("onParentDeath()", () =>
    processes.watchParent(() => {
      result.close();
      handler();
    }),
  );
  return result;
}
