import { catching, offer, requireFeature, type SignalBits, waiting } from "../../ffi/index.ts";
import { seconds as checkSeconds } from "../core/arguments.ts";
import { blockable, hold, maskedSignals } from "../core/blocked.ts";
import { checkAfter, checkSignals, deliveredCount, isDue } from "../core/dispatch.ts";
import { toSet } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { deadline, untilDone } from "./sleeping.ts";

const otherVersion = /* @__PURE__ */ offer({ pause, sigwait, sigwaitinfo, sigtimedwait });

/**
 * Sleeps until a handler has run. This call is a safe point, so it returns at once if it runs the handler of a signal
 * that was already waiting. In a worker, a signal from {@link pthreadKill} also ends the sleep.
 */
export function pause(): void {
  if (otherVersion.pause) return void otherVersion.pause();
  if (!catching.isMainThread()) {
    waiting.pauseWorker();
    return;
  }
  const before = deliveredCount();
  for (checkSignals(); deliveredCount() === before; checkSignals()) waiting.sleep(Number.POSITIVE_INFINITY, isDue);
}

function take(signals: SignalBits, syscall: string, seconds: number | undefined): SignalInfo | null {
  const left = deadline(seconds);
  return untilDone(syscall, "sleep", (mustNotSleep) => {
    const timeoutMs = left();
    return waiting.takeSignal(signals, timeoutMs, mustNotSleep) ?? (timeoutMs <= 0 ? null : undefined);
  });
}

function wait(signals: SignalSet, syscall: string, seconds?: number): SignalInfo | null {
  const set = blockable(toSet(signals));
  const isMainThread = catching.isMainThread();
  if (isMainThread) becomeOwner(`${syscall}()`);
  // Signals that the caller has not blocked are deferred during the wait, so that the wait can accept them.
  const unmasked = set & ~maskedSignals();
  const release = isMainThread && unmasked !== 0n ? hold(unmasked) : undefined;
  let info: SignalInfo | null;
  try {
    info = take(set, syscall, seconds);
  } finally {
    release?.();
  }
  if (info !== null) return checkAfter(info);
  checkSignals();
  return null;
}

/**
 * Sleeps until one of `signals` is pending, accepts it so that its handler does not run, and returns its number. Block
 * the signals first, because otherwise a signal that arrives before the call gets its usual action.
 *
 * This call is a safe point, so the handlers of other signals run while it waits.
 */
export function sigwait(signals: SignalSet): number {
  if (otherVersion.sigwait) return otherVersion.sigwait(signals);
  requireFeature("sigwait");
  return (wait(signals, "sigwait") as SignalInfo).signum;
}

/**
 * Works like {@link sigwait}, but returns the signal's details, including its sender. Linux only.
 *
 * @example
 * ```ts
 * import { raiseSignal, SIG_BLOCK, sigprocmask, sigwaitinfo } from "sigwire";
 * sigprocmask(SIG_BLOCK, "SIGUSR2");
 * raiseSignal("SIGUSR2");
 * sigwaitinfo("SIGUSR2").pid; // this process's
 * ```
 */
export function sigwaitinfo(signals: SignalSet): SignalInfo {
  if (otherVersion.sigwaitinfo) return otherVersion.sigwaitinfo(signals);
  requireFeature("sigwaitinfo");
  return wait(signals, "sigwaitinfo") as SignalInfo;
}

/**
 * Works like {@link sigwaitinfo}, but returns null once `seconds` have passed. With 0 seconds, it checks for a pending
 * signal without waiting. Linux only.
 */
export function sigtimedwait(signals: SignalSet, seconds: number): SignalInfo | null {
  if (otherVersion.sigtimedwait) return otherVersion.sigtimedwait(signals, seconds);
  requireFeature("sigtimedwait");
  return wait(signals, "sigtimedwait", checkSeconds(seconds, "The timeout"));
}
