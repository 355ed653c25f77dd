// Loads the trampoline from a file that is kept between runs. macOS scans each new library file when it is first
// loaded, which is slow, and remembers the result for that file.
//
// The file is only kept in a folder that the system made for this user, and that no other user can write to or replace.
// So no other user can swap the file between the comparison and dlopen. A folder with a fixed name in /tmp would not
// do, because anyone could take that name once a cleaner had removed the folder.

import { arch, fingerprint } from "../../base/host.ts";
import type { Linked } from "../../runtimes/linking/binding.ts";
import { fileStatus } from "../abi/common.ts";
import { darwinStat } from "../abi/darwin.ts";
import { C, isLinux, SYS } from "../abi/index.ts";
import { linuxAt, linuxStat } from "../abi/linux.ts";
import { libc } from "../libc/index.ts";
import { cString, link } from "../libc/link.ts";
import { darwinUserFolder, tryOpenLibrary, withTemporaryFile } from "./library-files.ts";

const SYMBOLS = {
  geteuid: { args: [], returns: "u32" },
  rename: { args: ["buffer", "buffer"], returns: "i32" },
  // glibc exports no lstat before version 2.33, so Linux makes the system call.
  newfstatat: { args: ["i32", "i32", "buffer", "buffer", "i32"], returns: "i32", symbol: "syscall" },
  lstat: { args: ["buffer", "buffer"], returns: "i32" },
  // On an Intel Mac, the plain lstat fills in an older struct.
  lstat$INODE64: { args: ["buffer", "buffer"], returns: "i32" },
} as const;

type Calls = Linked<typeof SYMBOLS>;

/** Whether `path` itself is of this type and belongs to this user, and neither its group nor others may write to it. */
function isPrivate(calls: Calls, path: string, type: number): boolean {
  const { size, st_mode, st_nlink, st_uid } = isLinux ? linuxStat[arch === "x64" ? "x64" : "arm64"] : darwinStat;
  const status = new Uint8Array(size);
  const result = isLinux
    ? calls.newfstatat(SYS.newfstatat, linuxAt.AT_FDCWD, cString(path), status, linuxAt.AT_SYMLINK_NOFOLLOW)
    : (arch === "x64" ? calls.lstat$INODE64 : calls.lstat)(cString(path), status);
  const fields = new DataView(status.buffer);
  const { S_IFMT, S_IFDIR, S_IWGRP, S_IWOTH } = fileStatus;
  return (
    result === 0 &&
    (fields.getUint16(st_mode, true) & (S_IFMT | S_IWGRP | S_IWOTH)) === type &&
    fields.getUint32(st_uid, true) === calls.geteuid() &&
    // The loader would take two hard links to one file for the same copy.
    (type === S_IFDIR || fields.getUint16(st_nlink, true) === 1)
  );
}

function holds(path: string, bytes: Uint8Array): boolean {
  const fd = libc.open(cString(path), C.O_RDONLY | C.O_CLOEXEC, 0);
  if (fd < 0) return false;
  const found = new Uint8Array(bytes.length + 1);
  const count = libc.read(fd, found, BigInt(found.length));
  libc.close(fd);
  return count === bytes.length && bytes.every((byte, index) => byte === found[index]);
}

/**
 * Returns the library's handle, or 0 if no file can be kept safely or the file does not load. Each `number` has a file
 * of its own, because the loader opens a file only once.
 */
export function loadKeptFile(bytes: Uint8Array, number: number): bigint {
  const calls = link(SYMBOLS);
  // If macOS cannot find the user's temporary folder, it answers with $TMPDIR. It never does so for the cache folder.
  const folder = isLinux ? `/run/user/${calls.geteuid()}` : darwinUserFolder("_CS_DARWIN_USER_CACHE_DIR");
  if (folder === undefined || !isPrivate(calls, folder, fileStatus.S_IFDIR)) return 0n;
  const path = `${folder}/sigwire-${fingerprint(bytes)}-${number}`;
  const handle = isPrivate(calls, path, fileStatus.S_IFREG) && holds(path, bytes) ? tryOpenLibrary(path) : 0n;
  if (handle !== 0n) return handle;
  try {
    // A whole new file takes the name, so no process sees half a file, and one that has the old file mapped keeps it.
    const result = withTemporaryFile(folder, bytes, (draft) => calls.rename(cString(draft), cString(path)));
    return result === 0 ? tryOpenLibrary(path) : 0n;
  } catch {
    // The folder may be full or read-only. The caller goes on to the temporary folders, and reports their errors.
    return 0n;
  }
}
