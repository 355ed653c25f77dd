// Finds the file that a command names, through PATH and PATHEXT.

import type { Environment } from "./environment.ts";
import { osError } from "./errors.ts";
import { kernel32, readWide, wide } from "./kernel32.ts";

const INVALID_FILE_ATTRIBUTES = 0xffffffff;
const FILE_ATTRIBUTE_DIRECTORY = 0x10;

/** Returns undefined if there is nothing at the path. */
export function isFolder(path: string): boolean | undefined {
  const attributes = kernel32.GetFileAttributesW(wide(path));
  return attributes === INVALID_FILE_ATTRIBUTES ? undefined : (attributes & FILE_ATTRIBUTE_DIRECTORY) !== 0;
}

/** Windows ignores dots and spaces at the end of a name. */
export function isBatchFile(path: string): boolean {
  return /\.(bat|cmd)[. ]*$/i.test(path);
}

function resolve(folder: string, path: string): string {
  const joined = /^([a-z]:|[\\/])/i.test(path) ? path : `${folder}\\${path}`;
  return readWide((buffer, size) => kernel32.GetFullPathNameW(wide(joined), size, buffer, null));
}

/** Returns the extensions to try, in order. The other types in PATHEXT, such as .js, are opened rather than run. */
function extensionsFor(program: string, pathext: string): string[] {
  const listed = (pathext || ".com;.exe;.bat;.cmd").toLowerCase().split(";");
  const extensions = new Set([...listed.filter((type) => /^\.(com|exe|bat|cmd)$/.test(type)), ".com", ".exe"]);
  // A file without an extension is no Windows program. The `npm` beside `npm.cmd` is a script for a POSIX shell.
  return /\.[^\\/]+$/.test(program) ? ["", ...extensions] : [...extensions];
}

/**
 * Returns the full path of the program. `cwd` is the child's working directory. It is searched last, so that a file in
 * it cannot take the place of an installed program.
 */
export function findProgram(program: string, cwd: string, read: Environment["read"]): string {
  const entries = /[\\/:]/.test(program) ? [] : (read("PATH").match(/(?:"[^"]*"|[^;])+/g) ?? []);
  const extensions = extensionsFor(program, read("PATHEXT"));
  for (const entry of [...entries, "."]) {
    const folder = resolve(cwd, entry.replaceAll('"', ""));
    for (const extension of folder ? extensions : []) {
      const path = resolve(folder, program + extension);
      if (isFolder(path) === false) return path;
    }
  }
  throw osError("ENOENT", "spawn", program);
}
