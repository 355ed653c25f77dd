// While a signal is lent to an interactive child, only that child's supervisor sees it.
import { catching, has, type SignalBits, shared } from "../../ffi/index.ts";
import type { Subscriber } from "./subscribers.ts";
import type { Handler } from "./types.ts";

const loans = shared("loans", new Map<Handler, SignalBits>());

function publish(): void {
  catching.setLent([...loans.values()].reduce((all, signals) => all | signals, 0n));
}

/** Lends `signals` to a handler that has subscribed to them, until the returned function is called. */
export function lend(signals: SignalBits, borrower: Handler): () => void {
  loans.set(borrower, signals);
  publish();
  return () => {
    loans.delete(borrower);
    publish();
  };
}

export function borrowersAmong(subscribers: readonly Subscriber[], signum: number): Subscriber[] {
  return loans.size === 0 ? [] : subscribers.filter(({ call }) => has(loans.get(call) ?? 0n, signum));
}
