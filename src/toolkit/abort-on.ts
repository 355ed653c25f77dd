import { offer } from "../../ffi/index.ts";
import { SIGINT, SIGTERM } from "../core/constants.ts";
import { errorFor } from "../core/errors.ts";
import { toPortableSet } from "../core/names.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { SignalSet } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ abortOn });

/** The subscription that {@link abortOn} returns. */
export interface AbortSubscription extends Subscription {
  /** The `AbortSignal` that aborts when the first signal arrives, with a `SignalError` as its reason. */
  readonly signal: AbortSignal;
}

/**
 * Returns a subscription whose `AbortSignal` aborts when one of `signals` arrives. The subscription goes on catching
 * further signals, and does nothing for them, until it is closed.
 *
 * @example
 * ```ts
 * import { setTimeout } from "node:timers/promises";
 * import { abortOn } from "sigwire";
 * const stop = abortOn();
 * await setTimeout(10, null, { signal: stop.signal });
 * stop.close();
 * ```
 */
export function abortOn(signals: SignalSet = [SIGINT, SIGTERM]): AbortSubscription {
  if (otherVersion.abortOn) return otherVersion.abortOn(signals);
  const controller = new AbortController();
  const unsubscribe = subscribe(toPortableSet(signals), "abortOn()", (_, info) => {
    if (!controller.signal.aborted) controller.abort(errorFor(info));
  });
  return { ...subscription(unsubscribe), signal: controller.signal };
}
