import { callable, milliseconds, optionsObject } from "../core/arguments.ts";
import { SIGINT } from "../core/constants.ts";
import { checkSignals } from "../core/dispatch.ts";
import { errorFor, timeoutError } from "../core/errors.ts";
import { toPortableSet } from "../core/names.ts";
import { runStoppable } from "../core/stopping.ts";
import type { SignalSet } from "../core/types.ts";

/** Options of {@link interruptible}. */
export interface InterruptibleOptions {
  /** The signals that stop the code. Default: SIGINT. */
  signals?: SignalSet | undefined;
  /** Stops the code with an error named `TimeoutError` after this long. */
  timeoutMs?: number | undefined;
}

/**
 * Runs synchronous code that never reaches a safe point, such as an endless loop or a runaway regex, and
 * stops it with a `SignalError` or a timeout. Its `finally` blocks do not run then. It cannot be nested.
 * On Deno, asynchronous file calls make no progress while code runs that a signal can stop.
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
  const set = toPortableSet(signals);
  const timeout = timeoutMs === undefined ? undefined : Math.max(1, milliseconds(timeoutMs, "timeoutMs"));
  const outcome = runStoppable(fn, set, timeout);
  if ("value" in outcome) return outcome.value;
  if ("error" in outcome) throw outcome.error;
  // The signal's other handlers run first. One that throws must not do so a second time, later.
  checkSignals();
  throw "signal" in outcome ? errorFor(outcome.signal) : timeoutError(timeout as number);
}
