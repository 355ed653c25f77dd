// Writes the trampoline to a file, and has the system's loader open it.

import { isOutOfDescriptors } from "../../runtimes/linking/descriptors.ts";
import { darwinOnly } from "../abi/darwin.ts";
import { C } from "../abi/index.ts";
import { check, lastError, libc, readString } from "../libc/index.ts";
import { cString } from "../libc/link.ts";

/**
 * Returns the library's handle, or 0. The handle is never closed, because the kernel may have the handler's address for
 * as long as the process lives.
 */
export function tryOpenLibrary(path: string): bigint {
  return libc.dlopen(cString(path), C.RTLD_NOW | C.RTLD_GLOBAL);
}

/** dlopen needs a file descriptor, but sets no errno when it gets none. This finds out by asking for one. */
function requireDescriptor(): void {
  const fd = libc.open(cString("/"), C.O_RDONLY | C.O_CLOEXEC, 0);
  if (fd >= 0) return void libc.close(fd);
  const error = lastError("dlopen");
  if (isOutOfDescriptors(error)) throw error;
}

/**
 * Repeats a failed dlopen to get its error message. Looking up a symbol frees that message, so the functions that read
 * it are bound first.
 */
function openOrExplain(path: string): bigint {
  requireDescriptor();
  const { dlerror } = libc;
  void libc.strlen;
  const handle = tryOpenLibrary(path);
  if (handle === 0n) throw new Error(readString(dlerror()));
  return handle;
}

/** Returns the library's handle, or throws an error that says why it did not load. */
export function openLibrary(path: string): bigint {
  return tryOpenLibrary(path) || openOrExplain(path);
}

/** `path` names the file in an error. */
export function writeAll(fd: number, path: string, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    done += check(libc.write(fd, bytes.subarray(done), BigInt(bytes.length - done)), "write", path);
  }
}

function beforeNul(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

/** Returns one of the folders that macOS gives each user, without a slash at its end. */
export function darwinUserFolder(name: keyof typeof darwinOnly): string | undefined {
  const path = new Uint8Array(1024);
  return libc.confstr(darwinOnly[name], path, 1024n) > 0 ? beforeNul(path).replace(/\/$/, "") : undefined;
}

/**
 * Writes `bytes` to a file in a new folder below `parent`, which only this user can enter, and calls `use` with the
 * file's path. The file and the folder are removed afterwards.
 */
export function withTemporaryFile<Result>(parent: string, bytes: Uint8Array, use: (path: string) => Result): Result {
  const template = cString(`${parent}/sigwire-XXXXXX`);
  if (libc.mkdtemp(template) === 0n) throw lastError("mkdtemp", parent);
  const path = `${beforeNul(template)}/trampoline`;
  try {
    const fd = check(libc.open(cString(path), C.O_WRONLY | C.O_CREAT | C.O_EXCL | C.O_CLOEXEC, 0o500), "open", path);
    try {
      writeAll(fd, path, bytes);
    } finally {
      libc.close(fd);
    }
    return use(path);
  } finally {
    libc.remove(cString(path));
    libc.remove(template);
  }
}
