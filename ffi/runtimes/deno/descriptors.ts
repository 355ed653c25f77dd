// Deno's node:fs only takes descriptors that it has opened itself, and closes them itself.

import { builtin } from "../../base/host.ts";
import { isAtLeast } from "../../base/version.ts";
import { C } from "../../posix/abi/index.ts";
import { libc } from "../../posix/libc/index.ts";
import { linker } from "../../posix/libc/link.ts";
import type { RuntimeDescriptors } from "../descriptors.ts";

const PLACEHOLDER = "/dev/null";

/** Before 2.8, its descriptors were not the system's. */
function hasOwnTable(): boolean {
  return isAtLeast(Deno.version.deno, "2.8.0");
}

/** Has Deno open a placeholder and then swaps the file behind it, if the program may open that already. */
function adopt(fd: number): number {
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

function close(fd: number): boolean {
  if (!hasOwnTable() || fd <= 2) return false;
  try {
    builtin("fs").closeSync(fd);
    return true;
  } catch {
    // Not one of Deno's.
    return false;
  }
}

export const denoDescriptors: RuntimeDescriptors = { adopt, close };
