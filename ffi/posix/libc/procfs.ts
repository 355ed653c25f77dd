// Reads Linux's /proc through libc, so that Deno needs no permission other than FFI.

import { C } from "../abi/index.ts";
import { lackedDescriptor, lastError, libc } from "./index.ts";
import { cString } from "./link.ts";

/** `fill` reads into the buffer and returns the number of bytes, or -1. */
function readText(fill: (bytes: Uint8Array, size: bigint) => number): string {
  const bytes = new Uint8Array(4096);
  const length = Math.max(0, fill(bytes, BigInt(bytes.length)));
  return new TextDecoder().decode(bytes.subarray(0, length));
}

/** Returns the first 4 kB of a file below /proc/self, or "" if /proc is not available. */
export function readOwn(path: string): string {
  const fd = libc.open(cString(`/proc/self/${path}`), C.O_RDONLY | C.O_CLOEXEC, 0);
  if (fd < 0 && lackedDescriptor()) throw lastError("open", `/proc/self/${path}`);
  if (fd < 0) return "";
  const content = readText((bytes, size) => libc.read(fd, bytes, size));
  libc.close(fd);
  return content;
}

/** Returns what `fd` refers to, such as "pipe:[4711]", or "" if that cannot be found out. */
export function targetOfFd(fd: number): string {
  return readText((bytes, size) => libc.readlink(cString(`/proc/self/fd/${fd}`), bytes, size));
}
