// Without pidfds, Deno and Bun learn from SIGCHLD that a child has ended. Each installs a handler for it at the first
// spawn, and never again. That handler must get every SIGCHLD, and must not replace the trampoline, so sigwire has the
// runtime install it first.

import { isBun, isDeno } from "../../base/host.ts";
import { C, isLinux, SYS } from "../abi/index.ts";
import { SIG } from "../abi/signals.ts";
import { lackedDescriptor, libc } from "../libc/index.ts";
import type { Action } from "../native/index.ts";
import { DEFAULT_ACTION, getAction } from "../signals/actions.ts";
import { isForeign, noteRuntimeAction, runtimeActionOf } from "./runtime-handler.ts";

// Bun's own types would not resolve on Deno.
declare const Bun: { spawnSync(command: string[], options: object): unknown };

/** How long Bun's thread may take to install its handler. */
const PATIENCE_MS = 1000;

let lacksPidfds: boolean | undefined;

/** Returns undefined if there is no descriptor left to find out. */
function refusesPidfds(): boolean | undefined {
  // Deno only uses non-blocking pidfds, which came later than the others.
  const fd = libc.pidfd_open(SYS.pidfd_open, isDeno ? Deno.pid : process.pid, isDeno ? C.O_NONBLOCK : 0);
  if (fd < 0) return lackedDescriptor() ? undefined : true;
  libc.close(fd);
  return false;
}

/** Whether Bun or Deno needs this signal to notice that a child has ended. On macOS, Bun uses kqueue for that. */
export function reportsChildExits(signum: number): boolean {
  if (signum !== SIG.SIGCHLD || !(isDeno || (isBun && isLinux))) return false;
  lacksPidfds ??= !isLinux || refusesPidfds();
  return lacksPidfds === true;
}

/** Returns `action`, or the runtime's in place of a default action that would hide the ends of children from it. */
export function keepingChildExits(signum: number, action: Action): Action {
  const hidesThem = action.handler === DEFAULT_ACTION.handler && reportsChildExits(signum);
  return (hidesThem && runtimeActionOf(signum)) || action;
}

/** Bun's handler for the ends of children has SA_NOCLDSTOP, and its handler for listeners does not. */
function hasBunsHandler(): boolean {
  const action = getAction(SIG.SIGCHLD);
  return isForeign(action) && (action.flags & C.SA_NOCLDSTOP) !== 0;
}

/** Makes Bun start the thread that waits for children, and notes that thread's handler as the runtime's. */
export function startWaiterOnBun(): void {
  if (runtimeActionOf(SIG.SIGCHLD)) return;
  try {
    // Only a spawn starts the thread. The variable makes a single executable act as Bun, and not run its program.
    if (!hasBunsHandler()) Bun.spawnSync([process.execPath, "--version"], { env: { BUN_BE_BUN: "1" } });
  } catch {
    // The program cannot start children now either.
    return;
  }
  for (let waited = 0; waited < PATIENCE_MS && !hasBunsHandler(); waited++) libc.poll(null, 0n, 1);
  noteRuntimeAction(SIG.SIGCHLD, getAction(SIG.SIGCHLD));
}
