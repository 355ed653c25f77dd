// Finds and binds the functions of libc and the trampoline.

import { UnsupportedError } from "../../base/errors.ts";
import { arch, os } from "../../base/host.ts";
import {
  bindLazily,
  type Linked,
  type NativeFunction,
  type NativeType,
  type Signature,
  type Table,
} from "../../runtimes/linking/binding.ts";
import { type Ffi, openFfi } from "../../runtimes/linking/index.ts";
import { bindSavingError, savedError } from "../../runtimes/linking/saved-errors.ts";
import { C, isLinux } from "../abi/index.ts";

interface Linker {
  readonly ffi: Ffi;
  /** Returns the address of a symbol in the process, or 0 if there is none. */
  lookup(name: string): bigint;
  /** Makes `lookup` try the library with this handle first. */
  prefer(handle: bigint): void;
  /** Returns the value that errno has now. */
  currentErrno(): number;
}

/** Encodes a string as UTF-8 with a NUL at its end. */
export function cString(text: string): Uint8Array {
  return new TextEncoder().encode(`${text}\0`);
}

function createLinker(): Linker {
  const ffi = openFfi();
  // musl's loader accepts this library name too.
  const library = isLinux ? "libdl.so.2" : "/usr/lib/libSystem.B.dylib";
  const dlsym = ffi.open(library, "dlsym", { args: ["u64", "buffer"], returns: "u64" }) as (
    handle: bigint,
    name: Uint8Array,
  ) => bigint;
  let preferred = 0n;
  const prefer = (handle: bigint): void => {
    preferred = handle;
  };
  const lookup = (name: string): bigint =>
    (preferred && dlsym(preferred, cString(name))) || dlsym(BigInt.asUintN(64, BigInt(C.RTLD_DEFAULT)), cString(name));
  if (ffi.errno) return { ffi, lookup, prefer, currentErrno: ffi.errno };
  // errno is read through a view of its memory, because another FFI call to fetch it could change it.
  const locate = ffi.bind(lookup(isLinux ? "__errno_location" : "__error"), { args: [], returns: "u64" });
  const errnoView = new Int32Array(ffi.view(locate() as bigint, 4));
  return { ffi, lookup, prefer, currentErrno: () => errnoView[0] as number };
}

let current: Linker | undefined;

export function linker(): Linker {
  current ??= createLinker();
  return current;
}

/** Whether libc can be called. That may be so although the trampoline has failed to load. */
export function isLinked(): boolean {
  return current !== undefined;
}

/** The address of the trampoline's function that saves errno, or 0 until the trampoline is loaded. */
let caller = 0n;

/** Makes all later calls of linked functions go through the trampoline's function at this address. */
export function callThrough(address: bigint): void {
  caller = address;
}

/**
 * Returns the errno of the last call to a linked function. Without the trampoline, the engine may have replaced the
 * value since that call.
 */
export function errno(): number {
  return caller === 0n ? linker().currentErrno() : savedError();
}

function bindWithErrno(address: bigint, signature: Signature): NativeFunction {
  const { ffi } = linker();
  if (caller !== 0n) return bindSavingError(ffi, caller, address, signature);
  const direct = ffi.bind(address, signature);
  let saving: NativeFunction | undefined;
  return (...args) => {
    if (caller === 0n) return direct(...args);
    saving ??= bindWithErrno(address, signature);
    return saving(...args);
  };
}

/** Apple's arm64 passes variadic arguments on the stack, so this fills the eight registers first. */
function bindVariadicOnAppleArm(address: bigint, { args, returns }: Signature): NativeFunction {
  const fixed = args.slice(0, -1);
  const filler = new Array<NativeType>(8 - fixed.length).fill("i32");
  const call = bindWithErrno(address, { args: [...fixed, ...filler, "u64"], returns }) as (
    ...values: unknown[]
  ) => unknown;
  return (...values: unknown[]) =>
    call(...values.slice(0, -1), ...filler.map(() => 0), BigInt(values.at(-1) as number));
}

/** Binds functions of libc, or with a `prefix` for their names, functions of the trampoline. */
export function link<Declarations extends Table>(table: Declarations, prefix = ""): Linked<Declarations> {
  return bindLazily(table, (symbol, declaration) => {
    const address = linker().lookup(prefix + symbol);
    if (address === 0n) throw new UnsupportedError(`This system's libc has no ${prefix}${symbol}.`);
    const usesStack = declaration.isVariadic && os === "darwin" && arch === "arm64";
    return usesStack ? bindVariadicOnAppleArm(address, declaration) : bindWithErrno(address, declaration);
  });
}
