// Finds the moments at which exit hooks have to run: before the runtime exits, and before the program's exit listeners.

import { startTimer } from "../../base/clock.ts";
import { isDeno } from "../../base/host.ts";
import { holdEventLoop } from "../../base/keep-alive.ts";
import { hasProcess, whenProcessExists } from "../listeners/deno-process.ts";
import { countOthersOnProcess, markAsOwn } from "../listeners/emitter.ts";
import { decideAfterListeners } from "./deno.ts";

/**
 * Calls `listener` with the exit code when an exit begins, ahead of the exit listeners on `process`. On Deno, it may do
 * so twice.
 */
export function beforeExitListeners(listener: (code: number, isUnload: boolean) => void): void {
  if (isDeno) addEventListener("unload", () => listener(Deno.exitCode, true));
  whenProcessExists(() => process.prependListener("exit", (code) => listener(Number(code ?? 0), false)));
}

/** `resume` is called for the last event that can keep the program going, and returns whether it has started work. */
function onOutOfWork(resume: () => boolean): void {
  markAsOwn(resume);
  whenProcessExists(() => process.prependListener("beforeExit", resume));
  if (isDeno) addEventListener("beforeunload", (event) => decideAfterListeners(event, () => !hasProcess() && resume()));
}

/**
 * Calls `run` when the program has run out of work for good, if `isWanted` returns true then. `isBusy` says that
 * sigwire has other work to do first.
 *
 * A `beforeExit` listener can start more work, and nothing says whether one did. So this keeps the event loop alive for
 * a moment, and waits until it is out of work again. If such listeners remain, it repeats that until the loop does not
 * outlive the moment. Work that is briefer goes unnoticed, so `run` is told whether the end is certain.
 */
export function onLastTurn(isWanted: () => boolean, isBusy: () => boolean, run: (isCertain: boolean) => void): void {
  let rounds = 0;
  let isQuiet = false;
  let cancelTimer = (): void => {};
  onOutOfWork(() => {
    cancelTimer();
    if (!isWanted()) return false;
    const isCertain = !hasProcess() || countOthersOnProcess("beforeExit") === 0;
    if (rounds > 0 && (isCertain || isQuiet) && !isBusy()) {
      rounds = 0;
      run(isCertain);
      return true;
    }
    rounds++;
    const release = holdEventLoop();
    startTimer(() => {
      release();
      isQuiet = true;
      // The limit grows, because on a slow machine the loop's last turn alone can outlast it.
      cancelTimer = startTimer(() => (isQuiet = false), 3 + rounds / 8);
    }, 0);
    return true;
  });
}
