// Detects that another process has terminated. Windows' thread pool waits for the process, and wakes the event loop.

import type { Watch } from "../interface/processes.ts";
import { dll } from "./dll.ts";
import { requireSuccess, windowsError } from "./errors.ts";
import { waking } from "./waking.ts";

/** Returns undefined while the process is running. */
export function exitCodeOf(handle: bigint): number | undefined {
  const status = new Uint32Array(2);
  requireSuccess(dll.exit_status(handle, status), "GetExitCodeProcess");
  return status[0] ? status[1] : undefined;
}

/** Calls `onExit` once. The handle is closed when the process has terminated, the watch is closed or this throws. */
export function watchExit(handle: bigint, onExit: (code: number) => void): Watch {
  const wait = new BigUint64Array(1);
  const error = dll.watch_exit(handle, waking.event, wait);
  if (error !== 0) {
    dll.unwatch_exit(handle, 0n);
    throw windowsError(error, "RegisterWaitForSingleObject");
  }
  const close = (): void => {
    if (waking.listeners.delete(check)) dll.unwatch_exit(handle, wait[0] as bigint);
  };
  const check = (): void => {
    const code = waking.listeners.has(check) ? exitCodeOf(handle) : undefined;
    if (code === undefined) return;
    close();
    onExit(code);
  };
  waking.listeners.add(check);
  return { check, close };
}
