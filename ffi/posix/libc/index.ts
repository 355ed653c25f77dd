import { describeCall, OSError } from "../../base/errors.ts";
import { isMainThread as isMainThreadOfRuntime, runtime } from "../../base/host.ts";
import type { Linked } from "../../runtimes/linking/binding.ts";
import { abi, isLinux, SYS } from "../abi/index.ts";
import { errno, link, linker } from "./link.ts";

// Sizes are capped below 2^31 by the callers, so a ssize_t result is read as an i32.
const SYMBOLS = {
  sigaction: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  sigprocmask: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  pthread_sigmask: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  sigpending: { args: ["buffer"], returns: "i32" },
  signalfd: { args: ["i32", "buffer", "i32"], returns: "i32" },
  strsignal: { args: ["i32"], returns: "u64" },
  alarm: { args: ["u32"], returns: "u32" },
  setitimer: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  getitimer: { args: ["i32", "buffer"], returns: "i32" },
  clock_gettime: { args: ["i32", "buffer"], returns: "i32" },
  kill: { args: ["i32", "i32"], returns: "i32" },
  raise: { args: ["i32"], returns: "i32" },
  sigqueue: { args: ["i32", "i32", "u64"], returns: "i32" },
  pthread_self: { args: [], returns: "u64" },
  pthread_main_np: { args: [], returns: "i32" },

  open: { args: ["buffer", "i32", "u32"], returns: "i32", isVariadic: true },
  fcntl: { args: ["i32", "i32", "i32"], returns: "i32", isVariadic: true },
  dup2: { args: ["i32", "i32"], returns: "i32" },
  close: { args: ["i32"], returns: "i32" },
  read: { args: ["i32", "buffer", "u64"], returns: "i32" },
  write: { args: ["i32", "buffer", "u64"], returns: "i32" },
  readv: { args: ["i32", "buffer", "i32"], returns: "i32" },
  writev: { args: ["i32", "buffer", "i32"], returns: "i32" },
  poll: { args: ["buffer", "u64", "i32"], returns: "i32" },
  ppoll: { args: ["buffer", "u64", "buffer", "buffer"], returns: "i32" },
  select: { args: ["i32", "buffer", "buffer", "buffer", "buffer"], returns: "i32" },
  // This is the macOS variant of select that has no upper limit on file descriptors.
  select$DARWIN_EXTSN: { args: ["i32", "buffer", "buffer", "buffer", "buffer"], returns: "i32" },
  pipe: { args: ["buffer"], returns: "i32" },
  pipe2: { args: ["buffer", "i32"], returns: "i32" },
  socketpair: { args: ["i32", "i32", "i32", "buffer"], returns: "i32" },
  mkfifo: { args: ["buffer", "u32"], returns: "i32" },
  mkdtemp: { args: ["buffer"], returns: "u64" },
  access: { args: ["buffer", "i32"], returns: "i32" },
  remove: { args: ["buffer"], returns: "i32" },
  readlink: { args: ["buffer", "buffer", "u64"], returns: "i32" },

  tcgetattr: { args: ["i32", "buffer"], returns: "i32" },
  tcsetattr: { args: ["i32", "i32", "buffer"], returns: "i32" },
  tcgetpgrp: { args: ["i32"], returns: "i32" },
  getpgrp: { args: [], returns: "i32" },

  dlopen: { args: ["buffer", "i32"], returns: "u64" },
  dlerror: { args: [], returns: "u64" },
  confstr: { args: ["i32", "buffer", "u64"], returns: "i32" },
  _NSGetArgv: { args: [], returns: "u64" },
  calloc: { args: ["u64", "u64"], returns: "u64" },
  strerror: { args: ["i32"], returns: "u64" },
  strlen: { args: ["u64"], returns: "i32" },

  // These are raw Linux system calls. The first argument is the number of the call.
  rt_sigaction: { args: ["i32", "i32", "buffer", "buffer", "u64"], returns: "i32", symbol: "syscall" },
  rt_sigtimedwait: { args: ["i32", "buffer", "buffer", "buffer", "u64"], returns: "i32", symbol: "syscall" },
  gettid: { args: ["i32"], returns: "i32", symbol: "syscall" },
  memfd_create: { args: ["i32", "buffer", "u32"], returns: "i32", symbol: "syscall" },
  pidfd_open: { args: ["i32", "i32", "u32"], returns: "i32", symbol: "syscall" },
  pidfd_send_signal: { args: ["i32", "i32", "i32", "buffer", "u32"], returns: "i32", symbol: "syscall" },
} as const;

export const libc: Linked<typeof SYMBOLS> = /* @__PURE__ */ link(SYMBOLS);

/** Whether the calling thread runs the main script, and not a worker. */
export function isMainThread(): boolean {
  if (runtime !== "node") return isMainThreadOfRuntime();
  // Node runs the main script on the process's first thread. Loading node:worker_threads to ask would take 2 ms.
  return isLinux ? libc.gettid(SYS.gettid) === process.pid : libc.pthread_main_np() !== 0;
}

const errnoNames: readonly string[] = abi.errnos.split(" ");

export function errnoOf(code: string): number {
  return errnoNames.indexOf(code) + 1;
}

/** Whether the last libc call failed because the process or the system had no descriptor left. */
export function lackedDescriptor(): boolean {
  return /^E[MN]FILE$/.test(errnoNames[errno() - 1] ?? "");
}

export function readString(address: bigint): string {
  const length = address === 0n ? 0 : libc.strlen(address);
  return length === 0 ? "" : new TextDecoder().decode(linker().ffi.view(address, length));
}

/** `subject` says what the call was about, such as a path. */
export function osError(number: number, syscall: string, subject?: unknown): OSError {
  const code = errnoNames[number - 1] ?? "UNKNOWN";
  const call = describeCall(syscall, subject);
  return new OSError(`${code}: ${readString(libc.strerror(number))}, ${call}`, { code, errno: number, syscall });
}

/** Returns the error of the last libc call. */
export function lastError(syscall: string, subject?: unknown): OSError {
  return osError(errno(), syscall, subject);
}

/** Returns the result of a libc call, or throws the error in errno if the result is -1. */
export function check(result: number, syscall: string, subject?: unknown): number {
  if (result === -1) throw lastError(syscall, subject);
  return result;
}
