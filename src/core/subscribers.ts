// Who is subscribed to each signal. All copies of the package share the table.
import { bit, catching, type Handling, members, queue, type SignalBits, shared } from "../../ffi/index.ts";
import type { Handler } from "./types.ts";

export interface Subscriber {
  call: Handler;
  /** The position in the queue from which on it listens. */
  readonly since: number;
  closed: boolean;
}

interface SubscriberTable {
  /** By signal. A list is replaced and never changed, so that a dispatch can go on with the one it began with. */
  readonly lists: (readonly Subscriber[])[];
  /** By signal, the subscriber that `signal()` has set. It is the first in its list. */
  readonly handlers: (Subscriber | undefined)[];
  handled: SignalBits;
}

const table: SubscriberTable = shared("subscribers", { lists: [], handlers: [], handled: 0n });

const NOBODY: readonly Subscriber[] = [];

export function subscribersOf(signum: number): readonly Subscriber[] {
  return table.lists[signum] ?? NOBODY;
}

function change(
  signals: SignalBits,
  edit: (list: readonly Subscriber[]) => readonly Subscriber[],
  handling?: Handling,
): void {
  for (const signum of members(signals)) {
    const list = edit(subscribersOf(signum));
    table.lists[signum] = list;
    table.handled = list.length > 0 ? table.handled | bit(signum) : table.handled & ~bit(signum);
  }
  catching.setHandled(signals, table.handled, handling);
}

export function addSubscriber(signals: SignalBits, call: Handler, handling?: Handling): Subscriber {
  const subscriber = { call, since: queue.end(), closed: false };
  change(signals, (list) => [...list, subscriber], handling);
  return subscriber;
}

/** No record for the subscriber is added to the queue after this. */
export function removeSubscriber(signals: SignalBits, subscriber: Subscriber): void {
  subscriber.closed = true;
  change(signals, (list) => list.filter((other) => other !== subscriber), { isBrief: true });
}

/** The function that `signal()` has set. */
export function handlerOf(signum: number): Handler | undefined {
  return table.handlers[signum]?.call;
}

/** Sets or removes the one handler that `signal()` keeps for a signal. */
export function setHandler(signum: number, call: Handler | undefined): void {
  const old = table.handlers[signum];
  if (!call) {
    table.handlers[signum] = undefined;
    if (old) removeSubscriber(bit(signum), old);
    else change(bit(signum), (list) => list);
    return;
  }
  // The old subscriber is kept, with the signals that are due for it.
  const handler = old ?? { call, since: queue.end(), closed: false };
  handler.call = call;
  table.handlers[signum] = handler;
  change(bit(signum), (list) => (old ? list : [handler, ...list]), { interrupts: true });
}

/** Call after code was stopped, which may have been halfway through a change of subscribers. */
export function refreshHandled(): void {
  change(table.handled, (list) => list);
}
