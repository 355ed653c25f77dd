// Loads the embedded trampoline into the process. Linux loads it from memory. macOS loads it through a temporary file,
// and so does Linux where memfd_create or /proc is not available.

import { type OSError, UnsupportedError } from "../../base/errors.ts";
import { arch, decodeBase64 } from "../../base/host.ts";
import { LAYOUT_VERSION } from "../../base/shared.ts";
import darwinArm64 from "../../trampoline/builds/darwin-arm64.ts";
import darwinX64 from "../../trampoline/builds/darwin-x64.ts";
import linuxArm64 from "../../trampoline/builds/linux-arm64.ts";
import linuxX64 from "../../trampoline/builds/linux-x64.ts";
import { darwinOnly } from "../abi/darwin.ts";
import { C, isLinux, SYS } from "../abi/index.ts";
import { linuxOnly } from "../abi/linux.ts";
import { check, lastError, libc, readString } from "../libc/index.ts";
import { cString } from "../libc/link.ts";

/** The handle is never closed, because the kernel may have the handler's address for as long as the process lives. */
function openLibrary(path: string): bigint {
  return libc.dlopen(cString(path), C.RTLD_NOW | C.RTLD_GLOBAL);
}

/**
 * Repeats a failed dlopen to get its error message. Looking up a symbol frees that message, so the functions that read
 * it are bound first.
 */
function openOrExplain(path: string): bigint {
  const { dlerror } = libc;
  void libc.strlen;
  const handle = openLibrary(path);
  if (handle === 0n) throw new Error(readString(dlerror()));
  return handle;
}

/**
 * Writes `bytes` to `fd`, loads them through `path`, which names the same file, and closes `fd`. Returns the handle.
 */
function writeAndOpen(fd: number, path: string, bytes: Uint8Array): bigint {
  try {
    for (let done = 0; done < bytes.length; ) {
      done += check(libc.write(fd, bytes.subarray(done), BigInt(bytes.length - done)), "write", path);
    }
    return openLibrary(path) || openOrExplain(path);
  } finally {
    libc.close(fd);
  }
}

function beforeNul(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

function loadFromFile(parent: string, bytes: Uint8Array): bigint {
  const template = cString(`${parent}/sigwire-XXXXXX`);
  if (libc.mkdtemp(template) === 0n) throw lastError("mkdtemp", parent);
  const path = `${beforeNul(template)}/trampoline`;
  try {
    const flags = C.O_WRONLY | C.O_CREAT | C.O_EXCL | C.O_CLOEXEC;
    return writeAndOpen(check(libc.open(cString(path), flags, 0o500), "open", path), path, bytes);
  } catch (error) {
    // On a noexec mount, the loader only reports "failed to map segment".
    const isNoexec = libc.access(cString(path), 0) === 0 && libc.access(cString(path), C.X_OK) !== 0;
    throw isNoexec ? new Error(`${parent} is mounted noexec`, { cause: error }) : error;
  } finally {
    libc.remove(cString(path));
    libc.remove(template);
  }
}

/** Returns sticky or private folders, in which no other user can rename sigwire's folder. $TMPDIR may be neither. */
function safeFolders(): string[] {
  if (isLinux) return ["/tmp", "/dev/shm", "/var/tmp"];
  const path = new Uint8Array(1024);
  return libc.confstr(darwinOnly._CS_DARWIN_USER_TEMP_DIR, path, 1024n) > 0 ? [beforeNul(path), "/tmp"] : ["/tmp"];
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
function loadFromFolder(bytes: Uint8Array, failures: Error[]): bigint {
  for (const folder of safeFolders()) {
    try {
      return loadFromFile(folder, bytes);
    } catch (error) {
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
    return writeAndOpen(fd, pathOfCopy(number, fd), bytes);
  } catch (error) {
    return loadFromFolder(bytes, [error as Error]);
  }
}

/** Loads a copy of the trampoline and returns its handle. Each copy in the process needs a `number` of its own. */
export function loadCopy(number: number): bigint {
  if (isLinux) return loadFromMemory(decodeBase64(arch === "x64" ? linuxX64 : linuxArm64), number);
  return loadFromFolder(decodeBase64(arch === "x64" ? darwinX64 : darwinArm64), []);
}
