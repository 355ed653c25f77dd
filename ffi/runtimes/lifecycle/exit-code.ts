// Reads and sets the code that the process will exit with, without making Deno load `process`.

import { isDeno } from "../../base/host.ts";
import { hasProcess } from "../listeners/deno-process.ts";

/** Returns the code that the process would exit with now. */
export function currentExitCode(): number {
  return Number((isDeno ? Deno.exitCode : process.exitCode) ?? 0);
}

export function setExitCode(code: number): void {
  if (isDeno) Deno.exitCode = code;
  if (hasProcess()) process.exitCode = code;
}
