import { catching } from "../../ffi/index.ts";
import { toPortableSet } from "../core/names.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import type { SignalSet } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

/** What {@link flag} returns. */
export interface Flag extends Subscription {
  /** Whether a signal has come since the flag was made or cleared. */
  readonly raised: boolean;
  /** Lowers the flag. */
  clear(): void;
  /** `shared[0]` is the last signal's number, or 0. Post it to workers and read it with `Atomics.load`. */
  readonly shared: Int32Array;
}

/**
 * Returns a flag that the native handler raises, so that a loop which never yields sees it.
 *
 * @example
 * ```ts
 * import { flag } from "sigwire";
 * const stop = flag("SIGINT");
 * let steps = 0;
 * while (!stop.raised && steps < 1e6) steps++;
 * stop.close();
 * ```
 */
export function flag(signals: SignalSet): Flag {
  const set = toPortableSet(signals);
  prepareSubscription(set, "flag()");
  const shared = new Int32Array(new SharedArrayBuffer(4));
  const notify = (): void => void Atomics.notify(shared, 0);
  const unwatch = catching.watchWord(set, shared);
  const unsubscribe = subscribe(set, "flag()", notify, notify);
  return {
    ...subscription(() => {
      unsubscribe();
      unwatch();
    }),
    get raised(): boolean {
      return Atomics.load(shared, 0) !== 0;
    },
    clear: () => void Atomics.store(shared, 0, 0),
    shared,
  };
}
