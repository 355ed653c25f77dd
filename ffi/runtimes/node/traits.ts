import { builtin } from "../../base/host.ts";
import type { Traits } from "../traits.ts";

/** Goes by the loader that the executable names. */
function namesMuslLoader(): boolean {
  try {
    const fs = builtin("fs");
    const start = new Uint8Array(4096);
    const fd = fs.openSync(process.execPath, "r");
    fs.readSync(fd, start, 0, start.length, 0);
    fs.closeSync(fd);
    return Reflect.apply(String.fromCharCode, undefined, start).includes("/ld-musl-");
  } catch {
    return false;
  }
}

let isMusl: boolean | undefined;

function usesMusl(): boolean {
  isMusl ??= namesMuslLoader();
  return isMusl;
}

export const nodeTraits: Traits = {
  liftsMasks: false,
  clearsChildMasks: true,
  hasOneShotHandler: true,
  usesMusl,
  reloadsByExec: () => false,
};
