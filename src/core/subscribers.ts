// This file keeps the table of each signal's subscribers. All copies of the package share the table.
import { bit, catching, type Handling, members, queue, type SignalBits, shared } from "../../ffi/index.ts";
import type { Handler } from "./types.ts";

export interface Subscriber {
  call: Handler;
  /** The queue position of the first record that can have arrived after the subscriber was added. */
  readonly since: number;
  closed: boolean;
}

interface SubscriberTable {
  /** For each signal, the subscriber that `signal()` has set. It is called first. */
  readonly handlers: (Subscriber | undefined)[];
  /** The other subscribers of each signal, oldest first. */
  readonly others: Set<Subscriber>[];
  /** For each signal, the last result of `subscribersOf`, unless its subscribers have changed since. */
  readonly lists: (readonly Subscriber[] | undefined)[];
  handled: SignalBits;
}

const table: SubscriberTable = shared("subscribers", { handlers: [], others: [], lists: [], handled: 0n });

function listSubscribers(signum: number): Subscriber[] {
  const handler = table.handlers[signum];
  return [...(handler ? [handler] : []), ...(table.others[signum] ?? [])];
}

/** Returns a signal's subscribers in the order in which they are called. Later changes do not affect the list. */
export function subscribersOf(signum: number): readonly Subscriber[] {
  table.lists[signum] ??= listSubscribers(signum);
  return table.lists[signum];
}

function change(signals: SignalBits, edit: (others: Set<Subscriber>) => void, handling?: Handling): void {
  for (const signum of members(signals)) {
    table.lists[signum] = undefined;
    table.others[signum] ??= new Set();
    const others = table.others[signum];
    edit(others);
    const isHandled = others.size > 0 || table.handlers[signum] !== undefined;
    table.handled = isHandled ? table.handled | bit(signum) : table.handled & ~bit(signum);
  }
  catching.setHandled(signals, table.handled, handling);
}

export function addSubscriber(signals: SignalBits, call: Handler, handling?: Handling): Subscriber {
  const subscriber = { call, since: queue.end(), closed: false };
  change(signals, (others) => others.add(subscriber), handling);
  return subscriber;
}

/** Removes the subscriber. Once this returns, no further record is added to the queue for it. */
export function removeSubscriber(signals: SignalBits, subscriber: Subscriber): void {
  subscriber.closed = true;
  change(signals, (others) => others.delete(subscriber), { isBrief: true });
}

/** Returns the function that `signal()` has set. */
export function handlerOf(signum: number): Handler | undefined {
  return table.handlers[signum]?.call;
}

/** Sets or removes the one handler that `signal()` keeps for a signal. */
export function setHandler(signum: number, call: Handler | undefined): void {
  const old = table.handlers[signum];
  if (!call) {
    table.handlers[signum] = undefined;
    if (old) removeSubscriber(bit(signum), old);
    else change(bit(signum), () => {});
    return;
  }
  // The old subscriber is reused, so that the signals that are waiting for it go to the new function.
  const handler = old ?? { call, since: queue.end(), closed: false };
  handler.call = call;
  table.handlers[signum] = handler;
  change(bit(signum), () => {}, { interrupts: true });
}

/**
 * Brings the back end in line with the table. Call this after `interruptible` has stopped code, because the stop may
 * have come halfway through a change of subscribers.
 */
export function refreshHandled(): void {
  change(table.handled, () => {});
}
