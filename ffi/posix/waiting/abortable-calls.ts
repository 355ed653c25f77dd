// Blocking system calls that a signal always interrupts, even if it arrives just before the call or is delivered to
// another thread. The comment on `struct thread` in ffi/trampoline/posix/state.h explains how.

import type { MustNotSleep } from "../../interface/waiting.ts";
import { SIZE, THREAD } from "../../trampoline/layout.ts";
import { C, isLinux, SYS } from "../abi/index.ts";
import { errnoOf, libc, osError } from "../libc/index.ts";
import { errno, linker } from "../libc/link.ts";
import { allocated, trampoline } from "../native/index.ts";

const EINTR = errnoOf("EINTR");
const EAGAIN = errnoOf("EAGAIN");
/** A value that is valid neither as a file descriptor nor as the nanoseconds of a timespec. */
const INVALID = 0x7fffffff;
/** The most bytes that Linux transfers in one call. */
const MAX_TRANSFER = 0x7ffff000;
/** A longer sleep is split into several calls. */
const MAX_SLEEP_MS = 86_400_000;

let scratchAddress = 0n;
let scratchWords = new Int32Array(0);

/**
 * Returns the buffer for a call's argument. It is native memory, because the signal handler writes to it and a worker
 * can be terminated during the call.
 */
function scratch(size: number): Int32Array {
  const { call, threadAddress } = trampoline();
  const rounded = (size + 4095) & ~4095;
  // The address is fetched every time, because another copy of the package may have reallocated the buffer.
  const address = allocated(call.scratch(threadAddress, rounded));
  if (address !== scratchAddress || scratchWords.byteLength < rounded) {
    scratchAddress = address;
    scratchWords = new Int32Array(linker().ffi.view(address, rounded));
  }
  return scratchWords;
}

/** A signal cancels `call` by setting `words[index]` to `value`. Returns the result, or the errno negated. */
function cancellable(
  words: Int32Array,
  index: number,
  value: number,
  restarts: boolean,
  mustNotSleep: MustNotSleep,
  call: () => number,
): number {
  const { thread } = trampoline();
  thread[THREAD.cancel_index] = index;
  thread[THREAD.cancel_value] = value;
  thread[THREAD.restarts] = restarts ? 1 : 0;
  Atomics.store(thread, THREAD.cancelled, 0);
  // This sets `in_call` and then checks for signals. The handler records its signal and then checks `in_call`, so at
  // least one side sees the other.
  Atomics.store(thread, THREAD.in_call, 1);
  if (mustNotSleep()) words[index] = value;
  const result = call();
  const outcome = result === -1 ? -errno() : result;
  Atomics.store(thread, THREAD.in_call, 0);
  return outcome;
}

/** Returns the file descriptor, or undefined if a signal interrupted the call. `path` ends in NUL and is not empty. */
export function tryOpen(
  path: Uint8Array,
  flags: number,
  mode: number,
  mustNotSleep: MustNotSleep,
  subject: string,
): number | undefined {
  const words = scratch(path.length);
  new Uint8Array(words.buffer).set(path);
  const { open } = libc;
  const result = cancellable(words, 0, 0, true, mustNotSleep, () => open(words, flags, mode));
  if (result >= 0) return result;
  if (result === -EINTR || words[0] === 0) return undefined;
  throw osError(-result, "open", subject);
}

/**
 * Returns the number of bytes transferred, or undefined if a signal interrupted the call. If `ifEmpty` is given, it is
 * returned in place of throwing EAGAIN.
 */
