// The functions of kernel32 whose errors are reported. They are called through the DLL, and `savedError` gives the error.

import { bindLazily, type Linked } from "../runtimes/linking/binding.ts";
import { bindSavingError } from "../runtimes/linking/saved-errors.ts";
import { addressOf } from "./dll.ts";
import { addressIn, ffi, kernel32, wide } from "./kernel32.ts";

const SYMBOLS = {
  CreateEventW: { args: ["buffer", "i32", "i32", "buffer"], returns: "u64" },
  CreateFileW: { args: ["buffer", "u32", "u32", "buffer", "u32", "u32", "u64"], returns: "u64" },
  CreateNamedPipeW: { args: ["buffer", "u32", "u32", "u32", "u32", "u32", "u32", "buffer"], returns: "u64" },
  CreateJobObjectW: { args: ["buffer", "buffer"], returns: "u64" },
  CreateToolhelp32Snapshot: { args: ["u32", "u32"], returns: "u64" },
  OpenProcess: { args: ["u32", "i32", "u32"], returns: "u64" },
  AssignProcessToJobObject: { args: ["u64", "u64"], returns: "i32" },
  SetInformationJobObject: { args: ["u64", "i32", "buffer", "u32"], returns: "i32" },
} as const;

export const fallible: Linked<typeof SYMBOLS> = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) => {
  const address = addressIn(kernel32.GetModuleHandleW(wide("kernel32.dll")), name);
  return bindSavingError(ffi(), addressOf("call"), address, signature);
});
