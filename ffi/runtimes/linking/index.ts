// Calls native code through each runtime's FFI.

import { isBun, isDeno } from "../../base/host.ts";
import type { NativeFunction, Signature } from "./binding.ts";
import { openBunFfi } from "./bun.ts";
import { openDenoFfi } from "./deno.ts";
import { openNodeFfi } from "./node.ts";

/** Everything that differs between the runtimes' FFIs. */
export interface Ffi {
  /** Binds a function that `library` exports. */
  open(library: string, name: string, signature: Signature): NativeFunction;
  bind(address: bigint, signature: Signature): NativeFunction;
  /** Returns a view of native memory, without copying it. */
  view(address: bigint, size: number): ArrayBuffer;
  addressOf(bytes: ArrayBufferView): bigint;
  /** Returns the value that errno has now. Only some FFIs have a function for that. */
  readonly errno?: () => number;
}

export const openFfi: () => Ffi = isBun ? openBunFfi : isDeno ? openDenoFfi : openNodeFfi;
