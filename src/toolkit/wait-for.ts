import { abortSignal, milliseconds, optionsObject } from "../core/arguments.ts";
import { checkSignals } from "../core/dispatch.ts";
import { timeoutError } from "../core/errors.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { subscription } from "./subscription.ts";

/** Options of {@link waitFor}. */
export interface WaitForOptions {
  /** Rejects with an error named `TimeoutError` after this long. */
  timeoutMs?: number | undefined;
  /** Rejects with its reason when it aborts. */
  signal?: AbortSignal | undefined;
}

/**
 * Resolves with the next of `signals`, and keeps the process alive until then. It listens from the call
 * on. Bad arguments reject the promise.
 *
 * @example
 * ```ts
 * import { kill, waitFor } from "sigwire";
 * const arrival = waitFor("SIGUSR2", { timeoutMs: 5000 });
 * kill(process.pid, "SIGUSR2");
 * console.log((await arrival).pid);
 * ```
 */
export function waitFor(signals: SignalSet, options: WaitForOptions = {}): Promise<SignalInfo> {
  return new Promise((resolve, reject) => {
    const set = toPortableSet(signals);
    const { timeoutMs, signal } = optionsObject(options);
    const delay = timeoutMs === undefined ? undefined : milliseconds(timeoutMs, "timeoutMs");
    abortSignal(signal)?.throwIfAborted();
    let received: SignalInfo | undefined;
    const unsubscribe = subscribe(set, "waitFor()", (_, info) => {
      received = info;
      close();
    });
    const release = keepAlive();
    const { close } = subscription(() => {
      clearTimeout(timer);
      release();
      unsubscribe();
      if (received) resolve(received);
      else reject(signal?.aborted ? signal.reason : timeoutError(delay as number));
    }, signal);
    // A signal that came in time wins, even if JavaScript was too busy to notice.
    const expire = (): void => {
      try {
        checkSignals();
      } finally {
        close();
      }
    };
    const timer = delay === undefined ? undefined : setTimeout(expire, delay);
  });
}
