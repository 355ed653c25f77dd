// Deno does not wait for the watchdog of node:vm. One that fires just as the code returns stops whatever
// runs next, and the program dies of "execution terminated".

import type { Outcome } from "../../interface/ending.ts";
import { attempt, runInVm } from "./vm.ts";

/** Code that ends this close to its timeout may not get out in time. */
const MARGIN_MS = 3;
/** The watchdog may never get a thread, if the program's own jobs have taken them all. */
const LONGEST_WAIT_MS = 2000;

/** A sleep that the watchdog can end. */
export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Gives a watchdog that is about to fire something to stop. */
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
