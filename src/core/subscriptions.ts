// Any number of subscribers for a signal: what the toolkit is built on.
import { linker } from "../../ffi/posix/libc/link.ts";
import { shared } from "../../ffi/base/shared.ts";
import { members } from "../../ffi/posix/libc/sigset.ts";
import { allocated, trampoline } from "../../ffi/trampoline/index.ts";
import { dueFor, nextPosition } from "./dispatch.ts";
import { becomeOwner } from "./owner.ts";
import { createSubscriber, reconcile, requireCatchable, setSubscribers } from "../../ffi/posix/signals/installing.ts";
import { entryOf } from "./subscribers.ts";
import type { Handler, SignalInfo } from "./types.ts";

/** Throws whatever a subscription to `signals` would, before anything has changed. */
export function prepareSubscription(signals: bigint, what: string): void {
  for (const signum of members(signals)) requireCatchable(signum);
  becomeOwner(what);
}

/**
 * Returns the function that unsubscribes. Signals that are due by then get their former action, unless
 * there is a `takeDue` to give them to.
 */
export function subscribe(
  signals: bigint,
  what: string,
  handler: Handler,
  takeDue?: (infos: SignalInfo[]) => void,
): () => void {
  prepareSubscription(signals, what);
  const signums = members(signals);
  const subscriber = createSubscriber(handler);
  for (const signum of signums) setSubscribers(signum, [...entryOf(signum).subscribers, subscriber]);
  reconcile(signals);
  return () => {
    if (subscriber.closed) return;
    subscriber.closed = true;
    for (const signum of signums) {
      setSubscribers(
        signum,
        entryOf(signum).subscribers.filter((other) => other !== subscriber),
      );
    }
    // This takes the trampoline's lock, so no record for this subscriber comes after it.
    reconcile(signals);
    if (!takeDue) return;
    const end = nextPosition();
    for (const signum of signums) entryOf(signum).settledUntil = end;
    takeDue(dueFor(subscriber, signums, end));
  };
}

/** Keeps the words from being collected while native code knows their addresses. */
const watchedWords = shared("flags", () => new Set<Int32Array>());

/** Has the native handler write the signal's number to `word[0]`, until the returned function is called. */
export function watchWord(signals: bigint, word: Int32Array): () => void {
  const { call } = trampoline();
  const address = allocated(call.add_flag(linker().adapter.addressOf(word), signals));
  watchedWords.add(word);
  return () => {
    call.remove_flag(address);
    watchedWords.delete(word);
  };
}
