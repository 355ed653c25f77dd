import type { NativeFunction, Signature } from "./binding.ts";
import type { Ffi } from "./index.ts";

function describe({ args, returns }: Signature): Deno.ForeignFunction {
  return { parameters: args as Deno.NativeType[], result: returns };
}

export function pointer(address: bigint): Deno.PointerObject<never> {
  return Deno.UnsafePointer.create(address) as Deno.PointerObject<never>;
}

function view(address: bigint, size: number): ArrayBuffer {
  return Deno.UnsafePointerView.getArrayBuffer(pointer(address), size);
}

function bind(address: bigint, signature: Signature): NativeFunction {
  const bound = new Deno.UnsafeFnPointer(pointer(address), describe(signature));
  return bound.call.bind(bound) as NativeFunction;
}

function open(library: string, name: string, signature: Signature): NativeFunction {
  // The symbol is requested as a pointer, because requesting a function would start Deno's compiler for fast calls.
  const opened = Deno.dlopen(library, { address: { name, type: "pointer" } });
  const address = Deno.UnsafePointer.value(opened.symbols.address);
  // `deno test` would report an open library as a leak. The function stays valid, since Deno itself links to it.
  opened.close();
  return bind(address, signature);
}

export function openDenoFfi(): Ffi {
  return {
    open,
    bind,
    view,
    addressOf: (bytes) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes as Uint8Array<ArrayBuffer>)),
  };
}
