import { offer, processes } from "../../ffi/index.ts";
import { callable, integer, optionsObject } from "../core/arguments.ts";
import type { Subscription } from "../toolkit/subscription.ts";
import { keepWatch } from "./watching.ts";

const otherVersion = /* @__PURE__ */ offer({ onParentDeath });

/** Options of {@link onParentDeath}. */
export interface ParentDeathOptions {
  /** The process to watch in place of the parent, such as a client that has started this process through npm. */
  pid?: number | undefined;
}

/**
 * Calls `handler` once, when the parent process has terminated for any reason. The subscription does not keep the
 * process alive.
 *
 * Call this early. It watches the parent at the time of the call, so if the original parent has already terminated, it
 * watches the process that adopted this one. If the process `pid` has already terminated, `handler` is called as soon
 * as the caller has returned.
 *
 * @example
 * ```ts
 * import { onParentDeath, raiseSignal } from "sigwire";
 * onParentDeath(() => raiseSignal("SIGTERM"));
 * ```
 */
export function onParentDeath(handler: () => void, options: ParentDeathOptions = {}): Subscription {
  if (otherVersion.onParentDeath) return otherVersion.onParentDeath(handler, options);
  callable(handler, "The handler");
  const { pid: given } = optionsObject(options);
  const pid = given === undefined ? undefined : integer(given, "The pid", 1);
  const onGone = (): void => {
    result.close();
    handler();
  };
  const result = keepWatch("onParentDeath()", () =>
    pid === undefined ? processes.watchParent(onGone) : processes.watchProcess(pid, onGone),
  );
  return result;
}
