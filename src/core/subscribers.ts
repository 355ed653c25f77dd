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
  /**
   * The subscribers of each signal. A list is replaced and never modified, so that a dispatch can continue with the
   * list that it began with.
   */
  readonly lists: (readonly Subscriber[])[];
  /** For each signal, the subscriber that `signal()` has set. It comes first in that signal's list. */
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

/** Removes the subscriber. Once this returns, no further record is added to the queue for it. */
export function removeSubscriber(signals: SignalBits, subscriber: Subscriber): void {
  subscriber.closed = true;
  change(signals, (list) => list.filter((other) => other !== subscriber), { isBrief: true });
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
    else change(bit(signum), (list) => list);
    return;
  }
  // The old subscriber is reused, so that the signals that are waiting for it go to the new function.
  const handler = old ?? { call, since: queue.end(), closed: false };
  handler.call = call;
  table.handlers[signum] = handler;
  change(bit(signum), (list) => (old ? list : [handler, ...list]), { interrupts: true });
}

/**
 * Brings the back end in line with the table. Call this after `interruptible` has stopped code, because the stop may
 * have come halfway through a change of subscribers.
 */
export function refreshHandled(): void {
  change(table.handled, (list) => list);
}
