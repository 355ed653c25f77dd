// The calls that only this folder needs.
import { bindLazily, type Linked } from "../../base/bind-lazily.ts";
import { ffi } from "../kernel32.ts";

const SYMBOLS = {
  OpenProcess: { args: ["u32", "i32", "u32"], returns: "u64" },
  GetExitCodeProcess: { args: ["u64", "buffer"], returns: "i32" },
  GetProcessTimes: { args: ["u64", "buffer", "buffer", "buffer", "buffer"], returns: "i32" },
  RegisterWaitForSingleObject: { args: ["buffer", "u64", "u64", "u64", "u32", "u32"], returns: "i32" },
  UnregisterWaitEx: { args: ["u64", "u64"], returns: "i32" },
  WaitForSingleObject: { args: ["u64", "u32"], returns: "u32" },
} as const;

export const calls: Linked<typeof SYMBOLS> = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) =>
  ffi().open("kernel32.dll", name, signature),
);

/** The rights to wait for a process and to ask about it. */
export const SYNCHRONIZE_AND_QUERY = 0x101000;
