// This file does what can still be done when the program, and not a shutdown, calls `process.exit`.
import {
  currentExitCode,
  type ExitStatus,
  ending,
  exiting,
  has,
  lifecycle,
  setExitCode,
  setOf,
} from "../../../ffi/index.ts";
import { isThenable } from "../../core/arguments.ts";
import { beforeOwnExit, undelivered } from "../../core/ending.ts";
import { callCleanup, callHooksNow } from "./perform.ts";
import type { Cleanup } from "./registrations.ts";
import { abandonCleanups, select, takeDefaultAction } from "./run.ts";
import { endOf, graceTime, isCalledByStep, NO_SIGNAL, state, toStatus, undeliveredForHooks } from "./state.ts";
import { describeStep, type Step } from "./steps.ts";

/** Calls the cleanups of a signal whose handlers have yet to run, until one returns a promise. Returns that cleanup. */
function runSynchronously(): Cleanup | undefined {
  const caught = state.run ? undefined : graceTime()?.signum;
  const [info] = caught ? undelivered(setOf([caught])) : [];
  if (!info) return undefined;
  select({ includes: ({ signals }) => has(signals, info.signum), info });
  for (let next = state.queue.pop(); next; next = state.queue.pop()) {
    try {
      if (next.kind !== "cleanup" || !state.waiting.delete(next)) continue;
      if (isThenable(callCleanup(next, new AbortController().signal))) return next;
      next.dropReset();
    } catch (error) {
      exiting.printError(error);
    }
  }
  return undefined;
}

/**
 * Runs what cleanups it can, and reports the others. The exit can come during a shutdown, or from a listener that
 * receives the signal before sigwire does. Returns whether a cleanup is left undone.
 */
export function cutCleanupsShort(): boolean {
  // A cleanup that exits has done its work.
  if (isCalledByStep() && state.running?.step.kind === "cleanup") state.running.step.dropReset();
  const cut: Step | undefined = runSynchronously() ?? (isCalledByStep() ? undefined : state.running?.step);
  const skipped = state.waiting.size;
  if (skipped > 0) exiting.printError(`sigwire: the program exited before ${skipped} of its cleanups had run`);
  if (cut?.kind === "cleanup") exiting.printError(`sigwire: the program exited in the middle of ${describeStep(cut)}`);
  abandonCleanups();
  return skipped > 0 || cut?.kind === "cleanup";
}

/**
 * Without the exit hooks, the process may have ended before this exit. If so, this makes it end in that way, and
 * returns that status.
 */
function keepEarlierEnd(isUnload: boolean): ExitStatus | undefined {
  const caught = undeliveredForHooks();
  const isUndelivered = caught !== NO_SIGNAL;
  if (!isUndelivered && !(state.fate && state.hasReachedHooks && !isCalledByStep())) return undefined;
  if (isUnload && ending.mayBeReloading?.()) return undefined;
  const end = isUndelivered ? { signum: caught, code: 0 } : endOf(false);
  const status = toStatus(end);
  if (isUndelivered || state.fate?.cause === "default action") {
    callHooksNow(status);
    takeDefaultAction(end.signum, false);
  } else if (status.signal === null) {
    setExitCode(end.code);
  } else {
    ending.beginExit(end.signum);
  }
  return status;
}

/**
 * Is called as early as possible in every exit, and perhaps more than once. `isUnload` says that a watcher, and not
 * the program, may have caused it.
 */
export function beforeExit(given: ExitStatus, isUnload = false): void {
  if (state.hasExited) return;
  state.hasExited = true;
  const status = state.isExiting ? undefined : keepEarlierEnd(isUnload);
  // This has the back end write the `terminalReset` of the cleanups that are left.
  if (!state.isExiting && !status && cutCleanupsShort() && given.signal === null) ending.beginExit(NO_SIGNAL);
  callHooksNow(status ?? given);
}

/** Call this once. */
export function watchExits(): void {
  beforeOwnExit(beforeExit);
  lifecycle.onTeardown(() => beforeExit({ code: currentExitCode(), signal: null }, true));
}
