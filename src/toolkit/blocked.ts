import { offer } from "../../ffi/index.ts";
import { callable, isThenable } from "../core/arguments.ts";
import { blockable, hold } from "../core/blocked.ts";
import { checkBacklog, checkSignals } from "../core/dispatch.ts";
import { toPortableSet } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import type { SignalSet } from "../core/types.ts";

const otherVersion = /* @__PURE__ */ offer({ blocked });

/**
 * Runs `fn`, and keeps `signals` pending until it returns or its promise settles. Child processes do not inherit this
 * blocking.
 *
 * Calls may nest and overlap, and a pending signal is delivered when the last call that blocks it ends. This call is a
 * safe point, so if a handler throws at that time, the call throws that error or its promise rejects with it.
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
  if (otherVersion.blocked) return otherVersion.blocked(signals, fn);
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
    // Signals that arrived before this call are handled first, so that their handlers do not run inside `fn`.
    checkSignals();
    const result = fn();
    if (!isThenable(result)) return result;
    isAsync = true;
    return Promise.resolve(result).finally(end) as Result;
  } finally {
    if (!isAsync) end();
  }
}
