// These functions let any number of subscribers share a signal. src/toolkit/ is built on them.
import { catching, members, queue, type SignalBits } from "../../ffi/index.ts";
import { dueFor } from "./dispatch.ts";
import { becomeOwner } from "./owner.ts";
import { addSubscriber, removeSubscriber } from "./subscribers.ts";
import type { Handler, SignalInfo } from "./types.ts";

/**
 * Throws any error that subscribing to `signals` would throw, so that the caller can fail before it has changed
 * anything. `what` names the public call in the error message.
 */
export function prepareSubscription(signals: SignalBits, what: string): void {
  for (const signum of members(signals)) catching.requireCatchable(signum);
  becomeOwner(what);
}

/**
 * Subscribes `handler` to `signals`, and returns a function that unsubscribes it. Signals that are still waiting at
 * that time are passed to `takeDue`. Without `takeDue`, they get their previous action if no subscriber remains. With
 * `isBrief`, the caller promises to unsubscribe before the next turn of the event loop.
 */
export function subscribe(
  signals: SignalBits,
  what: string,
  handler: Handler,
  takeDue?: (infos: SignalInfo[]) => void,
  isBrief = false,
): () => void {
  prepareSubscription(signals, what);
  const subscriber = addSubscriber(signals, handler, { isBrief });
  return () => {
    if (subscriber.closed) return;
    removeSubscriber(signals, subscriber);
    if (!takeDue) return;
    for (const signum of members(signals)) queue.settle(signum);
    takeDue(dueFor(subscriber, signals));
  };
}
