import type { Watch } from "../interface/processes.ts";
import { dll } from "./dll.ts";
import { requireSuccess } from "./errors.ts";
import { watchExit } from "./exits.ts";

function watch(pid: number, isParent: boolean, onGone: () => void): Watch {
  const handle = new BigUint64Array(1);
  requireSuccess(dll.open_process(pid, isParent ? 1 : 0, handle), "OpenProcess", pid);
  return handle[0] ? watchExit(handle[0], () => onGone()) : { check: onGone, close() {} };
}

export function watchParent(onGone: () => void): Watch {
  return watch(process.ppid, true, onGone);
}

export function watchProcess(pid: number, onGone: () => void): Watch {
  return watch(pid, false, onGone);
}
