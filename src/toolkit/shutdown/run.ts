// A shutdown, from its cause to the end of the process. A signal can begin one; so can, for the cleanups with
// `always`, the natural end, an uncaught error or a broken stdout. A signal that comes later takes it over.
import { ending, exiting, lifecycle, members, setOf, shared } from "../../../ffi/index.ts";
import { exitBy, exitWith, undelivered } from "../../core/ending.ts";
import { KeyboardInterrupt } from "../../core/errors.ts";
import { keepAlive } from "../../core/owner.ts";
import { subscribe } from "../../core/subscriptions.ts";
import type { SignalInfo } from "../../core/types.ts";
import { exitCodeOf, NO_SIGNAL, planOf, type Registration, registeredFor, registrations } from "./registrations.ts";

/** How the process ends: by `exitCode` if there is one, and else by the signal. */
interface Fate {
  readonly signum: number;
  readonly exitCode: number | undefined;
}

const shutdown = shared("shutdown", {
  /** The signal that asked for it. */
  info: undefined as SignalInfo | undefined,
  /** None at the natural end, where the runtime goes on by itself. */
  fate: undefined as Fate | undefined,
  /** The cleanups still to come; the last is next. */
  waiting: [] as Registration[],
  called: new WeakSet<Registration>(),
  isRunning: false,
  hasFailed: false,
  isExiting: false,
  timer: undefined as ReturnType<typeof setTimeout> | undefined,
  watchesEnd: false,
  stopRescuing: undefined as (() => void) | undefined,
});

function dueFor(signum: number): Registration[] {
  return registeredFor(signum).filter((registration) => !shutdown.called.has(registration));
}

/** True from the moment that a signal is caught, which can be long before its handlers run. */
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

/** Ends the process when its time is up, so that exit listeners run. Native code does it if this cannot. */
function watchClock(): void {
  clearTimeout(shutdown.timer);
  const grace = ending.graceTime();
  if (grace?.leftMs === 0) exit();
  else if (grace) shutdown.timer = setTimeout(watchClock, grace.leftMs);
}

/** Quick cleanups can be done before the program's own listeners have heard the signal. */
async function letListenersHear(signum: number): Promise<void> {
  for (let tries = 0; tries < 500 && ending.isOnItsWay?.(signum); tries++) {
    await new Promise((resolve) => setTimeout(resolve, 1));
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
        await cleanup(shutdown.info);
      } catch (error) {
        shutdown.hasFailed = true;
        exiting.printError(error);
      }
    }
    if (shutdown.info) await letListenersHear(shutdown.info.signum);
    if (shutdown.fate) await lifecycle.finishOutput();
  } while (shutdown.waiting.length > 0);
  if (shutdown.fate || ending.graceTime()?.leftMs === 0) exit();
  shutdown.isRunning = false;
  clearTimeout(shutdown.timer);
  ending.setGraceTime(shutdown.info?.signum ?? NO_SIGNAL, undefined);
  release();
}

function begin(signum: number): void {
  const due = new Set([...shutdown.waiting, ...dueFor(signum)]);
  shutdown.waiting = [...registrations].filter((registration) => due.has(registration));
  if (signum === NO_SIGNAL && !shutdown.isRunning) ending.setGraceTime(NO_SIGNAL, planOf(shutdown.waiting));
  ending.startGraceTime(signum);
  if (shutdown.fate) exiting.ignoreOutputErrors();
  clearTimeout(shutdown.timer);
  shutdown.timer = setTimeout(watchClock, ending.graceTime()?.leftMs);
  if (!shutdown.isRunning) void runCleanups();
}

/** The handler of every subscription. */
export function onShutdownSignal(signum: number, info: SignalInfo): void {
  if (shutdown.info) return;
  shutdown.info = info;
  shutdown.fate = { signum, exitCode: exitCodeOf(registeredFor(signum)) };
  // Also if a cleanup closes its subscription, a further signal must come here and not have its default action.
  const signals = [...registrations].reduce((all, registration) => all | registration.signals, 0n);
  subscribe(signals, "onShutdown()", watchClock);
  begin(signum);
}

function hasWorkWithoutSignal(): boolean {
  return shutdown.isRunning || dueFor(NO_SIGNAL).length > 0;
}

/** Runs the cleanups with `always`, and dies by the signal. A shutdown that is under way goes on instead. */
export function shutDownBy(signum: number): void {
  if (isDoomed()) return;
  shutdown.fate = { signum, exitCode: undefined };
  if (hasWorkWithoutSignal()) begin(NO_SIGNAL);
  else exit();
}

/** Takes on an uncaught error, if cleanups would be lost by it. */
function rescue(error: unknown, isFatal: boolean): boolean {
  if (!isDoomed() && !(isFatal && hasWorkWithoutSignal())) return false;
  exiting.ignoreOutputErrors();
  exiting.printError(error);
  if (isDoomed()) return true;
  shutdown.hasFailed = true;
  const isInterrupt = error instanceof KeyboardInterrupt;
  shutdown.fate = isInterrupt ? { signum: error.signum, exitCode: undefined } : { signum: NO_SIGNAL, exitCode: 1 };
  begin(NO_SIGNAL);
  return true;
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

/** Other code may call `process.exit` during a shutdown, or in a listener that gets the signal before we do. */
function onExit(): void {
  if (shutdown.isExiting) return;
  const caught = shutdown.isRunning ? undefined : ending.graceTime()?.signum;
  const [info] = caught ? undelivered(setOf([caught])) : [];
  const skipped = info ? runSynchronously(dueFor(info.signum), info) : shutdown.waiting;
  const { length } = skipped.filter((registration) => registrations.has(registration));
  if (length > 0) exiting.printError(`sigwire: the program exited before ${length} of its cleanups had run`);
}

/** Call after a registration for `signals` was added or removed. */
export function applyRegistrations(signals: bigint): void {
  if (shutdown.info) return;
  for (const signum of members(signals)) ending.setGraceTime(signum, planOf(registeredFor(signum)));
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
