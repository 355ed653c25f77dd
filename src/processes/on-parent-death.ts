import { offer, processes } from "../../ffi/index.ts";
import { callable } from "../core/arguments.ts";
import type { Subscription } from "../toolkit/subscription.ts";
import { keepWatch } from "./watching.ts";

const otherVersion = /* @__PURE__ */ offer({ onParentDeath });

/**
 * Calls `handler` once, when the parent process has terminated for any reason. The subscription does not keep the
 * process alive.
 *
 * Call this early. It watches the parent at the time of the call, so if the original parent has already terminated, it
 * watches the process that adopted this one.
 *
 * @example
 * ```ts
 * import { onParentDeath, raiseSignal } from "sigwire";
 * onParentDeath(() => raiseSignal("SIGTERM"));
 * ```
 */
export function onParentDeath(handler: () => void): Subscription {
  if (otherVersion.onParentDeath) return otherVersion.onParentDeath(handler);
  callable(handler, "The handler");
  const result = keepWatch("onParentDeath()", () =>
    processes.watchParent(() => {
      result.close();
      handler();
    }),
  );
  return result;
}
