// Any number of subscribers for a signal: what the toolkit is built on.
import { catching, members, queue, type SignalBits } from "../../ffi/index.ts";
import { dueFor } from "./dispatch.ts";
import { becomeOwner } from "./owner.ts";
import { addSubscriber, removeSubscriber } from "./subscribers.ts";
import type { Handler, SignalInfo } from "./types.ts";

/** Throws whatever a subscription to `signals` would, before anything has changed. `what` names the call. */
export function prepareSubscription(signals: SignalBits, what: string): void {
  for (const signum of members(signals)) catching.requireCatchable(signum);
  becomeOwner(what);
}

/**
 * Returns the function that unsubscribes. Signals that are due by then get their former action, unless
 * there is a `takeDue` to give them to. `isBrief` promises to unsubscribe before the event loop turns.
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
