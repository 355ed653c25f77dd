// Deno does not wait for the watchdog of node:vm to finish. A watchdog that fires just as the code returns stops
// whatever runs next, and the program fails with "execution terminated".

import type { Outcome } from "../../interface/ending.ts";
import { attempt, runInVm } from "./vm.ts";

/** Code that finishes this close to its timeout may not return from node:vm before the watchdog fires. */
const MARGIN_MS = 3;
/** The wait is limited, because the watchdog may never get a thread if the program's own jobs occupy them all. */
const LONGEST_WAIT_MS = 2000;

/** Sleeps in a way that the watchdog can interrupt. */
export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Waits for a watchdog that is about to fire, so that it stops this sleep and not the code that follows. */
export function awaitWatchdog(): void {
  sleep(LONGEST_WAIT_MS);
}

/** Calls `recover` if the time ran out. */
export function runWithDenoTimeout<Result>(
  fn: () => Result,
  timeout: number | undefined,
  recover: () => void,
): Outcome<Result> {
  if (timeout === undefined) return attempt(fn);
  let outcome: Outcome<Result> = { timedOut: true };
  const lastSafeEnd = performance.now() + timeout - MARGIN_MS;
  const body = (): void => {
    outcome = attempt(fn);
    if (performance.now() > lastSafeEnd) awaitWatchdog();
  };
  if (runInVm(body, { timeout })) recover();
  return outcome;
}
