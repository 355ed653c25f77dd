// Loads a build through a temporary file: on macOS, and on Linux where it cannot be loaded from memory.
import { type OSError, UnsupportedError } from "../base/errors.ts";
import { darwinOnly } from "../posix/abi/darwin.ts";
import { C, isLinux } from "../posix/abi/index.ts";
import { check, lastError, libc } from "../posix/libc/index.ts";
import { cString } from "../posix/libc/link.ts";
import { writeAndOpen } from "./write-and-open.ts";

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

/** Returns the library's handle. `failures` are those of the ways that were tried before. */
export function loadFromFolder(bytes: Uint8Array, failures: Error[]): bigint {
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

/** @rare */
export function loadWithoutMemfd(bytes: Uint8Array, failure: Error): bigint {
  return loadFromFolder(bytes, [failure]);
}
