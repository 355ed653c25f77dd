// Calling native code, through each runtime's FFI.
import { forRuntime } from "../base/host.ts";
import { openBunFfi } from "./bun/linking.ts";
import { openDenoFfi } from "./deno/linking.ts";
import { openNodeFfi } from "./node/linking.ts";

/** What crosses the FFI boundary: `u64` is also an address, and `buffer` is JavaScript's memory. */
export type NativeType = "i32" | "u32" | "u64" | "buffer" | "void";

export interface Signature {
  readonly args: readonly NativeType[];
  readonly returns: NativeType;
}

export type NativeFunction = (...args: never[]) => unknown;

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

export const openFfi: () => Ffi = forRuntime({ bun: openBunFfi, deno: openDenoFfi, node: openNodeFfi });
