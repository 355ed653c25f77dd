// The calls that only this folder needs.
import type { Linked } from "../../base/bind-lazily.ts";
import { linkKernel32 } from "../kernel32.ts";

const SYMBOLS = {
  OpenProcess: "u32 i32 u32 -> u64",
  GetExitCodeProcess: "u64 buffer -> i32",
  GetProcessTimes: "u64 buffer buffer buffer buffer -> i32",
  RegisterWaitForSingleObject: "buffer u64 u64 u64 u32 u32 -> i32",
  UnregisterWaitEx: "u64 u64 -> i32",
  WaitForSingleObject: "u64 u32 -> u32",
} as const;

export const calls: Linked<typeof SYMBOLS> = /* @__PURE__ */ linkKernel32(SYMBOLS);

/** The rights to wait for a process and to ask about it. */
export const SYNCHRONIZE_AND_QUERY = 0x101000;
