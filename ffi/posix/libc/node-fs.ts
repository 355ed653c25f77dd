// Deno's node:fs only takes descriptors that it has opened itself, and closes them itself.

import { builtin, isAtLeast, isDeno } from "../../base/host.ts";
import { C } from "../abi/index.ts";
import { libc } from "./index.ts";
import { linker } from "./link.ts";

const PLACEHOLDER = "/dev/null";

/** Before 2.8, Deno's descriptors were not the system's. The node:fs of Bun and Node accepts any number. */
function hasOwnTable(): boolean {
  return isDeno && isAtLeast(Deno.version.deno, "2.8.0");
}

/**
 * Returns a descriptor for the same file that node:fs accepts too, and closes `fd` if that is another number. Deno is
 * made to open /dev/null, if the program may do so already, and the file behind that descriptor is then swapped.
 */
export function adoptDescriptor(fd: number): number {
  // A worker's table is closed with the worker.
  if (!hasOwnTable() || !linker().ffi.isMainThread) return fd;
  if (Deno.permissions.querySync({ name: "read", path: PLACEHOLDER }).state !== "granted") return fd;
  let known: number;
  try {
    known = builtin("fs").openSync(PLACEHOLDER, "r");
  } catch {
    return fd;
  }
  libc.dup2(fd, known);
  libc.fcntl(known, C.F_SETFD, libc.fcntl(fd, C.F_GETFD, 0));
  libc.close(fd);
  return known;
}

/** Closes `fd` through node:fs if Deno keeps a record of it, and returns whether it did. */
export function closeIfAdopted(fd: number): boolean {
  if (!hasOwnTable() || fd <= 2) return false;
  try {
    builtin("fs").closeSync(fd);
    return true;
  } catch {
    // Not one of Deno's.
    return false;
  }
}
