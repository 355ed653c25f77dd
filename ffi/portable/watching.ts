// Watches the parent or another process. The runtimes only report the end of their own children, so this polls.

import { UnsupportedError } from "../base/errors.ts";
import { os } from "../base/host.ts";
import { pollForExit, watchIdentity } from "../base/polling.ts";
import type { Watch } from "../interface/processes.ts";
import { isRunAllowed } from "../runtimes/permissions.ts";
import { isRunning } from "./kill.ts";
import { openProcTable } from "./table.ts";

export function watchProcess(pid: number, onGone: () => void): Watch {
  if (!isRunAllowed()) {
    throw new UnsupportedError("Deno only lets sigwire watch this process with --allow-run or --allow-ffi.");
  }
  const hasEnded = watchIdentity(openProcTable(), pid);
  return pollForExit(() => !isRunning(pid) || hasEnded(), onGone);
}

export function watchParent(onGone: () => void): Watch {
  const parent = process.ppid;
  // Windows goes on reporting the pid of a dead parent.
  return os === "win32" ? watchProcess(parent, onGone) : pollForExit(() => process.ppid !== parent, onGone);
}
