import { defer, processes, requirePlatform, type Watch } from "../../ffi/index.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import { type Subscription, subscription } from "../toolkit/subscription.ts";

/** Opens a `Watch`, and calls its `check` whenever one of its signals arrives. `what` names the public call. */
export function keepWatch(what: string, open: () => Watch): Subscription {
  requirePlatform();
  const signals = processes.watchSignals();
  prepareSubscription(signals, what);
  const watch = open();
  let isOpen = true;
  const unsubscribe = subscribe(signals, what, watch.check);
  // The first check finds what happened before the subscription began. It runs in a microtask, so that the caller
  // already has the subscription by then.
  defer(() => isOpen && watch.check());
  return subscription(() => {
    isOpen = false;
    unsubscribe();
    watch.close();
  });
}
