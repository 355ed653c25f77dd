// Keeps track of the supervised children, and ends the processes that sigwire has forked itself.

import { shared } from "../../base/shared.ts";
import { SIG } from "../abi/signals.ts";
import { whenProcessOutlivesProgram } from "../libc/deno-mode.ts";
import { libc } from "../libc/index.ts";
import { BOTH, calls, waitFlag, waitFor } from "./calls.ts";

/** Waits until the child has ended. */
export function reap(pid: number): void {
  // A handler that interrupts system calls can end the wait early.
  while (waitFor(BOTH.P_PID, pid, BOTH.WEXITED) === "none") {
    calls.waitid(BOTH.P_PID, pid, new Int32Array(32), BOTH.WEXITED | waitFlag("WNOWAIT"));
  }
}

export function killAndReap(pid: number): void {
  // If other code has already reaped the process, its id may have been reused.
  if (waitFor(BOTH.P_PID, pid, BOTH.WEXITED) === "none" && libc.kill(pid, SIG.SIGKILL) === 0) reap(pid);
}

/**
 * Returns the ids of the children and their witnesses, which must not be reaped as orphans. They are killed when the program ends, even
 * if a watcher keeps this process alive.
 */
export function ownChildren(): Set<number> {
  const fresh = new Set<number>();
  const pids = shared("ownChildren", fresh);
  if (pids === fresh) whenProcessOutlivesProgram(() => pids.forEach(killAndReap));
  return pids;
}
