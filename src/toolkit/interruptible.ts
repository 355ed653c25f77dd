import { offer, requireFeature } from "../../ffi/index.ts";
import { callable, milliseconds, optionsObject } from "../core/arguments.ts";
import { SIGINT } from "../core/constants.ts";
import { checkSignals } from "../core/dispatch.ts";
import { errorFor, timeoutError } from "../core/errors.ts";
import { toPortableSet } from "../core/names.ts";
import { runStoppable } from "../core/stopping.ts";
import type { SignalSet } from "../core/types.ts";

const otherVersion = /* @__PURE__ */ offer({ interruptible });

/** Options of {@link interruptible}. */
export interface InterruptibleOptions {
  /** The signals that stop the code. Default: SIGINT. */
  signals?: SignalSet | undefined;
  /** The time after which the code is stopped with an error named `TimeoutError`. By default there is no limit. */
  timeoutMs?: number | undefined;
}

/**
 * Runs the synchronous function `fn`, and stops it on a signal or a timeout even if it never reaches a safe point, as
 * in an endless loop or a runaway regex. The call then throws a `SignalError` or an error named `TimeoutError`.
 *
 * The `finally` blocks of the stopped code do not run, and calls to `interruptible` cannot be nested. On Deno,
 * asynchronous file calls make no progress while `fn` runs, unless `signals` is empty.
 *
 * @example
 * ```ts
 * import { interruptible } from "sigwire";
 * interruptible(() => /^(a+)+$/.test("aaaa"), { signals: [], timeoutMs: 1000 });
 * ```
 */
export function interruptible<Result>(fn: () => Result, options: InterruptibleOptions = {}): Result {
  if (otherVersion.interruptible) return otherVersion.interruptible(fn, options);
  callable(fn, "The code");
  const { signals = SIGINT, timeoutMs } = optionsObject(options);
  const set = toPortableSet(signals);
  const timeout = timeoutMs === undefined ? undefined : Math.max(1, milliseconds(timeoutMs, "timeoutMs"));
  if (set !== 0n) requireFeature("interruptBySignal");
  const outcome = runStoppable(fn, set, timeout);
  if ("value" in outcome) return outcome.value;
  if ("error" in outcome) throw outcome.error;
  // The signal's other handlers run first. If one of them throws, its error replaces the one below, so that the same
  // signal does not cause a second error at a later safe point.
  checkSignals();
  throw "signal" in outcome ? errorFor(outcome.signal) : timeoutError(timeout as number);
}
