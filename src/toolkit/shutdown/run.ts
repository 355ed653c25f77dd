// This file runs a shutdown, from its cause to the end of the process. A signal can begin a shutdown. For the cleanups
// with `always`, so can an event loop that runs out of work, an uncaught error or a broken stdout. If a signal arrives
// during such a shutdown, the signal's cleanups run too, and the signal decides how the process ends.
import { delay, ending, exiting, lifecycle, members, setOf, shared, startTimer } from "../../../ffi/index.ts";
import { isThenable } from "../../core/arguments.ts";
import { exitBy, exitWith, undelivered } from "../../core/ending.ts";
import { KeyboardInterrupt } from "../../core/errors.ts";
import { keepAlive } from "../../core/owner.ts";
import { subscribe } from "../../core/subscriptions.ts";
import type { SignalInfo } from "../../core/types.ts";
import {
  exitCodeOf,
  NO_SIGNAL,
  planForGroup,
  planForSignal,
  type Registration,
  registeredFor,
  registrations,
} from "./registrations.ts";

/** How the process ends. It exits with `exitCode` if there is one, and otherwise dies by the signal. */
interface Fate {
  readonly signum: number;
  readonly exitCode: number | undefined;
}

const shutdown = shared("shutdown", {
  /** The signal that asked for the shutdown, if one did. */
  info: undefined as SignalInfo | undefined,
  /** How the process is to end. It is undefined if the event loop ran out of work, since the runtime then exits. */
  fate: undefined as Fate | undefined,
  /** The cleanups that have yet to run. The last one in the list runs next. */
  waiting: [] as Registration[],
  called: new WeakSet<Registration>(),
  isRunning: false,
  hasFailed: false,
  isExiting: false,
  cancelTimer: undefined as (() => void) | undefined,
  watchesEnd: false,
  stopRescuing: undefined as (() => void) | undefined,
});

function dueFor(signum: number): Registration[] {
  return registeredFor(signum).filter((registration) => !shutdown.called.has(registration));
}

/**
 * Returns whether the process is already set to end. This is true from the moment that a shutdown signal is caught,
 * which can be long before its handlers run.
 */
function isDoomed(): boolean {
  return shutdown.fate !== undefined || Boolean(ending.graceTime()?.signum);
}

function exit(): void {
  if (shutdown.isExiting) return;
  shutdown.isExiting = true;
  const grace = ending.graceTime();
  const { signum, exitCode } = shutdown.fate ?? { signum: NO_SIGNAL, exitCode: 1 };
  if (grace?.forcedBy) exitBy(grace.forcedBy);
  if (exitCode === undefined) exitBy(signum);
  exitWith(shutdown.hasFailed || grace?.leftMs === 0 ? 1 : exitCode);
}

/**
 * Ends the process from JavaScript when the grace time is over, so that exit listeners run. If JavaScript is stuck,
 * native code ends the process instead.
 */
function watchClock(): void {
  shutdown.cancelTimer?.();
  const grace = ending.graceTime();
  if (grace?.leftMs === 0) exit();
  else if (grace) shutdown.cancelTimer = startTimer(watchClock, grace.leftMs);
}

/** Waits until the program's own listeners have received the signal, since quick cleanups can finish before that. */
async function letListenersHear(signum: number): Promise<void> {
  for (let tries = 0; tries < 500 && ending.isOnItsWay?.(signum); tries++) {
    await delay(1);
  }
}

async function runCleanups(): Promise<void> {
  shutdown.isRunning = true;
  const release = keepAlive();
  do {
    for (let next = shutdown.waiting.pop(); next; next = shutdown.waiting.pop()) {
      if (!registrations.has(next)) continue;
      const { cleanup } = next;
      shutdown.called.add(next);
      try {
        const result = cleanup(shutdown.info);
        // Yielding lets the signal's other handlers run, but a watcher may not come back for the remaining cleanups.
        if (isThenable(result) || !lifecycle.mayReloadAtOnce()) await result;
      } catch (error) {
        shutdown.hasFailed = true;
        exiting.printError(error);
      }
    }
    if (shutdown.info) await letListenersHear(shutdown.info.signum);
    if (shutdown.fate && ending.beforeDeath) await ending.beforeDeath();
    if (shutdown.fate) await lifecycle.finishOutput();
  } while (shutdown.waiting.length > 0);
  if (shutdown.fate || ending.graceTime()?.leftMs === 0) exit();
  shutdown.isRunning = false;
  shutdown.cancelTimer?.();
  ending.setGraceTime(shutdown.info?.signum ?? NO_SIGNAL, undefined);
  release();
}

