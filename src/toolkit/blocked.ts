import { callable } from "../core/arguments.ts";
import { blockable, hold } from "../core/blocked.ts";
import { checkBacklog, checkSignals } from "../core/dispatch.ts";
import { toPortableSet } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import type { SignalSet } from "../core/types.ts";

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/**
 * Runs `fn` with `signals` kept pending, until it returns or its promise settles. They are delivered when
 * the last section that blocks them ends, and what a handler throws then comes out of this call. Child
 * processes do not inherit a section.
 *
 * @example
 * ```ts
 * import { blocked } from "sigwire";
 * await blocked(["SIGINT", "SIGTERM"], async () => {
 *   // write a file and rename it
 * });
 * ```
 */
export function blocked<Result>(signals: SignalSet, fn: () => Result): Result {
  const set = blockable(toPortableSet(signals));
  callable(fn, "The section");
  becomeOwner("blocked()");
  const release = hold(set);
  const end = (): void => {
    release();
    checkBacklog();
  };
  let isAsync = false;
  try {
    // Signals that came before the section must not have their handlers run inside it.
    checkSignals();
    const result = fn();
    if (!isThenable(result)) return result;
    isAsync = true;
    return Promise.resolve(result).finally(end) as Result;
  } finally {
    if (!isAsync) end();
  }
}
