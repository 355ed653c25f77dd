// Loads the embedded trampoline into the process. Linux loads it from memory. macOS loads it from a file, and so does
// Linux where memfd_create or /proc is not available. That file is a kept one if possible, or else a temporary one.

import { type OSError, UnsupportedError } from "../../base/errors.ts";
import { arch, decodeBase64 } from "../../base/host.ts";
import { LAYOUT_VERSION } from "../../base/shared.ts";
import { isOutOfDescriptors } from "../../runtimes/linking/descriptors.ts";
import darwinArm64 from "../../trampoline/builds/darwin-arm64.ts";
import darwinX64 from "../../trampoline/builds/darwin-x64.ts";
import linuxArm64 from "../../trampoline/builds/linux-arm64.ts";
import linuxX64 from "../../trampoline/builds/linux-x64.ts";
import { C, isLinux, SYS } from "../abi/index.ts";
import { linuxOnly } from "../abi/linux.ts";
import { check, libc } from "../libc/index.ts";
import { cString } from "../libc/link.ts";
import { loadKeptFile } from "./kept-file.ts";
import { darwinUserFolder, openLibrary, withTemporaryFile, writeAll } from "./library-files.ts";

function loadTemporaryFile(parent: string, bytes: Uint8Array): bigint {
  return withTemporaryFile(parent, bytes, (path) => {
    try {
      return openLibrary(path);
    } catch (error) {
      // On a noexec mount, the loader only reports "failed to map segment".
      const isNoexec = libc.access(cString(path), 0) === 0 && libc.access(cString(path), C.X_OK) !== 0;
      throw isNoexec ? new Error(`${parent} is mounted noexec`, { cause: error }) : error;
    }
  });
}

/** Returns sticky or private folders, in which no other user can rename sigwire's folder. $TMPDIR may be neither. */
function safeFolders(): string[] {
  if (isLinux) return ["/tmp", "/dev/shm", "/var/tmp"];
  const own = darwinUserFolder("_CS_DARWIN_USER_TEMP_DIR");
  return own === undefined ? ["/tmp"] : [own, "/tmp"];
}

function remedy(firstFailure: Error | undefined): string {
  const folders = `one of ${safeFolders().join(", ")} writable and without noexec`;
  if (!isLinux) return `It needs ${folders}.`;
  if ((firstFailure as OSError).syscall === "memfd_create") {
    return `Allow the memfd_create system call (a seccomp profile may refuse it), or mount ${folders}.`;
  }
  const hasProc = libc.access(cString("/proc/self/fd"), 0) === 0;
  return `${hasProc ? "Let the security policy allow running code from a memfd" : "Mount /proc"}, or mount ${folders}.`;
}

/** Returns the library's handle. `failures` has the errors of earlier attempts to load it. */
function loadFromFile(bytes: Uint8Array, number: number, failures: Error[]): bigint {
  const kept = loadKeptFile(bytes, number);
  if (kept !== 0n) return kept;
  for (const folder of safeFolders()) {
    try {
      return loadTemporaryFile(folder, bytes);
    } catch (error) {
      if (isOutOfDescriptors(error)) throw error;
      failures.push(error as Error);
    }
  }
  const reasons = failures.map(({ message }) => message).join("; ");
  throw new UnsupportedError(`sigwire could not load its signal handler: ${reasons}. ${remedy(failures[0])}`, {
    cause: failures[0],
  });
}

/**
 * Returns an unusual spelling of /proc/self/fd/N. The loader identifies libraries by their paths, so with the usual
 * spelling it would confuse the trampoline with any other library that is loaded from the same descriptor number. That
 * includes versions of sigwire with another layout.
 */
function pathOfCopy(number: number, fd: number): string {
  return `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number)}${fd}`;
}

function loadFromMemory(bytes: Uint8Array, number: number): bigint {
  try {
    const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
    const path = pathOfCopy(number, fd);
    try {
      writeAll(fd, path, bytes);
      return openLibrary(path);
    } finally {
      libc.close(fd);
    }
  } catch (error) {
    if (isOutOfDescriptors(error)) throw error;
    return loadFromFile(bytes, number, [error as Error]);
  }
}

/** Loads a copy of the trampoline and returns its handle. Each copy in the process needs a `number` of its own. */
export function loadCopy(number: number): bigint {
  if (isLinux) return loadFromMemory(decodeBase64(arch === "x64" ? linuxX64 : linuxArm64), number);
  return loadFromFile(decodeBase64(arch === "x64" ? darwinX64 : darwinArm64), number, []);
}
