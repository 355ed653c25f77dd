// JavaScript cannot trust the errno, or the result of GetLastError, that it reads after a native call. The engine may
// collect garbage or compile code before that read, and its own system calls then replace the value. A function is
// therefore called through ffi/trampoline/common/call.c, which saves the value at once.

import type { NativeFunction, NativeType, Signature } from "./binding.ts";
import type { Ffi } from "./index.ts";

/** How many arguments call.c passes on. */
const ARGUMENT_COUNT = 9;

/** This is `struct call`: the function's address, and then its error number. */
const record = /* @__PURE__ */ new BigUint64Array(/* @__PURE__ */ new ArrayBuffer(16));

/** Binds the function at `address`. `caller` is the address of the function in call.c. */
export function bindSavingError(ffi: Ffi, caller: bigint, address: bigint, signature: Signature): NativeFunction {
  const padding = new Array<number>(ARGUMENT_COUNT - signature.args.length).fill(0);
  const args: NativeType[] = ["buffer", ...signature.args, ...padding.map(() => "u32" as const)];
  const call = ffi.bind(caller, { args, returns: signature.returns }) as (...values: unknown[]) => unknown;
  return (...values: unknown[]) => {
    record[0] = address;
    return call(record, ...values, ...padding);
  };
}

/** Returns the error number of the last call to a function that `bindSavingError` has bound. */
export function savedError(): number {
  return Number(record[1]);
}
