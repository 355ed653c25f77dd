// Frameworks end their own shutdown with `process.exit`. So for a while after a SIGINT or SIGTERM that was left to
// others, that call waits for the exit hooks.
import { currentExitCode, interceptExit, now, setOf, shared } from "../../../ffi/index.ts";
import { INT_MAX } from "../../core/arguments.ts";
import { SIGINT, SIGTERM } from "../../core/constants.ts";
import { undelivered } from "../../core/ending.ts";
import { cutCleanupsShort } from "./exits.ts";
import { planForHooks, planForSignal } from "./plans.ts";
import { hooks } from "./registrations.ts";
import { proceed, startClock } from "./run.ts";
import { graceTime, isCalledByStep, isForHooks, NO_SIGNAL, state, undeliveredForHooks } from "./state.ts";

interface Arrival {
  readonly signum: number;
  readonly at: number;
}

const waiting = shared("shutdown.waiting exit", {
  /** The last signal that was left to others. */
  arrival: undefined as Arrival | undefined,
  stopIntercepting: undefined as (() => void) | undefined,
});

export function makesExitWait(signum: number): boolean {
  return signum === SIGINT || signum === SIGTERM;
}

export function noteLeftToOthers(signum: number): void {
  if (makesExitWait(signum)) waiting.arrival = { signum, at: now() };
}

function isHookRunning(): boolean {
  return state.running?.step.kind === "exit hook";
}

function mayWait(isHandledByOthers: (signum: number) => boolean): boolean {
  if (state.hasExited || state.isExiting) return false;
  if (isHookRunning() ? isCalledByStep() : hooks.size === 0) return false;
  if (undeliveredForHooks() !== NO_SIGNAL) return false;
  // The runtime's listeners can receive a signal before sigwire's dispatch does.
  for (const { signum } of undelivered(setOf([SIGINT, SIGTERM].filter(isHandledByOthers)))) noteLeftToOthers(signum);
  if (!waiting.arrival) return false;
  // Once the hooks have begun, their grace time is running and ends the wait.
  const { ms } = planForHooks(NO_SIGNAL);
  return state.hasReachedHooks || ms === INT_MAX || now() - waiting.arrival.at < ms;
}

/** Begins to run the hooks, and returns whether one of them has to be awaited. */
function beginToWait(): boolean {
  // If the hooks have begun for an end that was decided earlier, that end stays.
  if (state.fate && (state.hasReachedHooks || isForHooks())) return true;
  const { signum, at } = waiting.arrival as Arrival;
  const code = currentExitCode();
  cutCleanupsShort();
  state.fate = { cause: "exit", signum: NO_SIGNAL, code: () => code };
  const caught = graceTime()?.signum;
  if (caught === undefined) startClock(signum, planForHooks(signum), Math.floor(now() - at));
  else if (!state.clock) startClock(caught, planForSignal(caught) ?? planForHooks(caught));
  void proceed();
  return isHookRunning();
}

export function startInterceptingExit(isHandledByOthers: (signum: number) => boolean): void {
  waiting.stopIntercepting ??= interceptExit(() => mayWait(isHandledByOthers), beginToWait);
}

export function stopInterceptingExit(): void {
  waiting.stopIntercepting?.();
  waiting.stopIntercepting = undefined;
}
