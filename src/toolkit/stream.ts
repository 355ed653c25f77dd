import { bit, facts, has, offer, queue } from "../../ffi/index.ts";
import { abortSignal, optionsObject } from "../core/arguments.ts";
import { hold } from "../core/blocked.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ stream });

/** Options of {@link stream}. */
export interface StreamOptions {
  /** An `AbortSignal` that closes the stream when it aborts. */
  signal?: AbortSignal | undefined;
}

/** An async iterator of signals in order of arrival. After `close()`, those that had arrived can still be read. */
export interface SignalStream extends AsyncIterableIterator<SignalInfo>, Subscription {}

type Step = IteratorResult<SignalInfo, undefined>;

/** A buffer of the signals that have not been read yet. It has the same limits as the trampoline's queue. */
class Unread {
  #newest: SignalInfo[] = [];
  /** The older signals, in reverse order so that taking the oldest is cheap. */
  #oldest: SignalInfo[] = [];
  readonly #counts: number[] = [];
  readonly #holds = new Map<number, () => void>();

  get #size(): number {
    return this.#newest.length + this.#oldest.length;
  }

  /**
   * Adds a signal. If the buffer is full, a repeat of a standard signal is merged. A real-time signal is still added,
   * and with `mayHold` it is then blocked, so that further ones stay pending.
   */
  add(info: SignalInfo, mayHold: boolean): void {
    const { signum } = info;
    const count = this.#counts[signum] ?? 0;
    if (this.#size >= queue.limits.total && count >= queue.limits.perSignal) {
      if (!has(facts.realtime, signum)) return;
      if (mayHold && !this.#holds.has(signum)) this.#holds.set(signum, hold(bit(signum)));
    }
    this.#counts[signum] = count + 1;
    this.#newest.push(info);
  }

  take(): SignalInfo | undefined {
    if (this.#oldest.length === 0) [this.#oldest, this.#newest] = [this.#newest.reverse(), this.#oldest];
    const info = this.#oldest.pop();
    if (info) this.#counts[info.signum] = (this.#counts[info.signum] as number) - 1;
    if (this.#holds.size > 0 && this.#size < queue.limits.total / 2) this.releaseHolds();
    return info;
  }

  releaseHolds(): void {
    for (const release of this.#holds.values()) release();
    this.#holds.clear();
  }
}

/**
 * Returns an async iterator of the `signals` that arrive from this call on. The process stays alive while the iterator
 * is awaited. Leaving a `for await` loop closes the stream and drops the signals that have not been read.
 *
 * @example
 * ```ts
 * import { kill, stream } from "sigwire";
 * const signals = stream(["SIGHUP", "SIGTERM"]);
 * kill(process.pid, "SIGTERM");
 * for await (const { name } of signals) if (name === "SIGTERM") break;
 * ```
 */
export function stream(signals: SignalSet, options: StreamOptions = {}): SignalStream {
  if (otherVersion.stream) return otherVersion.stream(signals, options);
  const set = toPortableSet(signals);
  const signal = abortSignal(optionsObject(options).signal);
  let unread = new Unread();
  const readers: ((step: Step) => void)[] = [];
  let release: (() => void) | undefined;
  let isOpen = true;

  const receive = (info: SignalInfo): void => {
    const reader = readers.shift();
    if (reader) reader({ done: false, value: info });
    else unread.add(info, isOpen);
    if (readers.length === 0) release?.();
  };
  const unsubscribe = subscribe(
    signal?.aborted ? 0n : set,
    "stream()",
    (_, info) => receive(info),
    (due) => due.forEach(receive),
  );
  const closer = subscription(() => {
    isOpen = false;
    unsubscribe();
    unread.releaseHolds();
    release?.();
    for (const reader of readers.splice(0)) reader({ done: true, value: undefined });
  }, signal);
  if (signal?.aborted) closer.close();

  return {
    ...closer,
    next(): Promise<Step> {
      const value = unread.take();
      if (value) return Promise.resolve({ done: false, value });
      if (!isOpen) return Promise.resolve({ done: true, value });
      if (readers.length === 0) release = keepAlive();
      return new Promise((resolve) => readers.push(resolve));
    },
    return(): Promise<Step> {
      closer.close();
      unread = new Unread();
      return Promise.resolve({ done: true, value: undefined });
    },
    [Symbol.asyncIterator](): SignalStream {
      return this;
    },
  };
}
