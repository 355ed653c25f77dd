// Sends signals with the runtime's own `process.kill`.

import { UnsupportedError } from "../base/errors.ts";
import { isAtLeast, isDeno } from "../base/host.ts";
import { isRefusedByDeno, isRunAllowed } from "../runtimes/permissions.ts";
import { fromRuntimeError } from "./messages.ts";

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
