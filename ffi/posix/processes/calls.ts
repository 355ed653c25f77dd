// The native calls and numbers that only this folder needs.
import { abi, isLinux } from "../abi/index.ts";
import { type Linked, link } from "../libc/link.ts";

const SYMBOLS = {
  waitid: "i32 i32 buffer i32 -> i32",
  getpid: "-> i32",
  getppid: "-> i32",
  getpgid: "i32 -> i32",
  tcsetpgrp: "i32 i32 -> i32",
  setrlimit: "i32 buffer -> i32",
  set_option: "prctl: i32 u64 -> i32",
  get_option: "prctl: i32 buffer -> i32",
  opendir: "buffer -> u64",
  readdir: "u64 -> u64",
  closedir: "u64 -> i32",
  atoi: "u64 -> i32",
  kqueue: "-> i32",
  kevent: "i32 buffer i32 buffer i32 buffer -> i32",

  // From processes.c, so the trampoline has to be loaded.
  sigwire2_fork_command: "buffer buffer buffer u64 buffer -> i32",
  sigwire2_fork_witness: "i32 i32 u64 u64 -> i32",
  sigwire2_watch_parent: "u32 u32 -> i32",
} as const;

export const calls: Linked<typeof SYMBOLS> = /* @__PURE__ */ link(SYMBOLS);

export const BOTH = { P_ALL: 0, P_PID: 1, WNOHANG: 1, WEXITED: 4, RLIMIT_CORE: 4 } as const;

export const LINUX = {
  WSTOPPED: 2,
  WCONTINUED: 8,
  WNOWAIT: 0x1000000,
  __WNOTHREAD: 0x20000000,
  P_PIDFD: 3,
  PR_SET_PDEATHSIG: 1,
  PR_SET_CHILD_SUBREAPER: 36,
  PR_GET_CHILD_SUBREAPER: 37,
} as const;

export const DIRENT_NAME_OFFSET = 19;

export const DARWIN = {
  WSTOPPED: 8,
  WCONTINUED: 0x10,
  WNOWAIT: 0x20,
  EVFILT_PROC: -5,
  EV_ADD: 1,
  NOTE_EXIT: 0x80000000,
} as const;

export function waitFlag(name: "WSTOPPED" | "WCONTINUED" | "WNOWAIT"): number {
  return (isLinux ? LINUX : DARWIN)[name];
}

/** What has become of a child. `code` is one of the CLD_ values, and `status` an exit code or a signal. */
export interface Change {
  readonly pid: number;
  readonly code: number;
  readonly status: number;
}

/** Calls `waitid`. Gives "none" if nothing has changed, and "unknown" if we have no such child. */
export function waitFor(idType: number, id: number, flags: number): Change | "none" | "unknown" {
  const info = new Int32Array(32);
  if (calls.waitid(idType, id, info, flags | BOTH.WNOHANG) !== 0) return "unknown";
  const { si_pid, si_code, si_status } = abi.siginfo;
  const [pid = 0, code = 0, status = 0] = [si_pid, si_code, si_status].map((offset) => info[offset / 4]);
  return pid === 0 ? "none" : { pid, code, status };
}
