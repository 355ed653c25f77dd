import { catching, offer } from "../../ffi/index.ts";
import { toPortableSet } from "../core/names.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import type { SignalSet } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ flag });

/** The subscription that {@link flag} returns. */
export interface Flag extends Subscription {
  /** Whether one of the signals has arrived since the flag was created or last cleared. */
  readonly raised: boolean;
  /** Resets `raised` to false. */
  clear(): void;
  /**
   * Shared memory in which `shared[0]` is the number of the last signal, or 0 if the flag is not raised. You can post
   * the array to workers and read it there with `Atomics.load`.
   */
  readonly shared: Int32Array;
}

/**
 * Returns a flag that is raised when one of `signals` arrives. Native code raises it without waiting for a safe point,
 * so even a loop that never yields can see it.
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
  if (otherVersion.flag) return otherVersion.flag(signals);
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
