// Reads Linux's /proc through libc, so that Deno needs no permission other than FFI.

import { C } from "../abi/index.ts";
import { lackedDescriptor, lastError, libc } from "./index.ts";
import { cString } from "./link.ts";

const CHUNK_BYTES = 4096;

/** Returns a file below /proc/self, or "" if /proc is not available. */
export function readOwn(path: string): string {
  const fd = libc.open(cString(`/proc/self/${path}`), C.O_RDONLY | C.O_CLOEXEC, 0);
  if (fd < 0 && lackedDescriptor()) throw lastError("open", `/proc/self/${path}`);
  if (fd < 0) return "";
  const bytes = new Uint8Array(CHUNK_BYTES);
  let content = "";
  for (let length = CHUNK_BYTES; length === CHUNK_BYTES; ) {
    length = Math.max(0, libc.read(fd, bytes, BigInt(CHUNK_BYTES)));
    content += new TextDecoder().decode(bytes.subarray(0, length));
  }
  libc.close(fd);
  return content;
}

/** Returns where a symbolic link points, or "" if that cannot be found out. */
export function targetOfLink(path: string): string {
  const bytes = new Uint8Array(CHUNK_BYTES);
  const length = Math.max(0, libc.readlink(cString(path), bytes, BigInt(CHUNK_BYTES)));
  return new TextDecoder().decode(bytes.subarray(0, length));
}

/** Returns what `fd` refers to, such as "pipe:[4711]", or "" if that cannot be found out. */
export function targetOfFd(fd: number): string {
  return targetOfLink(`/proc/self/fd/${fd}`);
}
