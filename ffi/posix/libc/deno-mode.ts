// Reads the process's command line, which has the flags that Deno does not show to a program.

import { type DenoMode, readDenoMode } from "../../runtimes/deno-mode.ts";
import { lifecycle } from "../../runtimes/lifecycle/index.ts";
import { isLinux } from "../abi/index.ts";
import { libc, readString } from "./index.ts";
import { linker } from "./link.ts";
import { readOwn } from "./procfs.ts";

function commandLine(): string[] {
  if (isLinux) return readOwn("cmdline").split("\0").slice(0, -1);
  const follow = (address: bigint): bigint => new BigUint64Array(linker().ffi.view(address, 8))[0] as bigint;
  const words: string[] = [];
  for (let slot = follow(libc._NSGetArgv()); follow(slot) !== 0n; slot += 8n) words.push(readString(follow(slot)));
  return words;
}

let mode: DenoMode | undefined;

export function denoMode(): DenoMode {
  mode ??= readDenoMode(commandLine);
  return mode;
}

/** Calls `listener` if the program ends while its process goes on, as under `deno run --watch` and `deno test`. */
export function whenProcessOutlivesProgram(listener: () => void): void {
  if (denoMode().outlivesProgram) lifecycle.onTeardown(listener);
}
