// Runs a function under the `timeout` or the `breakOnSigint` of node:vm.

import { builtin } from "../../base/host.ts";
import type { Outcome } from "../../interface/ending.ts";

const SLOT = "sigwire.watched";
let script: import("node:vm").Script | undefined;

/** Returns why the runtime stopped `body`, if it did. `body` must not throw. */
export function runInVm(
  body: () => void,
  options: { timeout?: number; breakOnSigint?: true },
): "timeout" | "signal" | undefined {
  script ??= new (builtin("vm").Script)(`globalThis[Symbol.for("${SLOT}")]()`, { filename: "sigwire:interruptible" });
  // If Node counted any SIGINT listeners, it would remove them while the script runs.
  const own = Object.getOwnPropertyDescriptor(process, "listenerCount");
  const enter = (): void => {
    Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
    if (own) Object.defineProperty(process, "listenerCount", own);
    else Reflect.deleteProperty(process, "listenerCount");
  };
  Object.defineProperty(process, "listenerCount", { value: () => 0, configurable: true });
  Reflect.set(globalThis, Symbol.for(SLOT), () => {
    enter();
    body();
  });
  try {
    script.runInThisContext(options);
    return undefined;
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "timeout";
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return "signal";
    throw error;
  } finally {
    enter();
  }
}

export function attempt<Result>(fn: () => Result): Outcome<Result> {
  try {
    return { value: fn() };
  } catch (error) {
    return { error };
  }
}

/** Calls `recover` if the time ran out. */
export function runWithTimeout<Result>(
  fn: () => Result,
  timeout: number | undefined,
  recover: () => void,
): Outcome<Result> {
  if (timeout === undefined) return attempt(fn);
  let outcome: Outcome<Result> = { timedOut: true };
  const body = (): void => {
    outcome = attempt(fn);
  };
  if (runInVm(body, { timeout })) recover();
  return outcome;
}