export function tryTransfer(
  syscall: "read" | "write",
  fd: number,
  bytes: ArrayBufferView,
  mustNotSleep: MustNotSleep,
  ifEmpty?: number,
): number | undefined {
  const length = Math.min(bytes.byteLength, MAX_TRANSFER);
  const words = scratch(16);
  // The argument is an iovec, whose length is set to 0 to cancel the call.
  new BigUint64Array(words.buffer).set([length === 0 ? 0n : linker().ffi.addressOf(bytes), BigInt(length)]);
  const transfer = syscall === "read" ? libc.readv : libc.writev;
  const result = cancellable(words, 2, 0, true, mustNotSleep, () => transfer(fd, words, 1));
  if (result === -EINTR || (result === 0 && words[2] !== length)) return undefined;
  if (result === -EAGAIN && ifEmpty !== undefined) return ifEmpty;
  if (result < 0) throw osError(-result, syscall, fd);
  return result;
}

function sleepable(ms: number): number {
  return Math.min(Math.max(ms, 0), MAX_SLEEP_MS);
}

function writeTimespec(words: Int32Array, ms: number): void {
  const nanoseconds = Math.ceil(sleepable(ms) * 1e6);
  words[0] = Math.floor(nanoseconds / 1e9);
  words[1] = 0;
  words[2] = nanoseconds % 1e9;
  words[3] = 0;
}

const pollTimeout = new Int32Array(new ArrayBuffer(16));

/** Waits for the events that `wanted` lists for each file descriptor. Returns those that happened, if any. */
export function tryPoll(
  wanted: ReadonlyMap<number, number>,
  timeoutMs: number,
  mustNotSleep: MustNotSleep,
): Map<number, number> {
  // The first pollfd is there to cancel the call: poll skips -1, and reports an invalid descriptor at once.
  // macOS only looks at an entry that asks for an event.
  const words = scratch((wanted.size + 1) * 8);
  words.set([-1, C.POLLIN, ...[...wanted].flat()]);
  const count = BigInt(wanted.size + 1);
  writeTimespec(pollTimeout, timeoutMs);
  const wholeMs = Math.ceil(sleepable(timeoutMs));
  const result = cancellable(words, 0, INVALID, false, mustNotSleep, () =>
    isLinux ? libc.ppoll(words, count, pollTimeout, null) : libc.poll(words, count, wholeMs),
  );
  if (result < 0 && result !== -EINTR) throw osError(-result, "poll");
  const happened = new Map<number, number>();
  for (let index = 2; result > 0 && index <= wanted.size * 2; index += 2) {
    const fd = words[index] as number;
    const events = (words[index + 1] as number) >>> 16;
    if (events & C.POLLNVAL) throw osError(errnoOf("EBADF"), "select", fd);
    if (events !== 0) happened.set(fd, events);
  }
  return happened;
}

const sigset = new BigUint64Array(new ArrayBuffer(8));
let awaited: BigUint64Array | undefined;

/**
 * Makes the trampoline wake this thread when one of `signals` becomes pending in the trampoline. The set is never
 * cleared, because a later blocking call that is woken for nothing just sleeps again.
 */
export function awaitHeld(signals: bigint): void {
  const { thread } = trampoline();
  awaited ??= new BigUint64Array(thread.buffer, 0, SIZE.thread / 8);
  Atomics.store(awaited, THREAD.awaited / 2, signals);
}

/** On Linux, accepts one of `signals` from the kernel and stores it in `siginfo`. Returns whether there was one. */
export function trySigtimedwait(
  signals: bigint,
  siginfo: Int32Array,
  timeoutMs: number,
  mustNotSleep: MustNotSleep,
): boolean {
  const words = scratch(16);
  writeTimespec(words, timeoutMs);
  sigset[0] = signals;
  // This avoids libc's wrapper, which may copy the timespec, and in glibc turns SI_TKILL into SI_USER.
  const result = cancellable(words, 2, INVALID, false, mustNotSleep, () =>
    libc.rt_sigtimedwait(SYS.rt_sigtimedwait, sigset, siginfo, words, 8n),
  );
  if (result > 0) return true;
  if (result === -EINTR || result === -EAGAIN || words[2] === INVALID) return false;
  throw osError(-result, "sigtimedwait");
}
