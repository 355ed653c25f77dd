// Deno's node:fs only takes descriptors that it has opened itself, and closes them itself.
import { C } from "../../posix/abi/index.ts";
import { builtin, runtime } from "../../base/host.ts";
import { check, libc } from "../../posix/libc/index.ts";
import { linker } from "../../posix/libc/link.ts";

const PLACEHOLDER = "/dev/null";

/** Before 2.8, its descriptors were not the system's. */
function hasOwnTable(): boolean {
  if (runtime !== "deno") return false;
  const [major = 0, minor = 0] = Deno.version.deno.split(".").map(Number);
  return major > 2 || minor >= 8;
}

/**
 * Returns a descriptor for the same file that node:fs accepts too, and closes `fd` if that is another. It
 * has Deno open a placeholder and then swaps the file behind it, if the program may open that already.
 */
export function shareWithFs(fd: number): number {
  // A worker's table is closed with the worker.
  if (!hasOwnTable() || !linker().adapter.isMainThread) return fd;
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

/** Closes any descriptor, whoever opened it. */
export function closeAny(fd: number): void {
  try {
    if (hasOwnTable() && fd > 2) {
      builtin("fs").closeSync(fd);
      return;
    }
  } catch {
    // Not one of Deno's.
  }
  check(libc.close(fd), "close", fd);
}
