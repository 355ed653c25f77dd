// Gets the embedded build into the process, once, whichever thread or copy of the package asks first.

import { type OSError, UnsupportedError } from "../base/errors.ts";
import { arch } from "../base/host.ts";
import { darwinOnly } from "../posix/abi/darwin.ts";
import { C, isLinux, SYS } from "../posix/abi/index.ts";
import { linuxOnly } from "../posix/abi/linux.ts";
import { check, errno, libc, osError, readString } from "../posix/libc/index.ts";
import { cString, linker } from "../posix/libc/link.ts";
import darwinArm64 from "./builds/darwin-arm64.ts";
import darwinX64 from "./builds/darwin-x64.ts";
import linuxArm64 from "./builds/linux-arm64.ts";
import linuxX64 from "./builds/linux-x64.ts";
import { type Build, decode } from "./decode.ts";

/** The number in the names of the trampoline's symbols. */
export const LAYOUT_VERSION = 2;

function ownBuild(): Build {
  if (arch === "x64") return isLinux ? linuxX64 : darwinX64;
  return isLinux ? linuxArm64 : darwinArm64;
}

function writeAndOpen(fd: number, path: string, bytes: Uint8Array): bigint {
  try {
    for (let done = 0; done < bytes.length; ) {
      done += check(libc.write(fd, bytes.subarray(done), BigInt(bytes.length - done)), "write", path);
    }
    // The handle is never closed: the kernel may hold the address of our handler for as long as the process lives.
    const open = (): bigint => libc.dlopen(cString(path), C.RTLD_NOW | C.RTLD_GLOBAL);
    let handle = open();
    if (handle !== 0n) return handle;
    // Looking a symbol up frees the loader's message. So bind what reads it, and then fail once more.
    const { dlerror } = libc;
    void libc.strlen;
    handle = open();
    if (handle === 0n) throw new Error(readString(dlerror()));
    return handle;
  } finally {
    libc.close(fd);
  }
}

function loadFromMemory(bytes: Uint8Array, number: number): bigint {
  const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
  // The loader knows libraries by their paths. With the plain spelling, it would take the next library
  // that anybody loads from this descriptor number for ours, or ours for theirs. That includes
  // versions of sigwire with another layout.
  return writeAndOpen(fd, `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number)}${fd}`, bytes);
}

function beforeNul(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

function loadFromFile(parent: string, bytes: Uint8Array): bigint {
  const template = cString(`${parent}/sigwire-XXXXXX`);
  if (libc.mkdtemp(template) === 0n) throw osError(errno(), "mkdtemp", parent);
  const path = `${beforeNul(template)}/trampoline`;
  try {
    const flags = C.O_WRONLY | C.O_CREAT | C.O_EXCL | C.O_CLOEXEC;
    return writeAndOpen(check(libc.open(cString(path), flags, 0o500), "open", path), path, bytes);
  } catch (error) {
    // The loader's own words for this are "failed to map segment".
    const isNoexec = libc.access(cString(path), 0) === 0 && libc.access(cString(path), C.X_OK) !== 0;
    throw isNoexec ? new Error(`${parent} is mounted noexec`, { cause: error }) : error;
  } finally {
    libc.remove(cString(path));
    libc.remove(template);
  }
}

/** Sticky or private folders, where no other user can rename ours. $TMPDIR promises neither. */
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

/** Returns the library's handle. Each copy that the process is to have needs a `number` of its own. */
export function loadCopy(number: number): bigint {
  const bytes = decode(ownBuild());
  const ways = safeFolders().map((folder) => () => loadFromFile(folder, bytes));
  if (isLinux) ways.unshift(() => loadFromMemory(bytes, number));
  const failures: Error[] = [];
  for (const way of ways) {
    try {
      return way();
    } catch (error) {
      failures.push(error as Error);
    }
  }
  const reasons = failures.map(({ message }) => message).join("; ");
  throw new UnsupportedError(`sigwire could not load its signal handler: ${reasons}. ${remedy(failures[0])}`, {
    cause: failures[0],
  });
}

/** Loads the trampoline, unless the process has its `symbol` already. */
export function loadTrampoline(symbol: string): void {
  // If two threads get here at once, both go on to find the library that came first.
  if (linker().lookup(symbol) === 0n) loadCopy(0);
}
