// This file keeps the table of each signal's subscribers. All copies of the package share the table.
import { bit, catching, type Handling, has, members, queue, type SignalBits, shared } from "../../ffi/index.ts";
import type { Handler, SignalInfo } from "./types.ts";

export interface Subscriber {
  call: Handler;
  /** The queue position of the first record that can have arrived after the subscriber was added. */
  readonly since: number;
  closed: boolean;
}

/** Sees signals without counting as their subscriber, so that it can stand in for their default action. */
export interface Observer {
  /**
   * Is called before the signal's subscribers. `isTaken` says that it has some, or has been settled. The signal never
   * gets its previous action. Returns whether any of the program's code was run.
   */
  onSignal(info: SignalInfo, isTaken: boolean): boolean;
  /** Is called after the subscribers or the dispositions of `signals` have changed. */
  onChange(signals: SignalBits): void;
  /** Returns whether `process.emit` of the observed signal has to be ignored. */
  ignoresEmit(signum: number): boolean;
}

interface SubscriberTable {
  /** For each signal, the subscriber that `signal()` has set. It is called first. */
  readonly handlers: (Subscriber | undefined)[];
  /** The other subscribers of each signal, oldest first. */
  readonly others: Set<Subscriber>[];
  /** For each signal, the last result of `subscribersOf`, unless its subscribers have changed since. */
  readonly lists: (readonly Subscriber[] | undefined)[];
  handled: SignalBits;
  observer: Observer | undefined;
  readonly isObserved: boolean[];
}

const table: SubscriberTable = shared("subscribers", {
  handlers: [],
  others: [],
  lists: [],
  handled: 0n,
  observer: undefined,
  isObserved: [],
});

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
    const isHandled = others.size > 0 || table.handlers[signum] !== undefined || table.isObserved[signum];
    table.handled = isHandled ? table.handled | bit(signum) : table.handled & ~bit(signum);
  }
  catching.setHandled(signals, table.handled, handling);
  table.observer?.onChange(signals);
}

export function setObserver(observer: Observer): void {
  table.observer = observer;
}

/** Returns the observer if it observes the signal. */
export function observerOf(signum: number): Observer | undefined {
  return table.isObserved[signum] ? table.observer : undefined;
}

/** Makes the signals in `changed` observed if they are also in `observed`, and otherwise not. */
export function setObserved(changed: SignalBits, observed: SignalBits): void {
  for (const signum of members(changed)) table.isObserved[signum] = has(observed, signum);
  change(changed, () => {});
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
