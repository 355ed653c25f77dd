import { UnsupportedError } from "../../ffi/base/errors.ts";
import { callable, milliseconds, optionsObject } from "../core/arguments.ts";
import { SIGINT } from "../core/constants.ts";
import { checkSignals, hasArrived, nextPosition } from "../core/dispatch.ts";
import { errorFor, timeoutError } from "../core/errors.ts";
import { toSet } from "../core/names.ts";
import { state } from "../core/subscribers.ts";
import { subscribe } from "../core/subscriptions.ts";
import { supports } from "../signal/supports.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { type Outcome, runUntilSignal, runWithTimeout } from "../../ffi/runtimes/node/stopping.ts";

/** Options of {@link interruptible}. */
export interface InterruptibleOptions {
  /** The signals that stop the code. Default: SIGINT. */
  signals?: SignalSet | undefined;
  /** Stops the code with an error named `TimeoutError` after this long. */
  timeoutMs?: number | undefined;
}

function runSubscribed<Result>(fn: () => Result, signals: bigint, timeout: number | undefined): Outcome<Result> {
  // A signal in the instant before or after the watch still counts.
  let missed: SignalInfo | undefined;
  const note = (info: SignalInfo | undefined): void => {
    missed ??= info;
  };
  const start = nextPosition();
  const unsubscribe = subscribe(
    signals,
    "interruptible() with signals",
    (_, info) => note(info),
    (due) => note(due[0]),
  );
  let outcome: Outcome<Result>;
  try {
    outcome = runUntilSignal(fn, signals, timeout, () => hasArrived(signals, start));
  } finally {
    unsubscribe();
  }
  return missed && !("signal" in outcome) ? { signal: missed } : outcome;
}

/**
 * Runs synchronous code that never reaches a safe point, such as an endless loop or a runaway regex, and
 * stops it with a `SignalError` or a timeout. Its `finally` blocks do not run then. It cannot be nested. On Deno, only
 * `signals: []` with a timeout works.
 *
 * @example
 * ```ts
 * import { interruptible } from "sigwire";
 * interruptible(() => /^(a+)+$/.test("aaaa"), { signals: [], timeoutMs: 1000 });
 * ```
 */
export function interruptible<Result>(fn: () => Result, options: InterruptibleOptions = {}): Result {
  callable(fn, "The code");
  const { signals = SIGINT, timeoutMs } = optionsObject(options);
  const set = toSet(signals);
  const timeout = timeoutMs === undefined ? undefined : Math.max(1, milliseconds(timeoutMs, "timeoutMs"));
  if (!supports.interruptBySignal && (set !== 0n || timeout === undefined)) {
    throw new UnsupportedError(
      "Deno has no way for a signal to stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop.",
    );
  }
  if (state.watching) {
    throw new UnsupportedError(
      "interruptible() cannot be nested. Give the outer call all the signals and the timeout.",
    );
  }
  checkSignals();
  let outcome: Outcome<Result>;
  state.watching = true;
  try {
    outcome = set === 0n ? runWithTimeout(fn, timeout) : runSubscribed(fn, set, timeout);
  } finally {
    state.watching = false;
  }
  if ("value" in outcome) return outcome.value;
  if ("error" in outcome) throw outcome.error;
  // The signal's other handlers run first. One that throws must not do so a second time, later.
  checkSignals();
  throw "signal" in outcome ? errorFor(outcome.signal) : timeoutError(timeout as number);
}
