import type { Watch } from "../interface/processes.ts";
import { dll } from "./dll.ts";
import { requireSuccess } from "./errors.ts";
import { watchExit } from "./exits.ts";

export function watchParent(onGone: () => void): Watch {
  const parent = new BigUint64Array(1);
  requireSuccess(dll.open_parent(process.ppid, parent), "OpenProcess", process.ppid);
  return parent[0] ? watchExit(parent[0], () => onGone()) : { check: onGone, close() {} };
}
