// Terminates the process by a signal, without running any more of the program.

import { isBun, isMainThread } from "../base/host.ts";
import { exitIfReloading } from "../runtimes/deno-reload.ts";
import { settleConsole } from "./console.ts";
import { dll } from "./dll.ts";
import { denoMode } from "./kernel32.ts";

/**
 * Bun changes the console's code pages before any JavaScript runs. Only Bun knows the earlier ones, and it puts them
 * back in its own exit. So this takes that exit, whose last step the DLL turns into death by the signal.
 */
function leaveThroughBun(signum: number): void {
  const reallyExit: unknown = Reflect.get(process, "reallyExit");
  // A package such as signal-exit replaces the function with one that runs the program's callbacks.
  if (typeof reallyExit !== "function" || !String(reallyExit).includes("[native code]")) return;
  dll.begin_exit(signum);
  if (!dll.limit_joining(0)) return;
  process.removeAllListeners("exit");
  reallyExit.call(process, 128 + signum);
}

export function die(signum: number): never {
  exitIfReloading(signum, denoMode);
  try {
    settleConsole();
    if (isBun && isMainThread()) leaveThroughBun(signum);
  } finally {
    dll.die(signum);
  }
  throw new Error("unreachable");
}
