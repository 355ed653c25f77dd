import type { NativeFunction, NativeType, Signature } from "./binding.ts";
import type { Ffi } from "./index.ts";
import { loadKoffi } from "./koffi.ts";

const TYPES: Record<NativeType, string> = {
  i32: "int32",
  u32: "uint32",
  u64: "uint64",
  buffer: "void *",
  void: "void",
};

/** koffi returns a uint64 as a number when it fits in one. */
function withBigintResult(call: NativeFunction, { returns }: Signature): NativeFunction {
  return returns === "u64" ? (...args) => BigInt(call(...args) as number | bigint) : call;
}

export function openNodeFfi(): Ffi {
  const koffi = loadKoffi();
  const types = ({ returns, args }: Signature): [string, string[]] => [TYPES[returns], args.map((arg) => TYPES[arg])];
  return {
    open: (library, name, signature) =>
      withBigintResult(koffi.load(library).func(name, ...types(signature)), signature),
    bind: (address, signature) => withBigintResult(koffi.decode(address, koffi.proto(...types(signature))), signature),
    view: (address, size) => koffi.view(address, size),
    addressOf: (bytes) => koffi.address(bytes),
    errno: () => koffi.errno(),
  };
}
