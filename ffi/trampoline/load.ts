// Gets the embedded build into the process, once, whichever thread or copy of the package asks first.
import { arch, os } from "../base/host.ts";
import { isLinux, SYS } from "../posix/abi/index.ts";
import { linuxOnly } from "../posix/abi/linux.ts";
import { check, libc } from "../posix/libc/index.ts";
import { cString } from "../posix/libc/link.ts";
import darwinArm64 from "./builds/darwin-arm64.ts";
import darwinX64 from "./builds/darwin-x64.ts";
import linuxArm64 from "./builds/linux-arm64.ts";
import linuxX64 from "./builds/linux-x64.ts";
import { type Build, decode } from "./decode.ts";
import { loadFromFolder, loadWithoutMemfd } from "./load-from-folder.ts";
import { writeAndOpen } from "./write-and-open.ts";

/** The number in the names of the trampoline's symbols. */
export const LAYOUT_VERSION = 2;

export function ownBuild(): Build {
  if (arch === "x64") return isLinux ? linuxX64 : darwinX64;
  return isLinux ? linuxArm64 : darwinArm64;
}

/**
 * The loader knows libraries by their paths. With the plain spelling, it would take the next library that anybody loads
 * from this descriptor number for ours, or ours for theirs. That includes versions of sigwire with another layout.
 */
export function pathOfCopy(number: number, fd: number): string {
  return `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number)}${fd}`;
}

function loadFromMemory(bytes: Uint8Array, number: number): bigint {
  try {
    const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
    return writeAndOpen(fd, pathOfCopy(number, fd), bytes);
  } catch (error) {
    return loadWithoutMemfd(bytes, error as Error);
  }
}

/** Returns the library's handle. Each copy that the process is to have needs a `number` of its own. */
export function loadCopy(number: number): bigint {
  const bytes = decode(ownBuild());
  return os === "darwin" ? loadFromFolder(bytes, []) : loadFromMemory(bytes, number);
}
