// Turns the bytes of a build into a loaded library, by way of an open file.
import { C } from "../posix/abi/index.ts";
import { check, libc, readString } from "../posix/libc/index.ts";
import { cString } from "../posix/libc/link.ts";

/** The handle is never closed: the kernel may hold the address of our handler for as long as the process lives. */
function open(path: string): bigint {
  return libc.dlopen(cString(path), C.RTLD_NOW | C.RTLD_GLOBAL);
}

/** Looking a symbol up frees the loader's message. So this binds what reads it, and then fails once more. @rare */
function openOrExplain(path: string): bigint {
  const { dlerror } = libc;
  void libc.strlen;
  const handle = open(path);
  if (handle === 0n) throw new Error(readString(dlerror()));
  return handle;
}

/** `fd` is open on `path`, and is closed. Returns the library's handle. */
export function writeAndOpen(fd: number, path: string, bytes: Uint8Array): bigint {
  try {
    for (let done = 0; done < bytes.length; ) {
      done += check(libc.write(fd, bytes.subarray(done), BigInt(bytes.length - done)), "write", path);
    }
    return open(path) || openOrExplain(path);
  } finally {
    libc.close(fd);
  }
}
