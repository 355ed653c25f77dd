// Sends signals with the runtime's own `process.kill`.

import { startTimer } from "../base/clock.ts";
import { UnsupportedError } from "../base/errors.ts";
import { isAtLeast, isDeno } from "../base/host.ts";
import { holdEventLoop } from "../base/keep-alive.ts";
import { shared } from "../base/shared.ts";
import { isRefusedByDeno, isRunAllowed } from "../runtimes/permissions.ts";
import { signals } from "../runtimes/signal-names.ts";
import { isHandled } from "./listening.ts";
import { fromRuntimeError } from "./messages.ts";

/** How long the program stays alive, at most, for the runtime to report a signal. */
const REPORT_MS = 1000;

const own = shared("portable.own signals", {
  isWatching: false,
  /** For each signal that is under way, the function that stops waiting for it. */
  underWay: new Map<number, () => void>(),
});

/** The program must not run out of work before the signal is reported, which on Deno takes another thread. */
function awaitReport(signum: number): void {
  takeOwnSignal(signum);
  let release = isHandled(signum) ? holdEventLoop() : undefined;
  const stopWaiting = (): void => {
    release?.();
    release = undefined;
  };
  own.underWay.set(signum, stopWaiting);
  if (release) startTimer(stopWaiting, REPORT_MS);
}

/** A listener learns no sender. So from now on, `process.kill` notes the signals that the process sends to itself. */
export function watchOwnSignals(): void {
  if (own.isWatching) return;
  own.isWatching = true;
  const { kill } = process;
  process.kill = function (pid, signal = "SIGTERM") {
    const result = kill.call(this, pid, signal);
    if (pid === process.pid) awaitReport(typeof signal === "number" ? signal : (signals[signal] ?? 0));
    return result;
  };
}

/** Call this when the runtime reports a signal. It returns whether the process has sent that signal to itself. */
export function takeOwnSignal(signum: number): boolean {
  own.underWay.get(signum)?.();
  return own.underWay.delete(signum);
}

export function sendSignal(pid: number, signum: number): void {
  try {
    process.kill(pid, signum);
  } catch (cause) {
    if (!isRefusedByDeno(cause)) throw fromRuntimeError(cause, "kill", pid);
    throw new UnsupportedError("Deno only lets sigwire send a signal with --allow-run or --allow-ffi.", { cause });
  }
}

/** Returns whether there is such a process, or such a group if `pid` is negative. A zombie counts. */
export function isRunning(pid: number): boolean {
  try {
    sendSignal(pid, 0);
    return true;
  } catch (error) {
    if (error instanceof UnsupportedError) throw error;
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Returns whether this process may signal itself without a prompt. */
export function maySignalSelf(): boolean {
  return !isDeno || isAtLeast(Deno.version.deno, "2.9.0") || isRunAllowed();
}
