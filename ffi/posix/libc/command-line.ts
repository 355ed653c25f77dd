import { isLinux } from "../abi/index.ts";
import { libc, readString } from "./index.ts";
import { linker } from "./link.ts";
import { readOwn } from "./procfs.ts";

/** The process's own arguments, which include the runtime's flags that Deno does not show. */
export function commandLine(): string[] {
  if (isLinux) return readOwn("cmdline").split("\0").slice(0, -1);
  const follow = (address: bigint): bigint => new BigUint64Array(linker().ffi.view(address, 8))[0] as bigint;
  const words: string[] = [];
  for (let slot = follow(libc._NSGetArgv()); follow(slot) !== 0n; slot += 8n) words.push(readString(follow(slot)));
  return words;
}
