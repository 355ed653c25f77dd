// Loads the embedded DLL into the process. Windows only loads a DLL from a file, and cannot delete one that is loaded,
// so all processes share one file for each build. The folder is not trusted. The file is compared with the embedded
// bytes and loaded while an open handle prevents anyone from changing, renaming or deleting it.

import { UnsupportedError } from "../base/errors.ts";
import { arch, decodeBase64, fingerprint } from "../base/host.ts";
import { LAYOUT_VERSION } from "../base/shared.ts";
import arm64 from "../trampoline/builds/windows-arm64.ts";
import x64 from "../trampoline/builds/windows-x64.ts";
import { INVALID_HANDLE, kernel32, randomName, readVariable, readWide, wide } from "./kernel32.ts";

/** The name includes the layout's version. All copies of the package use the first DLL of this name in the process. */
const NAME = `sigwire${LAYOUT_VERSION}.dll`;

const GENERIC_READ = 0x80000000;
const GENERIC_WRITE = 0x40000000;
const FILE_SHARE_READ = 1;
const CREATE_NEW = 1;
const OPEN_EXISTING = 3;
const FILE_FLAG_OPEN_REPARSE_POINT = 0x200000;
const MOVEFILE_REPLACE_EXISTING = 1;
const LOAD_LIBRARY_SEARCH_SYSTEM32 = 0x800;

/** Returns the module, or 0 if the file is missing, holds anything but `bytes`, or does not load. */
function loadIfIntact(path: string, bytes: Uint8Array): bigint {
  // With this flag a symbolic link is not followed, and so it fails the comparison.
  const flags = FILE_FLAG_OPEN_REPARSE_POINT;
  const file = kernel32.CreateFileW(wide(path), GENERIC_READ, FILE_SHARE_READ, null, OPEN_EXISTING, flags, 0n);
  if (file === INVALID_HANDLE) return 0n;
  try {
    const found = new Uint8Array(bytes.length + 1);
    const count = new Uint32Array(1);
    if (!kernel32.ReadFile(file, found, found.length, count, null)) return 0n;
    if (count[0] !== bytes.length || bytes.some((byte, index) => byte !== found[index])) return 0n;
    // The DLL is loaded by the open file's final path, because a folder in `path` may be a junction that has been
    // redirected since. Some RAM disk drivers cannot report the final path, and their folders are skipped.
    const final = readWide((buffer, size) => kernel32.GetFinalPathNameByHandleW(file, buffer, size, 0));
    return final ? kernel32.LoadLibraryExW(wide(final), 0n, LOAD_LIBRARY_SEARCH_SYSTEM32) : 0n;
  } finally {
    kernel32.CloseHandle(file);
  }
}

/** Writes under another name first, so that no process ever sees half a file. */
function write(path: string, bytes: Uint8Array, moveFlags: number): void {
  const draft = wide(`${path}.${randomName()}`);
  const file = kernel32.CreateFileW(draft, GENERIC_WRITE, 0, null, CREATE_NEW, 0, 0n);
  if (file === INVALID_HANDLE) return;
  const isWritten = kernel32.WriteFile(file, bytes, bytes.length, new Uint32Array(1), null);
  kernel32.CloseHandle(file);
  if (!isWritten || !kernel32.MoveFileExW(draft, wide(path), moveFlags)) kernel32.DeleteFileW(draft);
}

/**
 * The pauses before each attempt. A virus scanner, or a process that moves its file into place, can lock it briefly.
 */
const PAUSES_MS = [0, 0, 10, 50, 200];

function loadFrom(folder: string, bytes: Uint8Array): bigint {
  const path = `${folder}\\${NAME}`;
  kernel32.CreateDirectoryW(wide(folder), null);
  let module = loadIfIntact(path, bytes);
  for (let round = 0; module === 0n && round < PAUSES_MS.length; round++) {
    kernel32.Sleep(PAUSES_MS[round] as number);
    // The first attempt replaces nothing, because another process may just have written the same file.
    write(path, bytes, round === 0 ? 0 : MOVEFILE_REPLACE_EXISTING);
    module = loadIfIntact(path, bytes);
  }
  return module;
}

/** Returns the DLL's module handle. */
export function loadDll(): bigint {
  const loaded = (): bigint => kernel32.GetModuleHandleW(wide(NAME));
  if (loaded() !== 0n) return loaded();
  const bytes = decodeBase64(arch === "arm64" ? arm64 : x64);
  const parents = [
    readWide((buffer, size) => kernel32.GetTempPathW(size, buffer)),
    readVariable("LOCALAPPDATA"),
  ].filter(Boolean);
  for (const parent of parents) {
    // If two threads get here at once, both go on to use the DLL that was loaded first.
    if (loadFrom(`${parent.replace(/\\$/, "")}\\sigwire-${fingerprint(bytes)}`, bytes) !== 0n) return loaded();
  }
  throw new UnsupportedError(
    `sigwire could not load its console handler, a DLL that it keeps in ${parents.join(" or ")}. ` +
      "Set TMP to a folder that this user may write to and load DLLs from.",
  );
}
