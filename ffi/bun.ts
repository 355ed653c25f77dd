import type { Adapter, NativeFunction, NativeType, Signature, Watcher } from "./adapter.ts";

/** The part of bun:ffi in use. Its own types would not resolve on Deno. */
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

// net.Socket on a descriptor is slower on Bun, and never fires in some versions.
function watch(fd: number, wake: () => void): Watcher {
  let socket: Bun.Socket | undefined;
  let alive = false;
  const keepAlive = (wanted: boolean): void => {
    alive = wanted;
    if (wanted) socket?.ref();
    else socket?.unref();
  };
  const open = (opened: Bun.Socket): void => {
    socket = opened;
    keepAlive(alive);
  };
  // Bun's types lack `fd`.
  void Bun.connect({ fd, socket: { open, data: wake } } as never);
  return { keepAlive, close: () => socket?.terminate() };
}

export function bunAdapter(): Adapter {
  const ffi = process.getBuiltinModule("bun:ffi") as unknown as BunFfi;
  return {
    isMainThread: Bun.isMainThread,
    open: (library, name, signature) =>
      ffi.dlopen(library, { [name]: describe(signature) }).symbols[name] as NativeFunction,
    bind: (address, signature) => ffi.CFunction({ ptr: Number(address), ...describe(signature) }),
    view: (address, size) => ffi.toArrayBuffer(Number(address), 0, size),
    addressOf: (bytes) => BigInt(ffi.ptr(bytes)),
    watch,
  };
}