function begin(signum: number): void {
  const due = new Set([...shutdown.waiting, ...dueFor(signum)]);
  shutdown.waiting = [...registrations].filter((registration) => due.has(registration));
  if (signum === NO_SIGNAL && !shutdown.isRunning) ending.setGraceTime(NO_SIGNAL, planForGroup(shutdown.waiting));
  ending.startGraceTime(signum);
  if (shutdown.fate) exiting.ignoreOutputErrors();
  shutdown.cancelTimer?.();
  shutdown.cancelTimer = startTimer(watchClock, ending.graceTime()?.leftMs ?? 0);
  if (!shutdown.isRunning) void runCleanups();
}

/** Handles the signals of every `onShutdown` subscription. */
export function onShutdownSignal(signum: number, info: SignalInfo): void {
  if (shutdown.info) return;
  shutdown.info = info;
  shutdown.fate = { signum, exitCode: exitCodeOf(registeredFor(signum)) };
  // This subscription is never closed, so a further signal does not get its default action even if a cleanup closes its
  // own subscription.
  const signals = [...registrations].reduce((all, registration) => all | registration.signals, 0n);
  subscribe(signals, "onShutdown()", watchClock);
  begin(signum);
}

function hasWorkWithoutSignal(): boolean {
  return shutdown.isRunning || dueFor(NO_SIGNAL).length > 0;
}

/** Runs the cleanups with `always`, and dies by the signal. A shutdown that is in progress continues instead. */
export function shutDownBy(signum: number): void {
  if (isDoomed()) return;
  shutdown.fate = { signum, exitCode: undefined };
  if (hasWorkWithoutSignal()) begin(NO_SIGNAL);
  else exit();
}

/** Prints an uncaught error, and begins a shutdown unless one is in progress. */
function shutDownAfter(error: unknown): void {
  exiting.ignoreOutputErrors();
  exiting.printError(error);
  if (isDoomed()) return;
  shutdown.hasFailed = true;
  const isInterrupt = error instanceof KeyboardInterrupt;
  shutdown.fate = isInterrupt ? { signum: error.signum, exitCode: undefined } : { signum: NO_SIGNAL, exitCode: 1 };
  begin(NO_SIGNAL);
}

/** Takes over an uncaught error that would otherwise keep cleanups from running. */
function rescue(error: unknown, isFatal: boolean): (() => void) | undefined {
  return isDoomed() || (isFatal && hasWorkWithoutSignal()) ? () => shutDownAfter(error) : undefined;
}

function onNaturalEnd(): boolean {
  if (isDoomed() || dueFor(NO_SIGNAL).length === 0) return false;
  begin(NO_SIGNAL);
  return true;
}

/** Calls cleanups until one returns a promise, and returns those that are left. */
function runSynchronously(due: Registration[], info: SignalInfo): Registration[] {
  for (let next = due.pop(); next; next = due.pop()) {
    const { cleanup } = next;
    try {
      if (registrations.has(next) && cleanup(info) instanceof Promise) break;
    } catch (error) {
      exiting.printError(error);
    }
  }
  return due;
}

/**
 * Runs what cleanups it can when other code calls `process.exit`, and reports how many never started. Such a call can
 * come during a shutdown, or from a listener that receives the signal before sigwire does.
 */
function onExit(): void {
  if (shutdown.isExiting) return;
  const caught = shutdown.isRunning ? undefined : ending.graceTime()?.signum;
  const [info] = caught ? undelivered(setOf([caught])) : [];
  const skipped = info ? runSynchronously(dueFor(info.signum), info) : shutdown.waiting;
  const { length } = skipped.filter((registration) => registrations.has(registration));
  if (length > 0) exiting.printError(`sigwire: the program exited before ${length} of its cleanups had run`);
}

/** Updates the grace times and the runtime hooks. Call this after adding or removing a registration for `signals`. */
export function applyRegistrations(signals: bigint): void {
  if (shutdown.info) return;
  for (const signum of members(signals)) ending.setGraceTime(signum, planForSignal(signum));
  if (!shutdown.watchesEnd) {
    shutdown.watchesEnd = true;
    lifecycle.onNaturalEnd(onNaturalEnd);
    lifecycle.onTeardown(onExit);
  }
  if (registrations.size > 0 || shutdown.isRunning) {
    shutdown.stopRescuing ??= lifecycle.rescueErrors(rescue);
  } else {
    shutdown.stopRescuing?.();
    shutdown.stopRescuing = undefined;
  }
}
