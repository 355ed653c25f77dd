import { processes, requirePlatform, type Watch } from "../../ffi/index.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import { type Subscription, subscription } from "../toolkit/subscription.ts";

/** Keeps a watch supplied with its signals. `what` names the call. */
export function keepWatch(what: string, open: () => Watch): Subscription {
  requirePlatform();
  const signals = processes.watchSignals();
  prepareSubscription(signals, what);
  const watch = open();
  let isOpen = true;
  const unsubscribe = subscribe(signals, what, watch.check);
  // For what has happened before the subscription, but only once the caller has that in hand.
  queueMicrotask(() => isOpen && watch.check());
  return subscription(() => {
    isOpen = false;
    unsubscribe();
    watch.close();
  });
}
