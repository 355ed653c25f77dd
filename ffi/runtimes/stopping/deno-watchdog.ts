// Stops running JavaScript on Deno, on any system. Deno's only means is the watchdog behind the `timeout`
// of node:vm. That cannot be fired early, but it can be held back: it is a job for a pool of threads, first
// come first served. So the code runs with a timeout of 1 ms, behind jobs that keep every thread of the
// pool waiting at a gate, and a signal opens the gate.

import { UnsupportedError } from "../../base/errors.ts";
import { os } from "../../base/host.ts";
import type { Outcome, StopConditions } from "../../interface/ending.ts";
import type { SignalBits, SignalInfo } from "../../interface/values.ts";
import { awaitWatchdog, sleep } from "./deno-timeout.ts";
import { attempt, runInVm } from "./vm.ts";

/** What a system has to provide. */
export interface PoolGate {
  /** Closes the gate. From then on, one of `signals` or the end of `timeoutMs` opens it. */
  close(signals: SignalBits, timeoutMs: number | undefined): void;
  /** Makes a `nonblocking` FFI call that returns once the gate is open. */
  sendWaiter(): void;
  /** Keeps signals and the timeout from opening the gate. Returns false if one of them has done so already. */
  lock(): boolean;
  /** Opens the gate, and returns the first of the signals that came since `close`. */
  open(): SignalInfo | undefined;
}

/** More waiters than threads do no harm, and leave room for a pool that has grown a little. */
const SPARE_WAITERS = 8;
/** A watchdog that nothing holds back fires well within this time. */
const TRIAL_MS = 10;

let holdsBack: boolean | undefined;

function poolSize(): number {
  return Math.max(32, os === "win32" ? 4 * navigator.hardwareConcurrency : 0);
}

interface Ending {
  readonly stopped: boolean;
  /** Whether a signal or the timeout opened the gate. */
  readonly tripped: boolean;
  readonly signal: SignalInfo | undefined;
}

function runHeld(body: () => void, gate: PoolGate, signals: SignalBits, timeoutMs?: number): Ending {
  const watched = (): void => {
    body();
    if (!gate.lock()) awaitWatchdog();
  };
  // The program's own vm timeout around this call would skip the rest of it, and leave the pool stuck.
  const rescue = setTimeout(() => gate.open());
  try {
    gate.close(signals, timeoutMs);
    for (let waiters = poolSize() + SPARE_WAITERS; waiters > 0; waiters--) gate.sendWaiter();
    const stopped = runInVm(watched, { timeout: 1 }) !== undefined;
    return { stopped, tripped: !gate.lock(), signal: gate.open() };
  } catch (error) {
    gate.open();
    throw error;
  } finally {
    clearTimeout(rescue);
  }
}

function refusal(): UnsupportedError {
  return new UnsupportedError(
    `On Deno ${Deno.version.deno}, a signal cannot stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop.`,
  );
}

/** Runs `fn` until it ends, one of the watch's signals comes or its time is up. */
export function runBehindGate<Result>(fn: () => Result, watch: StopConditions, gate: PoolGate): Outcome<Result> {
  // Deno promises neither the pool's size nor that the watchdog needs it.
  holdsBack ??= !runHeld(() => sleep(TRIAL_MS), gate, 0n).stopped;
  if (!holdsBack) throw refusal();

  let outcome: Outcome<Result> = { timedOut: true };
  const body = (): void => {
    // One that came before the gate was closed has not opened it.
    if (!watch.hasCome()) outcome = attempt(fn);
  };
  const { stopped, tripped, signal } = runHeld(body, gate, watch.signals, watch.timeoutMs);
  if (stopped) watch.recover();
  if (stopped && !tripped) {
    holdsBack = false;
    throw refusal();
  }
  return signal ? { signal } : outcome;
}
