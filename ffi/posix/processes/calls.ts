// The native functions and constants that only this folder needs.

import type { Linked } from "../../runtimes/linking/binding.ts";
import { abi, isLinux } from "../abi/index.ts";
import { lackedDescriptor } from "../libc/index.ts";
import { cString, link } from "../libc/link.ts";

const SYMBOLS = {
  waitid: { args: ["i32", "i32", "buffer", "i32"], returns: "i32" },
  getpid: { args: [], returns: "i32" },
  getppid: { args: [], returns: "i32" },
  getpgid: { args: ["i32"], returns: "i32" },
  setpgid: { args: ["i32", "i32"], returns: "i32" },
  tcsetpgrp: { args: ["i32", "i32"], returns: "i32" },
  setrlimit: { args: ["i32", "buffer"], returns: "i32" },
  prlimit: { args: ["i32", "i32", "buffer", "buffer"], returns: "i32" },
  mmap: { args: ["u64", "u64", "i32", "i32", "i32", "u64"], returns: "u64" },
  shutdown: { args: ["i32", "i32"], returns: "i32" },
  lseek: { args: ["i32", "u64", "i32"], returns: "u64" },
  set_option: { args: ["i32", "u64"], returns: "i32", symbol: "prctl" },
  get_option: { args: ["i32", "buffer"], returns: "i32", symbol: "prctl" },
  opendir: { args: ["buffer"], returns: "u64" },
  readdir: { args: ["u64"], returns: "u64" },
  closedir: { args: ["u64"], returns: "i32" },
  atoi: { args: ["u64"], returns: "i32" },
  kqueue: { args: [], returns: "i32" },
  kevent: { args: ["i32", "buffer", "i32", "buffer", "i32", "buffer"], returns: "i32" },
} as const;

export const calls: Linked<typeof SYMBOLS> = /* @__PURE__ */ link(SYMBOLS);

export const BOTH = {
  P_ALL: 0,
  P_PID: 1,
  WNOHANG: 1,
  WEXITED: 4,
  RLIMIT_CORE: 4,
  PROT_READ: 1,
  PROT_WRITE: 2,
  MAP_SHARED: 1,
  SHUT_RD: 0,
  SEEK_CUR: 1,
} as const;

export const LINUX = {
  WSTOPPED: 2,
  WCONTINUED: 8,
  WNOWAIT: 0x1000000,
  __WNOTHREAD: 0x20000000,
  P_PIDFD: 3,
  RLIMIT_RSS: 5,
  MAP_ANON: 0x20,
  PR_SET_PDEATHSIG: 1,
  PR_SET_CHILD_SUBREAPER: 36,
  PR_GET_CHILD_SUBREAPER: 37,
} as const;

export const DIRENT_NAME_OFFSET = 19;

export const DARWIN = {
  WSTOPPED: 8,
  WCONTINUED: 0x10,
  WNOWAIT: 0x20,
  MAP_ANON: 0x1000,
  EVFILT_PROC: -5,
  EV_ADD: 1,
  NOTE_EXIT: 0x80000000,
} as const;

export function waitFlag(name: "WSTOPPED" | "WCONTINUED" | "WNOWAIT"): number {
  return (isLinux ? LINUX : DARWIN)[name];
}

/** A change in a child's state. `code` is one of the CLD_ values, and `status` is an exit code or a signal. */
export interface Change {
  readonly pid: number;
  readonly code: number;
  readonly status: number;
}

/** Calls `waitid` without blocking. Returns "none" if nothing has changed, and "unknown" if there is no such child. */
export function waitFor(idType: number, id: number, flags: number): Change | "none" | "unknown" {
  const info = new Int32Array(32);
  if (calls.waitid(idType, id, info, flags | BOTH.WNOHANG) !== 0) return "unknown";
  const { si_pid, si_code, si_status } = abi.siginfo;
  const [pid = 0, code = 0, status = 0] = [si_pid, si_code, si_status].map((offset) => info[offset / 4]);
  return pid === 0 ? "none" : { pid, code, status };
}

/**
 * Returns the entries of a folder whose names are positive numbers. The list is empty if the folder is not available,
 * and undefined if there is no descriptor left to read it.
 */
export function numbersIn(path: string): number[] | undefined {
  const folder = calls.opendir(cString(path));
  if (folder === 0n) return lackedDescriptor() ? undefined : [];
  const numbers: number[] = [];
  for (let entry = calls.readdir(folder); entry !== 0n; entry = calls.readdir(folder)) {
    numbers.push(calls.atoi(entry + BigInt(DIRENT_NAME_OFFSET)));
  }
  calls.closedir(folder);
  return numbers.filter((number) => number > 0);
}
