// Any number of subscribers for a signal: what the toolkit is built on.
import { catching, facts, members, queue, type SignalBits } from "../../ffi/index.ts";
import { dueFor } from "./dispatch.ts";
import { becomeOwner } from "./owner.ts";
import { addSubscriber, removeSubscriber } from "./subscribers.ts";
import type { Handler, SignalInfo } from "./types.ts";

/** The signals that queue and never merge. */
export const REALTIME: SignalBits = facts.realtime;
/** The queue is full for a signal when `total` signals wait and `perSignal` of them are that one. */
export const QUEUE_LIMITS: typeof queue.limits = queue.limits;

/** Throws whatever a subscription to `signals` would, before anything has changed. `what` names the call. */
export function prepareSubscription(signals: SignalBits, what: string): void {
  for (const signum of members(signals)) catching.requireCatchable(signum, "toolkit");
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

/** Has the native handler write the signal's number to `word[0]`, until the returned function is called. */
export function watchWord(signals: SignalBits, word: Int32Array): () => void {
  return catching.watchWord(signals, word);
}
