// The functions of kernel32 whose errors are reported. They are called through the DLL, and `savedError` gives the error.

import { bindLazily, type Linked } from "../runtimes/linking/binding.ts";
import { bindSavingError } from "../runtimes/linking/saved-errors.ts";
import { addressOf } from "./dll.ts";
import { addressIn, ffi, kernel32, wide } from "./kernel32.ts";

const SYMBOLS = {
  CreateEventW: { args: ["buffer", "i32", "i32", "buffer"], returns: "u64" },
  CreateFileW: { args: ["buffer", "u32", "u32", "buffer", "u32", "u32", "u64"], returns: "u64" },
  CreateNamedPipeW: { args: ["buffer", "u32", "u32", "u32", "u32", "u32", "u32", "buffer"], returns: "u64" },
} as const;

export const fallible: Linked<typeof SYMBOLS> = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) => {
  const address = addressIn(kernel32.GetModuleHandleW(wide("kernel32.dll")), name);
  return bindSavingError(ffi(), addressOf("call"), address, signature);
});
