import { offer, requireFeature, sending } from "../../ffi/index.ts";
import { describe, descriptor, INT_MIN, integer } from "../core/arguments.ts";
import { CTRL_BREAK_EVENT, CTRL_C_EVENT } from "../core/constants.ts";
import { checkSignals } from "../core/dispatch.ts";
import { toSignum } from "../core/names.ts";
import type { Signal } from "../core/types.ts";

const otherVersion = /* @__PURE__ */ offer({
  kill,
  sigqueue,
  pthreadSelf,
  pthreadKill,
  raiseSignal,
  pidfdOpen,
  pidfdSendSignal,
});

/**
 * Sends a signal to a process. Signal 0 only checks that the process exists. A `pid` of 0 or below names a process
 * group, as in kill(2).
 */
export function kill(pid: number, signal: Signal): void {
  if (otherVersion.kill) return void otherVersion.kill(pid, signal);
  integer(pid, "The pid", INT_MIN + 1);
  const isConsoleEvent = typeof signal === "number" && (signal === CTRL_C_EVENT || signal === CTRL_BREAK_EVENT);
  sending.kill(pid, isConsoleEvent ? signal : toSignum(signal, 0));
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
  if (otherVersion.sigqueue) return void otherVersion.sigqueue(pid, signal, value);
  requireFeature("sigqueue");
  integer(pid, "The pid");
  const signum = toSignum(signal, 0);
  sending.sigqueue(pid, signum, integer(value, "The value"));
}

/** Returns the calling thread's id, for {@link pthreadKill}. It can be posted to other threads. */
export function pthreadSelf(): bigint {
  if (otherVersion.pthreadSelf) return otherVersion.pthreadSelf();
  requireFeature("threads");
  return sending.currentThread();
}

/**
 * Sends a signal to one thread of this process. If the signal has a handler, the handler runs on the main thread, and a
 * worker that is the target has its current or next blocking call interrupted.
 *
 * Throws `OSError` ESRCH if the id did not come from {@link pthreadSelf}, or if its thread has exited. This call is a
 * safe point.
 */
export function pthreadKill(thread: bigint, signal: Signal): void {
  if (otherVersion.pthreadKill) return void otherVersion.pthreadKill(thread, signal);
  requireFeature("threads");
  if (typeof thread !== "bigint")
    throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${describe(thread)}.`);
  if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(`${describe(thread)} is not a thread id.`);
  sending.killThread(thread, toSignum(signal, 0));
  checkSignals();
}

/**
 * Sends a signal to the calling thread. This call is a safe point, so on the main thread the signal's handler runs
 * before the call returns, unless the signal is blocked.
 */
export function raiseSignal(signal: Signal): void {
  if (otherVersion.raiseSignal) return void otherVersion.raiseSignal(signal);
  sending.raise(toSignum(signal, 0));
  checkSignals();
}

/** Returns a file descriptor that refers to a process, and that is safe against reuse of the pid. Linux only. */
export function pidfdOpen(pid: number): number {
  if (otherVersion.pidfdOpen) return otherVersion.pidfdOpen(pid);
  requireFeature("pidfd");
  return sending.openPidfd(integer(pid, "The pid"));
}

/**
 * Sends a signal to the process that a file descriptor from {@link pidfdOpen} refers to. Throws `OSError` ESRCH if that
 * process is gone. `siginfo` must be null. Linux only.
 */
export function pidfdSendSignal(pidfd: number, signal: Signal, siginfo: null = null, flags = 0): void {
  if (otherVersion.pidfdSendSignal) return void otherVersion.pidfdSendSignal(pidfd, signal, siginfo, flags);
  requireFeature("pidfd");
  descriptor(pidfd);
  const signum = toSignum(signal, 0);
  if (siginfo !== null) throw new TypeError(`siginfo must be null, not ${describe(siginfo)}.`);
  integer(flags, "The flags", 0);
  sending.killPidfd(pidfd, signum, flags);
}
