// Stops running JavaScript on Deno, on any system. Deno can only do that with the watchdog behind the `timeout` of
// node:vm. The watchdog cannot be fired early, but it can be delayed, because it is a job in a thread pool that runs
// its jobs in order. So the code runs with a timeout of 1 ms, after sigwire has queued jobs that keep every thread of
// the pool waiting at a gate. A signal opens the gate, and the watchdog then fires.

import { blockThread, startTimer } from "../../base/clock.ts";
import { UnsupportedError } from "../../base/errors.ts";
import { os } from "../../base/host.ts";
import type { Outcome, StopConditions } from "../../interface/ending.ts";
import type { SignalBits, SignalInfo } from "../../interface/values.ts";
import { attempt, awaitWatchdog, runInVm } from "./vm.ts";

/** The gate, which each back end implements in native code. */
export interface PoolGate {
  /** Closes the gate. From then on, one of `signals` or the end of `timeoutMs` opens it. */
  close(signals: SignalBits, timeoutMs: number | undefined): void;
  /** Makes a `nonblocking` FFI call that returns once the gate is open. */
  sendWaiter(): void;
  /** Keeps signals and the timeout from opening the gate. Returns false if one of them has done so already. */
  lock(): boolean;
  /** Opens the gate, and returns the first of the signals that arrived since `close`. */
  open(): SignalInfo | undefined;
}

/** The number of extra waiting jobs. They do no harm, and allow for a pool that has grown a little. */
const SPARE_WAITERS = 8;
/** A watchdog that is not delayed fires well within this time. */
const TRIAL_MS = 10;

let canDelayWatchdog: boolean | undefined;

function poolSize(): number {
  return Math.max(32, os === "win32" ? 4 * navigator.hardwareConcurrency : 0);
}

interface Ending {
  readonly stopped: boolean;
  /** Whether a signal or the timeout opened the gate. */
  readonly tripped: boolean;
  readonly signal: SignalInfo | undefined;
}

function runUnderWatchdog(body: () => void, gate: PoolGate, signals: SignalBits, timeoutMs?: number): Ending {
  const watched = (): void => {
    body();
    if (!gate.lock()) awaitWatchdog();
  };
  // If the program's own vm timeout stopped this call, the gate would stay closed. This timer then opens it.
  const cancelRescue = startTimer(() => gate.open(), 0);
  try {
    gate.close(signals, timeoutMs);
    for (let waiters = poolSize() + SPARE_WAITERS; waiters > 0; waiters--) gate.sendWaiter();
    const stopped = runInVm(watched, { timeout: 1 }) !== undefined;
    return { stopped, tripped: !gate.lock(), signal: gate.open() };
  } catch (error) {
    gate.open();
    throw error;
  } finally {
    cancelRescue();
  }
}

function refusal(): UnsupportedError {
  return new UnsupportedError(
    `On Deno ${Deno.version.deno}, a signal cannot stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop.`,
  );
}

/** Runs `fn` until it returns, one of `watch.signals` arrives, or the timeout expires. */
export function runBehindGate<Result>(fn: () => Result, watch: StopConditions, gate: PoolGate): Outcome<Result> {
  // Deno guarantees neither the pool's size nor that the watchdog runs in the pool, so the first call tests the method.
  canDelayWatchdog ??= !runUnderWatchdog(() => blockThread(TRIAL_MS), gate, 0n).stopped;
  if (!canDelayWatchdog) throw refusal();

  let outcome: Outcome<Result> = { timedOut: true };
  const body = (): void => {
    // A signal that arrived before the gate was closed has not opened it.
    if (!watch.hasCome()) outcome = attempt(fn);
  };
  const { stopped, tripped, signal } = runUnderWatchdog(body, gate, watch.signals, watch.timeoutMs);
  if (stopped) watch.recover();
  if (stopped && !tripped) {
    canDelayWatchdog = false;
    throw refusal();
  }
  return signal ? { signal } : outcome;
}
