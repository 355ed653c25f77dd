// Calling native code, through each runtime's FFI.

import { isBun, isDeno } from "../../base/host.ts";
import type { NativeFunction, Signature } from "./binding.ts";
import { openBunFfi } from "./bun.ts";
import { openDenoFfi } from "./deno.ts";
import { openNodeFfi } from "./node.ts";

/** All that differs between the runtimes' FFIs. */
export interface Ffi {
  readonly isMainThread: boolean;
  /** Binds a function that `library` exports. */
  open(library: string, name: string, signature: Signature): NativeFunction;
  bind(address: bigint, signature: Signature): NativeFunction;
  /** Native memory, not copied. */
  view(address: bigint, size: number): ArrayBuffer;
  addressOf(bytes: ArrayBufferView): bigint;
  /** errno as the last call left it, where the FFI saves it. */
  readonly errno?: () => number;
}

export const openFfi: () => Ffi = isBun ? openBunFfi : isDeno ? openDenoFfi : openNodeFfi;
