// Keeps the grace time of a shutdown. Unlike native code, it can only act while the event loop turns.

import { delay, now, startTimer } from "../base/clock.ts";
import { shared } from "../base/shared.ts";
import type { GracePlan, GraceTime } from "../interface/ending.ts";
import { signals } from "../runtimes/signal-names.ts";
import { takeOwnSignal, watchOwnSignals } from "./kill.ts";

/** A wrapper such as npm forwards the Ctrl-C that the terminal has already sent. A repeat this soon is such a copy. */
const ECHO_WINDOW_MS = 200;
/** Within this time, the event loop passes on the signals that arrived while JavaScript was busy. */
const TURN_MS = 10;
/** A plan with this time has no limit. */
const ENDLESS_MS = 0x7fffffff;

interface Running {
  readonly signum: number;
  /** Whether the runtime reported the signal, and the program did not raise it. */
  readonly isFromRuntime: boolean;
  readonly beganAt: number;
  endsAt: number;
  /** A timer sets this, because fake timers can stop Bun's clock. */
  isOver: boolean;
  /** The first signal of the grace time, if one has come, and whether the process sent it to itself. */
  first: { readonly signum: number; readonly isOwn: boolean } | undefined;
  mayBeEcho: boolean;
  forcedBy: number;
}

const state = shared("portable.grace", {
  plans: [] as (GracePlan | undefined)[],
  running: undefined as Running | undefined,
  cancelTimer: (): void => {},
});

function setTimeLeft(running: Running, ms: number): void {
  running.endsAt = ms >= ENDLESS_MS ? Number.POSITIVE_INFINITY : now() + ms;
  state.cancelTimer();
  if (ms >= ENDLESS_MS) return;
  state.cancelTimer = startTimer(() => {
    running.isOver = true;
  }, ms);
}

/** It takes two timers, because a process that loses the CPU can find one due before the event loop has turned. */
function afterPendingSignals(callback: () => void): void {
  startTimer(() => startTimer(callback, TURN_MS), TURN_MS);
}

function noteFirstSignal(running: Running, signum: number, isOwn: boolean): void {
  running.first = { signum, isOwn };
  // A listener cannot tell when its signal arrived. So a copy that had to wait for a busy cleanup is given a turn of
  // the event loop before the window closes.
  const closeWindow = (): void => {
    running.mayBeEcho = false;
  };
  startTimer(() => afterPendingSignals(closeWindow), ECHO_WINDOW_MS);
}

function mayStart(signum: number): boolean {
  const { running, plans } = state;
  if (!running) return true;
  if (signum === 0 || signum === running.signum) return false;
  const purpose = plans[running.signum]?.purpose;
  if (plans[signum]?.purpose === "hooks" && purpose !== "hooks") return true;
  return running.signum === 0 && purpose !== "request";
}

function applyPlan(running: Running): void {
  const ms = state.plans[running.signum]?.ms ?? 0;
  setTimeLeft(running, ms === ENDLESS_MS ? ms : Math.max(0, running.beganAt + ms - now()));
}

function start(signum: number, isFromRuntime: boolean, elapsedMs: number): Running {
  const times = { beganAt: now() - elapsedMs, endsAt: 0, isOver: false };
  state.running = { signum, isFromRuntime, ...times, first: undefined, mayBeEcho: true, forcedBy: 0 };
  applyPlan(state.running);
  watchOwnSignals();
  return state.running;
}

export function startGraceTime(signum: number, elapsedMs: number): void {
  if (!mayStart(signum)) return;
  const running = start(signum, false, elapsedMs);
  if (signum !== 0) noteFirstSignal(running, signum, false);
}

export function setGraceTime(signum: number, plan: GracePlan | undefined): void {
  const hasNewTime = plan?.ms !== state.plans[signum]?.ms;
  state.plans[signum] = plan;
  if (state.running?.signum !== signum) return;
  if (!plan) {
    state.cancelTimer();
    state.running = undefined;
  } else if (hasNewTime) {
    applyPlan(state.running);
  }
}

export function graceTime(): GraceTime | undefined {
  if (!state.running) return undefined;
  const { signum, endsAt, isOver, forcedBy } = state.running;
  const leftMs = Math.min(Math.max(0, Math.ceil(endsAt - now())), ENDLESS_MS);
  return { signum, forcedBy, leftMs: isOver || forcedBy ? 0 : leftMs };
}

/** Call this for each handled signal. The first with a plan starts the grace time, and a second may cut it short. */
export function noteSignal(signum: number, isFromRuntime: boolean): void {
  const isOwn = !isFromRuntime || takeOwnSignal(signum);
  if (!state.plans[signum]) return;
  const running = mayStart(signum) ? start(signum, isFromRuntime, 0) : (state.running as Running);
  const { first } = running;
  if (!first) {
    noteFirstSignal(running, signum, isOwn);
    return;
  }
  const isRepeat = signum === first.signum;
  // A framework such as Nest sends the signal to its own process again when its own work is done.
  if (isRepeat && isOwn && !first.isOwn) return;
  // Process runners follow the terminal's SIGINT with a SIGTERM, which must not force the end.
  const canForce = isRepeat || signum === signals.SIGINT;
  if (canForce && !running.mayBeEcho && state.plans[running.signum]?.canBeForced) running.forcedBy ||= signum;
}

/**
 * If the runtime's `signum` began a shutdown that is to end in death by it, this waits until `ms` after its arrival.
 * The wait does not count against the grace time.
 */
export async function waitSinceArrival(signum: number, ms: number): Promise<void> {
  const { running } = state;
  if (running?.signum !== signum || !running.isFromRuntime || state.plans[signum]?.lateSignal !== signum) return;
  const waitMs = running.beganAt + ms - now();
  const leftMs = graceTime()?.leftMs;
  if (waitMs <= 0 || !leftMs) return;
  // The grace time stands still, even if the wait ends late.
  setTimeLeft(running, ENDLESS_MS);
  await delay(waitMs);
  setTimeLeft(running, Math.max(leftMs, TURN_MS));
}

/** Returns the lines that say why and where the shutdown was cut short, if it was. */
export function describeCut(): string | undefined {
  const { running, plans } = state;
  if (!running || graceTime()?.leftMs !== 0) return undefined;
  const plan = plans[running.signum];
  const reason = running.forcedBy
    ? `a second signal forced the end after ${Math.round(now() - running.beganAt)}`
    : `the shutdown did not finish in its grace time of ${plan?.ms}`;
  return `sigwire: ${reason} ms\n${plan?.account}`;
}
