import { offer } from "../../ffi/index.ts";
import { abortSignal, boolean, callable, optionsObject } from "../core/arguments.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { Handler, SignalSet } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ on });

/** Options of {@link on}. */
export interface OnOptions {
  /** Whether the subscription closes on the first signal, just before the handler is called. Default: false. */
  once?: boolean | undefined;
  /** Whether the process stays alive while the subscription is open. Default: false. */
  persistent?: boolean | undefined;
  /** An `AbortSignal` that closes the subscription when it aborts. */
  signal?: AbortSignal | undefined;
}

/**
 * Calls `handler` each time that one of `signals` arrives, until the returned subscription is closed. Any other
 * handlers of those signals still run.
 *
 * @example
 * ```ts
 * import { on } from "sigwire";
 * const reloads = on("SIGHUP", (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * reloads.close();
 * ```
 */
export function on(signals: SignalSet, handler: Handler, options: OnOptions = {}): Subscription {
  if (otherVersion.on) return otherVersion.on(signals, handler, options);
  const set = toPortableSet(signals);
  callable(handler, "The handler");
  const { once = false, persistent = false, signal } = optionsObject(options);
  boolean(once, "once");
  boolean(persistent, "persistent");
  if (abortSignal(signal)?.aborted) return subscription(() => {});
  const closeAndCall: Handler = (signum, info) => {
    result.close();
    handler(signum, info);
  };
  const unsubscribe = subscribe(set, "on()", once ? closeAndCall : handler);
  const release = persistent ? keepAlive() : undefined;
  const result = subscription(() => {
    release?.();
    unsubscribe();
  }, signal);
  return result;
}
