// This file takes the steps of a shutdown in turn, keeps its grace time, and then ends the process.
import {
  delay,
  ending,
  exiting,
  type GracePlan,
  holdEventLoop,
  lifecycle,
  now,
  startTimer,
} from "../../../ffi/index.ts";
import { INT_MAX } from "../../core/arguments.ts";
import { announceExit, exitBy, exitWith } from "../../core/ending.ts";
import { nameOf } from "../../core/names.ts";
import { isOwner, keepAlive } from "../../core/owner.ts";
import { perform } from "./perform.ts";
import { publishProgress } from "./plans.ts";
import { type Cleanup, cleanups, type Hook, hooks, removeHook } from "./registrations.ts";
import { endOf, forgetProgress, graceTime, isForHooks, NO_SIGNAL, type Selection, state, toStatus } from "./state.ts";
import { labelOf } from "./steps.ts";

/** Without the exit hooks, the process would not wait for its output at all, so it gives theirs only this long. */
const HOOK_OUTPUT_MS = 250;

/** Adds the cleanups of `selection` to the shutdown. */
export function select(selection: Selection): void {
  state.selections.push(selection);
  const isDue = (cleanup: Cleanup): boolean => !state.called.has(cleanup) && selection.includes(cleanup);
  state.waiting = new Set([...cleanups].filter((cleanup) => state.waiting.has(cleanup) || isDue(cleanup)));
  state.queue = [...state.waiting];
}

/** Makes a new cleanup the next step, if a shutdown that would have run it is in progress. */
export function admit(cleanup: Cleanup): void {
  if (!state.selections.some(({ includes }) => includes(cleanup))) return;
  state.waiting.add(cleanup);
  state.queue.push(cleanup);
  publishProgress();
}

function abortRunningStep(): void {
  state.running?.controller?.abort(new DOMException("The shutdown was cut short", "TimeoutError"));
}

/** Gives up on the cleanups, including one that is running, because something else is ending the process. */
export function abandonCleanups(): void {
  Object.assign(state, { selections: [], queue: [], waiting: new Set() });
  if (state.running?.step.kind === "exit hook") return;
  abortRunningStep();
  state.running = state.run = undefined;
}

/** Makes the shutdown be over while the process lives on. */
function reset(): void {
  const { clock } = state;
  state.cancelTimer?.();
  forgetProgress();
  state.isExiting = state.hasExited = false;
  if (clock) ending.setGraceTime(clock.signum, undefined);
  state.afterReset?.();
}

/** Dies as the process would have without the exit hooks: after signal-exit's callbacks, and with no exit listener. */
export function takeDefaultAction(signum: number, isLate: boolean): void {
  if (isLate) ending.beginExit(signum);
  announceExit(toStatus({ signum, code: 0 }));
  const isSpared = exiting.tellSignalExit(nameOf(signum));
  if (isLate || !isSpared) ending.die(signum);
  reset();
}

function exit(): void {
  if (state.isExiting) return;
  state.isExiting = true;
  const grace = graceTime();
  const isLate = grace?.leftMs === 0;
  const forcedBy = state.fate?.cause === "exit" ? NO_SIGNAL : grace?.forcedBy;
  const { signum, code } = endOf(isLate);
  abortRunningStep();
  if (state.fate?.cause === "default action") takeDefaultAction(forcedBy || signum, isLate);
  else if (forcedBy || signum) exitBy(forcedBy || signum);
  else exitWith(code);
}

/**
 * Ends the process from JavaScript when the grace time is over, so that exit listeners run. If JavaScript is stuck,
 * native code ends the process instead.
 */
export function watchClock(): void {
  state.cancelTimer?.();
  const grace = state.clock && graceTime();
  if (grace?.leftMs === 0) exit();
  else if (grace) state.cancelTimer = startTimer(watchClock, grace.leftMs);
}

/** Starts a grace time whose end gives up on the steps, but does not end the process. */
export function startSoftClock({ ms }: GracePlan): void {
  state.softEnd = ms === INT_MAX ? undefined : now() + ms;
}

/** Has the back end enforce `plan`, from `elapsedMs` ago. A grace time that is running keeps its start. */
export function startClock(signum: number, plan: GracePlan, elapsedMs = 0): void {
  if (!isOwner()) {
    startSoftClock(plan);
    return;
  }
  state.softEnd = undefined;
  ending.setGraceTime(signum, plan);
  ending.startGraceTime(signum, elapsedMs);
  state.clock = { signum, plan };
  state.cancelTimer?.();
  state.cancelTimer = startTimer(watchClock, graceTime()?.leftMs ?? 0);
}

function hasStepsLeft(): boolean {
  return state.waiting.size > 0 || (state.includesHooks && hooks.size > 0);
}

/** Returns the newest cleanup that is waiting, or after those the newest hook. */
function takeStep(): Cleanup | Hook | undefined {
  while (hasStepsLeft()) {
    if (state.queue.length === 0) state.queue = [...hooks];
    const step = state.queue.pop() as Cleanup | Hook;
    if (step.kind === "exit hook") {
      if (!removeHook(step)) continue;
      state.hasReachedHooks = true;
      return step;
    }
    if (!state.waiting.delete(step)) continue;
    if (state.softEnd === undefined || now() < state.softEnd) return step;
    state.result.timedOut.push(labelOf(step));
  }
  return undefined;
}

/** Waits until the program's own listeners have received the signal, since quick steps can finish before that. */
async function letListenersHear(signum: number): Promise<void> {
  for (let tries = 0; tries < 500 && ending.isOnItsWay?.(signum); tries++) {
    await delay(1);
  }
}

async function prepareToEnd(): Promise<void> {
  if (state.info) await letListenersHear(state.info.signum);
  if (!state.fate) return;
  if (ending.beforeDeath) await ending.beforeDeath();
  const output = lifecycle.finishOutput();
  await (isForHooks() ? Promise.race([output, delay(HOOK_OUTPUT_MS)]) : output);
}

/**
 * Yielding after a step lets the signal's other handlers run. But a watcher may not come back for the remaining steps,
 * and `process.exit` must not return for hooks that are synchronous.
 */
function mayYield(): boolean {
  return state.fate?.cause !== "exit" && !lifecycle.mayReloadAtOnce();
}

async function takeSteps(run: object): Promise<void> {
  do {
    for (let step = takeStep(); step; step = takeStep()) {
      const work = perform(step);
      if (work || mayYield()) await work;
      if (state.run !== run) return;
      // Steps that never let the event loop turn would keep the timer from firing.
      if (state.clock && hasStepsLeft() && graceTime()?.leftMs === 0) exit();
    }
    await prepareToEnd();
    if (state.run !== run) return;
  } while (hasStepsLeft());
  if (state.fate || (state.clock && graceTime()?.leftMs === 0)) exit();
  if (state.run !== run) return;
  // `shutdown({ exit: false })` closes the cleanups that it has run.
  for (const { includes, info } of state.selections) {
    if (info) for (const cleanup of cleanups) if (includes(cleanup)) cleanup.close();
  }
  reset();
}

/** Takes the steps, unless that has begun already. The promise resolves if this run ends and the process does not. */
export function proceed(): Promise<void> {
  if (state.fate) {
    state.includesHooks = true;
    exiting.ignoreOutputErrors();
  }
  publishProgress();
  if (state.run) return state.run.done ?? Promise.resolve().then(proceed);
  const run: { done?: Promise<void> } = {};
  const release = isOwner() ? keepAlive() : holdEventLoop();
  state.run = run;
  run.done = takeSteps(run).finally(release);
  return run.done;
}
