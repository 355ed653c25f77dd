// Gives each thread of `deno test --parallel` a trampoline of its own. See ffi/trampoline/posix/features/parallel.c.

import { denoMode } from "../libc/deno-mode.ts";
import { isMainThread } from "../libc/index.ts";
import { link, linker } from "../libc/link.ts";
import { loadCopy } from "./load.ts";

const SYMBOLS = {
  find_copy: { args: ["buffer"], returns: "i32" },
  add_copy: { args: ["u64", "u64"], returns: "void" },
  sigaction: { args: ["u64", "i32", "buffer", "buffer"], returns: "i32" },
} as const;

export type Sigaction = (signum: number, action: Uint8Array | null, former: Uint8Array | null) => number;

/**
 * Call this once the first copy of the trampoline is loaded. If other programs may run beside this one, it makes the
 * linker use this thread's copy, and returns a `sigaction` that keeps them from replacing each other's handlers.
 */
export function joinParallelPrograms(prefix: string): Sigaction | undefined {
  if (!isMainThread() || !denoMode().isParallel) return undefined;
  const { lookup, prefer } = linker();
  // These functions are bound before `prefer` is called, so that they come from the first copy.
  const { find_copy, add_copy, sigaction } = link(SYMBOLS, prefix);
  const found = new BigUint64Array(1);
  const number = find_copy(found);
  const handle = number === 0 ? (found[0] as bigint) : loadCopy(number);
  prefer(handle);
  const copy = lookup(`${prefix}copy`);
  if (number !== 0) add_copy(copy, handle);
  return (signum, action, former) => sigaction(copy, signum, action, former);
}
