// Sends signals with the runtime's own `process.kill`.

import { UnsupportedError } from "../base/errors.ts";
import { isAtLeast, isDeno } from "../base/host.ts";
import { shared } from "../base/shared.ts";
import { isRefusedByDeno, isRunAllowed } from "../runtimes/permissions.ts";
import { signals } from "../runtimes/signal-names.ts";
import { fromRuntimeError } from "./messages.ts";

const own = shared("portable.own signals", { isWatching: false, underWay: new Set<number | undefined>() });

/** A listener learns no sender. So from now on, `process.kill` notes the signals that the process sends to itself. */
export function watchOwnSignals(): void {
  if (own.isWatching) return;
  own.isWatching = true;
  const { kill } = process;
  process.kill = function (pid, signal = "SIGTERM") {
    const result = kill.call(this, pid, signal);
    if (pid === process.pid) own.underWay.add(typeof signal === "number" ? signal : signals[signal]);
    return result;
  };
}

/** Call this when the runtime reports a signal. It returns whether the process has sent that signal to itself. */
export function takeOwnSignal(signum: number): boolean {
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

/** Returns whether this process may signal itself without a prompt. */
export function maySignalSelf(): boolean {
  return !isDeno || isAtLeast(Deno.version.deno, "2.9.0") || isRunAllowed();
}
