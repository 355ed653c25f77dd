import { abortSignal, boolean, callable, optionsObject } from "../core/arguments.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { Handler, SignalSet } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

/** Options of {@link on}. */
export interface OnOptions {
  /** Closes the subscription before the first call. */
  once?: boolean | undefined;
  /** Keeps the process alive while the subscription is open. */
  persistent?: boolean | undefined;
  /** Closes the subscription when it aborts. */
  signal?: AbortSignal | undefined;
}

/**
 * Calls `handler` for each of `signals` that arrives, beside any other handlers that they have.
 *
 * @example
 * ```ts
 * import { on } from "sigwire";
 * const reloads = on("SIGHUP", (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * reloads.close();
 * ```
 */
export function on(signals: SignalSet, handler: Handler, options: OnOptions = {}): Subscription {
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
