// The processes that we have forked ourselves: supervised children and their witnesses.

import { shared } from "../../base/shared.ts";
import { SIG } from "../abi/signals.ts";
import { whenProcessOutlivesProgram } from "../libc/deno-mode.ts";
import { libc } from "../libc/index.ts";
import { BOTH, calls, waitFlag, waitFor } from "./calls.ts";

export function killAndReap(pid: number): void {
  // Once somebody else has reaped it, the id may be another process's.
  if (waitFor(BOTH.P_PID, pid, BOTH.WEXITED) !== "none" || libc.kill(pid, SIG.SIGKILL) !== 0) return;
  // A handler that interrupts system calls can end the wait early.
  while (waitFor(BOTH.P_PID, pid, BOTH.WEXITED) === "none") {
    calls.waitid(BOTH.P_PID, pid, new Int32Array(32), BOTH.WEXITED | waitFlag("WNOWAIT"));
  }
}

/** Their ids. They are no orphans, and end with the program also where a watcher keeps the process. */
export function ownChildren(): Set<number> {
  const fresh = new Set<number>();
  const pids = shared("ownChildren", fresh);
  if (pids === fresh) whenProcessOutlivesProgram(() => pids.forEach(killAndReap));
  return pids;
}
