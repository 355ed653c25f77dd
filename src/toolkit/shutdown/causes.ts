// This file begins a shutdown for each of its causes: a signal, a call of shutdown(), an uncaught error, a broken
// stdout, and an event loop that has run out of work. If a signal arrives during a shutdown for one of the last three,
// the signal's cleanups run too, and the signal decides how the process ends.
import {
  catching,
  currentExitCode,
  doesTestRunnerWantErrors,
  ending,
  exiting,
  has,
  lifecycle,
  members,
  setOf,
  shared,
} from "../../../ffi/index.ts";
import { SIG_IGN, SIGINT, SIGTERM } from "../../core/constants.ts";
import { exitBy } from "../../core/ending.ts";
import { KeyboardInterrupt } from "../../core/errors.ts";
import { subscribe } from "../../core/subscriptions.ts";
import type { SignalInfo } from "../../core/types.ts";
import { getsignal } from "../../signal/handlers.ts";
import { watchExits } from "./exits.ts";
import { createPlan, planForHooks, planForSignal } from "./plans.ts";
import {
  type Cleanup,
  cleanups,
  exitCodeOf,
  hooks,
  optionsForGroup,
  optionsForHooks,
  optionsForSignal,
} from "./registrations.ts";
import { abandonCleanups, proceed, select, startClock, startSoftClock, watchClock } from "./run.ts";
import { type Fate, hasFate, isDoomed, isForHooks, NO_SIGNAL, state, undeliveredForHooks } from "./state.ts";

const watching = shared("shutdown.watching", {
  watchesEnd: false,
  stopRescuing: undefined as (() => void) | undefined,
});

export function isMeantToBeIgnored(signum: number): boolean {
  return getsignal(signum) === SIG_IGN && !catching.isIgnoredByRuntime?.(signum);
}

function deathBy(cause: Fate["cause"], signum: number): Fate {
  return { cause, signum, code: () => 1 };
}

/**
 * Subscribes for good to the signals of all cleanups and to `more`, so that a further signal does not get its default
 * action even if a cleanup closes its own subscription.
 */
function holdSignals(more = 0n): void {
  const signals = [...cleanups].reduce((all, cleanup) => all | cleanup.signals, more) & ~state.heldSignals;
  state.heldSignals |= signals;
  for (const signum of members(signals))
    ending.setGraceTime(signum, createPlan("cleanups", optionsForSignal(signum), signum));
  subscribe(signals, "onShutdown()", watchClock);
}

/** Handles the signals of every `onShutdown` subscription. */
export function onShutdownSignal(signum: number, info: SignalInfo): void {
  if (state.info || state.fate?.cause === "exit") return;
  state.info = info;
  const includes = ({ signals }: Cleanup): boolean => has(signals, signum);
  select({ includes, info });
  if (state.fate?.cause !== "request") {
    const exitCode = exitCodeOf([...cleanups].filter(includes));
    const code = (hasFailed: boolean): number => (hasFailed ? 1 : exitCode || currentExitCode());
    state.fate = { cause: "signal", signum: exitCode === undefined ? signum : NO_SIGNAL, code };
    holdSignals();
    startClock(signum, planForSignal(signum) ?? createPlan("cleanups", undefined, signum));
  }
  void proceed();
}

/** Runs the exit hooks before a signal that nobody handles. As it would without them, it cuts any cleanups short. */
export function onUnhandledSignal(info: SignalInfo): void {
  if (isForHooks() && state.clock?.signum !== NO_SIGNAL) return;
  abandonCleanups();
  state.info = info;
  state.fate = deathBy("default action", info.signum);
  startClock(info.signum, planForHooks(info.signum));
  void proceed();
}

/** Does the work of `shutdown()`. `info` is what the cleanups receive. */
export async function onRequest(
  info: SignalInfo,
  exits: boolean,
  exitCode: number | undefined,
  reason: unknown,
): Promise<void> {
  if (hasFate()) return new Promise(() => {});
  const isFirst = !state.selections.some((selection) => selection.info);
  if (isFirst) {
    state.reason = reason;
    select({ includes: ({ runsOnRequest }) => runsOnRequest, info });
  }
  const plan = createPlan("request", optionsForGroup(state.waiting) ?? optionsForHooks());
  if (exits) {
    const code = (hasFailed: boolean): number => (exitCode ?? currentExitCode()) || Number(hasFailed);
    state.fate = { cause: "request", signum: NO_SIGNAL, code };
    startClock(NO_SIGNAL, plan);
    holdSignals(setOf([SIGINT, SIGTERM].filter((signum) => !isMeantToBeIgnored(signum))));
  } else if (!state.run) {
    startSoftClock(plan);
  }
  watchCauses();
  await proceed();
  if (hasFate()) return new Promise(() => {});
}

function isAlwaysDue(cleanup: Cleanup): boolean {
  return cleanup.always && !state.called.has(cleanup);
}

/** Returns whether cleanups are running, or would run if the program ended without a signal. */
export function hasCleanupsToRun(): boolean {
  return state.run !== undefined || [...cleanups].some(isAlwaysDue);
}

function beginWithoutSignal(): void {
  select({ includes: ({ always }) => always, info: undefined });
  const options = optionsForGroup(state.waiting);
  const isForCleanups = options !== undefined || state.run !== undefined;
  if (!state.clock) startClock(NO_SIGNAL, isForCleanups ? createPlan("cleanups", options) : planForHooks(NO_SIGNAL));
  void proceed();
}

/** Runs the cleanups with `always` and the hooks, and dies by the signal. A shutdown in progress continues instead. */
export function shutDownBy(signum: number): void {
  if (isDoomed()) return;
  if (!hasCleanupsToRun() && hooks.size === 0) exitBy(signum);
  state.fate = deathBy("failure", signum);
  beginWithoutSignal();
}

/** Prints an uncaught error, and begins a shutdown unless one is in progress. */
function shutDownAfter(error: unknown): void {
  // Without the exit hooks, the signal that has been caught would have ended the process before this error.
  if (undeliveredForHooks() !== NO_SIGNAL) return;
  exiting.ignoreOutputErrors();
  exiting.printError(error);
  state.error ??= error;
  if (isDoomed()) return;
  state.hasFailed = true;
  state.fate = deathBy("failure", error instanceof KeyboardInterrupt ? error.signum : NO_SIGNAL);
  beginWithoutSignal();
}

/** Takes over an uncaught error that would otherwise keep cleanups or hooks from being awaited. */
function rescue(error: unknown, isFatal: boolean): (() => void) | undefined {
  const hasWork = hasCleanupsToRun() || (hooks.size > 0 && !doesTestRunnerWantErrors());
  const isWanted = isDoomed() || (isFatal && hasWork);
  return isWanted ? () => shutDownAfter(error) : undefined;
}

function onNaturalEnd(): boolean {
  if (isDoomed() || ![...cleanups].some(isAlwaysDue)) return false;
  beginWithoutSignal();
  return true;
}

/** Listens for the causes other than signals while that is needed. Call this after adding or removing a step. */
export function watchCauses(): void {
  if (!watching.watchesEnd) {
    watching.watchesEnd = true;
    lifecycle.onNaturalEnd(onNaturalEnd);
    watchExits();
  }
  if (cleanups.size > 0 || hooks.size > 0 || state.run || state.fate) {
    watching.stopRescuing ??= lifecycle.rescueErrors(rescue);
  } else {
    watching.stopRescuing?.();
    watching.stopRescuing = undefined;
  }
}
