import type { NativeFunction, NativeType, Signature } from "./binding.ts";
import type { Ffi } from "./index.ts";

/** The parts of bun:ffi that sigwire uses. Bun's own types would not resolve on Deno. */
interface BunFfi {
  dlopen(library: string, symbols: object): { symbols: Record<string, NativeFunction> };
  CFunction(definition: object): NativeFunction;
  toArrayBuffer(address: number, offset: number, size: number): ArrayBuffer;
  ptr(bytes: ArrayBufferView): number;
}

const TYPES: Record<NativeType, string> = { i32: "i32", u32: "u32", u64: "u64", buffer: "ptr", void: "void" };

function describe({ args, returns }: Signature): object {
  return { args: args.map((arg) => TYPES[arg]), returns: TYPES[returns] };
}

export function openBunFfi(): Ffi {
  const ffi = process.getBuiltinModule("bun:ffi") as unknown as BunFfi;
  return {
    open: (library, name, signature) =>
      ffi.dlopen(library, { [name]: describe(signature) }).symbols[name] as NativeFunction,
    bind: (address, signature) => ffi.CFunction({ ptr: Number(address), ...describe(signature) }),
    view: (address, size) => ffi.toArrayBuffer(Number(address), 0, size),
    addressOf: (bytes) => BigInt(ffi.ptr(bytes)),
  };
}
