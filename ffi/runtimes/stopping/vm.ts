// Runs a function under the `timeout` or the `breakOnSigint` of node:vm.

import { blockThread, now } from "../../base/clock.ts";
import { builtin, isDeno } from "../../base/host.ts";
import type { Outcome } from "../../interface/ending.ts";

const SLOT = "sigwire.watched";
/** On Deno, code that finishes this close to its timeout may not return from node:vm before the watchdog fires. */
const MARGIN_MS = 3;
/** How long to wait for a watchdog that is due. It may never get a thread, or other code may have taken its stop. */
const LONGEST_WAIT_MS = 2000;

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

/** Waits for a watchdog that is about to fire, so that it stops this sleep and not the code that follows. */
export function awaitWatchdog(): void {
  blockThread(LONGEST_WAIT_MS);
}

/**
 * Runs `body` under `breakOnSigint`, and returns whether anything was stopped. `disarm` has to keep signals from waking
 * the watchdog, and return whether one has woken it already.
 *
 * If the watchdog fires together with a timeout inside `body`, the runtime cancels both stops as one, and `body` goes
 * on. Only the end of the call then shows that the watchdog has fired. So the wait for it is in a second call.
 */
export function runUntilBreak(body: () => void, disarm: () => boolean): boolean {
  let isStopped = false;
  const runAndWait = (): void => {
    isStopped = runInVm(body, { breakOnSigint: true }) !== undefined;
    if (disarm() && !isStopped) awaitWatchdog();
  };
  return runInVm(runAndWait, { breakOnSigint: true }) !== undefined || isStopped;
}

/** Calls `recover` if the time ran out. */
export function runWithTimeout<Result>(
  fn: () => Result,
  timeout: number | undefined,
  recover: () => void,
): Outcome<Result> {
  if (timeout === undefined) return attempt(fn);
  let outcome: Outcome<Result> = { timedOut: true };
  const lastSafeEnd = now() + timeout - MARGIN_MS;
  const body = (): void => {
    outcome = attempt(fn);
    // Deno does not wait for its watchdog to finish, so one that fires as the code returns would stop what runs next.
    if (isDeno && now() > lastSafeEnd) awaitWatchdog();
  };
  if (runInVm(body, { timeout })) recover();
  return outcome;
}
