import { SYS } from "../../ffi/posix/abi/index.ts";
import { requireLinux, requirePlatform } from "../../ffi/base/errors.ts";
import { shareWithFs } from "../../ffi/runtimes/deno/descriptors.ts";
import { check, errnoOf, libc, osError } from "../../ffi/posix/libc/index.ts";
import { trampoline } from "../../ffi/trampoline/index.ts";
import { describe, descriptor, INT_MIN, integer } from "../core/arguments.ts";
import { checkSignals } from "../core/dispatch.ts";
import { isValid, toSignum } from "../core/names.ts";
import { refuseReserved } from "../../ffi/posix/signals/installing.ts";
import type { Signal } from "../core/types.ts";

/**
 * Sends a signal to a process. Signal 0 only tests that it is there. A `pid` of 0 or below names a
 * process group, as in kill(2).
 */
export function kill(pid: number, signal: Signal): void {
  integer(pid, "The pid", INT_MIN + 1);
  check(libc.kill(pid, toSignum(signal, 0)), "kill", pid);
}

/**
 * Sends a signal with a signed 32-bit payload, which arrives as `info.value`. Throws `OSError` EAGAIN
 * when the receiver's queue is full. Linux only.
 *
 * @example
 * ```ts
 * import { sigqueue, waitFor } from "sigwire";
 * const arrival = waitFor("SIGRTMIN+1");
 * sigqueue(process.pid, "SIGRTMIN+1", 42);
 * (await arrival).value; // 42
 * ```
 */
export function sigqueue(pid: number, signal: Signal, value: number): void {
  requireLinux("sigqueue", "kill");
  integer(pid, "The pid");
  const signum = toSignum(signal, 0);
  check(libc.sigqueue(pid, signum, BigInt(integer(value, "The value") >>> 0)), "sigqueue", pid);
}

/** Returns the calling thread's id, for {@link pthreadKill}. It can be posted to other threads. */
export function pthreadSelf(): bigint {
  // Loading the trampoline registers the thread.
  trampoline();
  return libc.pthread_self();
}

function sendToThread(thread: bigint, signal: Signal, syscall: string): void {
  const signum = toSignum(signal, 0);
  if (signum !== 0) refuseReserved(signum);
  const error = signum === 0 || isValid(signum) ? trampoline().call.thread_kill(thread, signum) : errnoOf("EINVAL");
  if (error !== 0) throw osError(error, syscall);
  checkSignals();
}

/**
 * Sends a signal to one thread of this process. If the signal has a handler, that runs on the main
 * thread, and the blocking call that a worker is in (or makes next) ends. An id that is not from
 * {@link pthreadSelf}, or whose thread has ended, gives `OSError` ESRCH. A safe point.
 */
export function pthreadKill(thread: bigint, signal: Signal): void {
  requirePlatform();
  if (typeof thread !== "bigint")
    throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${describe(thread)}.`);
  if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(`${thread} is not a thread id.`);
  sendToThread(thread, signal, "pthread_kill");
}

/** Sends a signal to the calling thread. On the main thread, its handler has run when this returns. */
export function raiseSignal(signal: Signal): void {
  sendToThread(pthreadSelf(), signal, "raise");
}

/** Returns a descriptor that names a process even after its pid is used again. Linux only. */
export function pidfdOpen(pid: number): number {
  requireLinux("pidfd", "kill");
  return shareWithFs(check(libc.pidfd_open(SYS.pidfd_open, integer(pid, "The pid"), 0), "pidfd_open", pid));
}

/**
 * Sends a signal to the process behind a descriptor from {@link pidfdOpen}; `OSError` ESRCH if it has
 * gone. `siginfo` must be null. Linux only.
 */
export function pidfdSendSignal(pidfd: number, signal: Signal, siginfo: null = null, flags = 0): void {
  requireLinux("pidfd", "kill");
  descriptor(pidfd);
  const signum = toSignum(signal, 0);
  if (siginfo !== null) throw new TypeError(`siginfo must be null, not ${describe(siginfo)}.`);
  integer(flags, "The flags", 0);
  check(libc.pidfd_send_signal(SYS.pidfd_send_signal, pidfd, signum, null, flags), "pidfd_send_signal", pidfd);
}
