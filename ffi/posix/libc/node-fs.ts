// Deno's node:fs only accepts file descriptors that it has opened itself, and they must be closed through it too.

import { builtin, isAtLeast, isDeno } from "../../base/host.ts";
import { isGranted } from "../../runtimes/permissions.ts";
import { C } from "../abi/index.ts";
import { isMainThread, libc } from "./index.ts";

const PLACEHOLDER = "/dev/null";

/**
 * Whether node:fs keeps a table of the system's file descriptors. Before 2.8, Deno's descriptors were not the system's.
 * The node:fs of Bun and Node accepts any number.
 */
function hasOwnTable(): boolean {
  return isDeno && isAtLeast(Deno.version.deno, "2.8.0");
}

/**
 * Returns a descriptor for the same file that node:fs accepts too, and closes `fd` if that is another number. This has
 * Deno open /dev/null, if the program already has that permission, and then replaces the open file with dup2.
 */
export function adoptDescriptor(fd: number): number {
  // Workers are left out, because Deno closes the descriptors in a worker's table when the worker ends.
  if (!hasOwnTable() || !isMainThread()) return fd;
  if (!isGranted({ name: "read", path: PLACEHOLDER })) return fd;
  let known: number;
  try {
    known = builtin("fs").openSync(PLACEHOLDER, "r");
  } catch {
    return fd;
  }
  if (libc.dup2(fd, known) < 0 || libc.fcntl(known, C.F_SETFD, libc.fcntl(fd, C.F_GETFD, 0)) < 0) {
    builtin("fs").closeSync(known);
    return fd;
  }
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
    // Deno has no record of this file descriptor.
    return false;
  }
}
