import { OSError } from "../../base/errors.ts";
import { abi } from "../abi/index.ts";
import { type Linked, link, linker } from "./link.ts";

// Sizes are capped below 2^31 by the callers, so a ssize_t result is read as an i32.
const SYMBOLS = {
  sigaction: "i32 buffer buffer -> i32",
  sigprocmask: "i32 buffer buffer -> i32",
  pthread_sigmask: "i32 buffer buffer -> i32",
  sigpending: "buffer -> i32",
  signalfd: "i32 buffer i32 -> i32",
  strsignal: "i32 -> u64",
  alarm: "u32 -> u32",
  setitimer: "i32 buffer buffer -> i32",
  getitimer: "i32 buffer -> i32",
  kill: "i32 i32 -> i32",
  raise: "i32 -> i32",
  sigqueue: "i32 i32 u64 -> i32",
  pthread_self: "-> u64",

  open: "buffer i32 ... u32 -> i32",
  fcntl: "i32 i32 ... i32 -> i32",
  dup2: "i32 i32 -> i32",
  close: "i32 -> i32",
  read: "i32 buffer u64 -> i32",
  write: "i32 buffer u64 -> i32",
  readv: "i32 buffer i32 -> i32",
  writev: "i32 buffer i32 -> i32",
  poll: "buffer u64 i32 -> i32",
  ppoll: "buffer u64 buffer buffer -> i32",
  select: "i32 buffer buffer buffer buffer -> i32",
  // macOS's version that takes descriptors of any number.
  select$DARWIN_EXTSN: "i32 buffer buffer buffer buffer -> i32",
  pipe: "buffer -> i32",
  pipe2: "buffer i32 -> i32",
  socketpair: "i32 i32 i32 buffer -> i32",
  mkfifo: "buffer u32 -> i32",
  mkdtemp: "buffer -> u64",
  access: "buffer i32 -> i32",
  remove: "buffer -> i32",
  readlink: "buffer buffer u64 -> i32",

  tcgetattr: "i32 buffer -> i32",
  tcsetattr: "i32 i32 buffer -> i32",
  tcgetpgrp: "i32 -> i32",
  getpgrp: "-> i32",

  dlopen: "buffer i32 -> u64",
  dlerror: "-> u64",
  confstr: "i32 buffer u64 -> i32",
  _NSGetArgv: "-> u64",
  calloc: "u64 u64 -> u64",
  strerror: "i32 -> u64",
  strlen: "u64 -> i32",

  // Linux system calls; the first argument is the call's number.
  rt_sigaction: "syscall: i32 i32 buffer buffer u64 -> i32",
  rt_sigtimedwait: "syscall: i32 buffer buffer buffer u64 -> i32",
  memfd_create: "syscall: i32 buffer u32 -> i32",
  pidfd_open: "syscall: i32 i32 u32 -> i32",
  pidfd_send_signal: "syscall: i32 i32 i32 buffer u32 -> i32",
} as const;

export const libc: Linked<typeof SYMBOLS> = link(SYMBOLS);

const errnoNames: readonly string[] = abi.errnos.split(" ");

/** What the last libc call left in errno. Read it before anything else is called. */
export function errno(): number {
  return linker().errno();
}

/** @rare */
export function errnoOf(code: string): number {
  return errnoNames.indexOf(code) + 1;
}

/** @rare */
export function readString(address: bigint): string {
  const length = address === 0n ? 0 : libc.strlen(address);
  return length === 0 ? "" : new TextDecoder().decode(linker().ffi.view(address, length));
}

/** `subject` says what the call was about, such as a path. @rare */
export function osError(number: number, syscall: string, subject?: unknown): OSError {
  const code = errnoNames[number - 1] ?? "UNKNOWN";
  const call = subject === undefined ? syscall : `${syscall} ${subject}`;
  return new OSError(`${code}: ${readString(libc.strerror(number))}, ${call}`, { code, errno: number, syscall });
}

/** The error of the last libc call. */
export function lastError(syscall: string, subject?: unknown): OSError {
  // In a statement of its own: getting hold of a `@rare` function can evaluate code, which can change errno.
  const number = errno();
  return osError(number, syscall, subject);
}

/** Passes on the result of a call that returns -1 and sets errno when it fails. */
export function check(result: number, syscall: string, subject?: unknown): number {
  if (result === -1) throw lastError(syscall, subject);
  return result;
}
