// Keeps the grace time of a shutdown. Unlike native code, it can only act while the event loop turns.

import { delay, now, startTimer } from "../base/clock.ts";
import { shared } from "../base/shared.ts";
import type { GracePlan, GraceTime } from "../interface/ending.ts";
import { signals } from "../runtimes/signal-names.ts";

/** A wrapper such as npm forwards the Ctrl-C that the terminal has already sent. A repeat this soon is such a copy. */
const ECHO_WINDOW_MS = 200;
/** Within this time, the event loop passes on the signals that arrived while JavaScript was busy. */
const TURN_MS = 10;

interface Running {
  readonly signum: number;
  /** Whether the runtime reported the signal, and the program did not raise it. */
  readonly isFromRuntime: boolean;
  readonly beganAt: number;
  endsAt: number;
  /** A timer sets this, because fake timers can stop Bun's clock. */
  isOver: boolean;
  mayBeEcho: boolean;
  forcedBy: number;
}

const state = shared("portable.grace", {
  plans: [] as (GracePlan | undefined)[],
  running: undefined as Running | undefined,
  cancelTimer: (): void => {},
});

function setTimeLeft(running: Running, ms: number): void {
  running.endsAt = now() + ms;
  state.cancelTimer();
  state.cancelTimer = startTimer(() => {
    running.isOver = true;
  }, ms);
}

/** It takes two timers, because a process that loses the CPU can find one due before the event loop has turned. */
function afterPendingSignals(callback: () => void): void {
  startTimer(() => startTimer(callback, TURN_MS), TURN_MS);
}

function start(signum: number, isFromRuntime: boolean): boolean {
  if (state.running && (state.running.signum !== 0 || signum === 0)) return false;
  const running = { signum, isFromRuntime, beganAt: now(), endsAt: 0, isOver: false, mayBeEcho: true, forcedBy: 0 };
  state.running = running;
  setTimeLeft(running, state.plans[signum]?.ms ?? 0);
  // A listener cannot tell when its signal arrived. So a copy that had to wait for a busy cleanup is given a turn of
  // the event loop before the window closes.
  const closeWindow = (): void => {
    running.mayBeEcho = false;
  };
  startTimer(() => afterPendingSignals(closeWindow), ECHO_WINDOW_MS);
  return true;
}

export function startGraceTime(signum: number): void {
  start(signum, false);
}

export function setGraceTime(signum: number, plan: GracePlan | undefined): void {
  state.plans[signum] = plan;
  if (plan || state.running?.signum !== signum) return;
  state.cancelTimer();
  state.running = undefined;
}

export function graceTime(): GraceTime | undefined {
  if (!state.running) return undefined;
  const { signum, endsAt, isOver, forcedBy } = state.running;
  return { signum, forcedBy, leftMs: isOver || forcedBy ? 0 : Math.max(0, Math.ceil(endsAt - now())) };
}

/** Call this for each handled signal. The first with a plan starts the grace time, and a second may cut it short. */
export function noteSignal(signum: number, isFromRuntime: boolean): void {
  if (!state.plans[signum] || start(signum, isFromRuntime)) return;
  const running = state.running as Running;
  // Process runners follow the terminal's SIGINT with a SIGTERM, which must not force the end.
  const canForce = signum === running.signum || signum === signals.SIGINT;
  if (canForce && !running.mayBeEcho && state.plans[running.signum]?.canBeForced) running.forcedBy ||= signum;
}

/**
 * If the runtime's `signum` began a shutdown that is to end in death by it, this waits until `ms` after its arrival.
 * The wait does not count against the grace time.
 */
export async function waitSinceArrival(signum: number, ms: number): Promise<void> {
  const { running } = state;
  if (running?.signum !== signum || !running.isFromRuntime || state.plans[signum]?.exitsByCode) return;
  const waitMs = running.beganAt + ms - now();
  const leftMs = graceTime()?.leftMs;
  if (waitMs <= 0 || !leftMs) return;
  // The grace time stands still, even if the wait ends late.
  setTimeLeft(running, 0x7fffffff);
  await delay(waitMs);
  setTimeLeft(running, Math.max(leftMs, TURN_MS));
}

/** Returns the line that says why the shutdown was cut short, if it was. */
export function describeCut(): string | undefined {
  const { running, plans } = state;
  if (!running || graceTime()?.leftMs !== 0) return undefined;
  return running.forcedBy
    ? `sigwire: a second signal forced the end after ${Math.round(now() - running.beganAt)} ms`
    : `sigwire: the shutdown did not finish in its grace time of ${plans[running.signum]?.ms} ms`;
}
