// Finds out, without FFI, whether a runtime on Linux was built for musl or for glibc.

import { builtin, isBun, isDeno } from "../base/host.ts";

/** The start of an ELF executable holds the path of its dynamic loader. */
function namesMuslLoader(): boolean {
  try {
    const fs = builtin("fs");
    const start = Buffer.alloc(4096);
    const fd = fs.openSync(process.execPath, "r");
    fs.readSync(fd, start, 0, start.length, 0);
    fs.closeSync(fd);
    return start.includes("/ld-musl-");
  } catch {
    return false;
  }
}

let isNodeForMusl: boolean | undefined;

export function usesMusl(): boolean {
  if (isDeno) return Deno.build.env === "musl";
  if (isBun) return process.release.sourceUrl?.includes("-musl") ?? false;
  isNodeForMusl ??= namesMuslLoader();
  return isNodeForMusl;
}
