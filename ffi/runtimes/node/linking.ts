import { arch, builtin, os } from "../../base/host.ts";
import { syscalls } from "../../posix/abi/linux.ts";
import type { Ffi, NativeFunction, NativeType, Signature } from "../linking.ts";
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
  const ask = (name: string, ...args: number[]): unknown =>
    koffi.load(null).func(
      name,
      "int",
      args.map(() => "long"),
    )(...(args as never[]));
  return {
    // Loading node:worker_threads for this would add a third to the start-up time.
    isMainThread:
      os === "linux"
        ? ask("syscall", syscalls[arch === "x64" ? "x64" : "arm64"].gettid) === process.pid
        : os === "win32"
          ? builtin("worker_threads").isMainThread
          : ask("pthread_main_np") !== 0,
    open: (library, name, signature) =>
      withBigintResult(koffi.load(library).func(name, ...types(signature)), signature),
    bind: (address, signature) => withBigintResult(koffi.decode(address, koffi.proto(...types(signature))), signature),
    view: (address, size) => koffi.view(address, size),
    addressOf: (bytes) => koffi.address(bytes),
    errno: () => koffi.errno(),
  };
}
