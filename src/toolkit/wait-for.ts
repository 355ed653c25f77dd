import { offer, startTimer } from "../../ffi/index.ts";
import { abortSignal, milliseconds, optionsObject } from "../core/arguments.ts";
import { checkSignals } from "../core/dispatch.ts";
import { timeoutError } from "../core/errors.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ waitFor });

/** Options of {@link waitFor}. */
export interface WaitForOptions {
  /** The time after which the promise rejects with an error named `TimeoutError`. By default there is no limit. */
  timeoutMs?: number | undefined;
  /** An `AbortSignal` that cancels the wait. The promise then rejects with the abort reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Returns a promise of the first of `signals` to arrive after this call, and keeps the process alive until the promise
 * settles. A bad argument rejects the promise instead of throwing.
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
  if (otherVersion.waitFor) return otherVersion.waitFor(signals, options);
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
      cancelTimer?.();
      release();
      unsubscribe();
      if (received) resolve(received);
      else reject(signal?.aborted ? signal.reason : timeoutError(delay as number));
    }, signal);
    // A signal that arrived before the timeout still resolves the promise, even if JavaScript was too busy to handle
    // it.
    const expire = (): void => {
      try {
        checkSignals();
      } finally {
        close();
      }
    };
    const cancelTimer = delay === undefined ? undefined : startTimer(expire, delay);
  });
}
