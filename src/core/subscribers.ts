// Who is subscribed to each signal. All copies of the package share the table.
import { bit, catching, type Handling, members, queue, type SignalBits, shared } from "../../ffi/index.ts";
import type { Handler } from "./types.ts";

export interface Subscriber {
  call: Handler;
  /** The position in the queue from which on it listens. */
  readonly since: number;
  closed: boolean;
}

export interface SubscriberTable {
  /** By signal. A list is replaced and never changed, so that a dispatch can go on with the one it began with. */
  readonly lists: (readonly Subscriber[])[];
  /** By signal, the subscriber that `signal()` has set. It is the first in its list. */
  readonly handlers: (Subscriber | undefined)[];
  handled: SignalBits;
}

export const subscriberTable: SubscriberTable = shared("subscribers", { lists: [], handlers: [], handled: 0n });

const NOBODY: readonly Subscriber[] = [];

export function subscribersOf(signum: number): readonly Subscriber[] {
  return subscriberTable.lists[signum] ?? NOBODY;
}

function change(
  signals: SignalBits,
  edit: (list: readonly Subscriber[]) => readonly Subscriber[],
  handling?: Handling,
): void {
  for (const signum of members(signals)) {
    const list = edit(subscribersOf(signum));
    subscriberTable.lists[signum] = list;
    subscriberTable.handled =
      list.length > 0 ? subscriberTable.handled | bit(signum) : subscriberTable.handled & ~bit(signum);
  }
  catching.setHandled(signals, subscriberTable.handled, handling);
}

export function addSubscriber(signals: SignalBits, call: Handler, handling?: Handling): Subscriber {
  const subscriber = { call, since: queue.end(), closed: false };
  change(signals, (list) => [...list, subscriber], handling);
  return subscriber;
}

/** No record for the subscriber is added to the queue after this. @rare */
export function removeSubscriber(signals: SignalBits, subscriber: Subscriber): void {
  subscriber.closed = true;
  change(signals, (list) => list.filter((other) => other !== subscriber), { isBrief: true });
}

/** The function that `signal()` has set. */
export function handlerOf(signum: number): Handler | undefined {
  return subscriberTable.handlers[signum]?.call;
}

/** Sets or removes the one handler that `signal()` keeps for a signal. */
export function setHandler(signum: number, call: Handler | undefined): void {
  const old = subscriberTable.handlers[signum];
  if (!call) {
    subscriberTable.handlers[signum] = undefined;
    if (old) removeSubscriber(bit(signum), old);
    else change(bit(signum), (list) => list);
    return;
  }
  // The old subscriber is kept, with the signals that are due for it.
  const handler = old ?? { call, since: queue.end(), closed: false };
  handler.call = call;
  subscriberTable.handlers[signum] = handler;
  change(bit(signum), (list) => (old ? list : [handler, ...list]), { interrupts: true });
}

/** Call after code was stopped, which may have been halfway through a change of subscribers. */
export function refreshHandled(): void {
  change(subscriberTable.handled, (list) => list);
}
