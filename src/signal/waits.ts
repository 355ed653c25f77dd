import { C, isLinux } from "../../ffi/posix/abi/index.ts";
import { requireLinux } from "../../ffi/base/errors.ts";
import { changeThreadMask } from "../../ffi/posix/libc/sigset.ts";
import { loadSet, trampoline } from "../../ffi/trampoline/index.ts";
import { THREAD, WORD } from "../../ffi/trampoline/layout.ts";
import { awaitHeld, type Missed, tryPoll, trySigtimedwait } from "../../ffi/posix/waiting/abortable-calls.ts";
import { seconds as checkSeconds } from "../core/arguments.ts";
import { checkAfter, checkSignals, isDue } from "../core/dispatch.ts";
import { decodeInfo, SIGINFO } from "../../ffi/posix/signals/info.ts";
import { hold, maskable } from "./masks.ts";
import { toSet } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import { clearInterruption, deadline, isInterrupted, SLEEP, untilDone } from "./sleeping.ts";
import { state } from "../core/subscribers.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";

const NO_FDS: ReadonlyMap<number, number> = new Map();
const siginfo = new Int32Array(new ArrayBuffer(128));

function pauseWorker(): void {
  const { thread, words } = trampoline();
  const isOver = (): boolean => Atomics.load(thread, THREAD.pausing) === 0 || isInterrupted(SLEEP);
  Atomics.store(thread, THREAD.pausing, 1);
  Atomics.store(words, WORD.pausers, 1);
  while (!isOver()) tryPoll(NO_FDS, Number.POSITIVE_INFINITY, isOver);
  Atomics.store(thread, THREAD.pausing, 0);
  clearInterruption();
}

/**
 * Sleeps until a handler has run; one that is due already counts. In a worker, a signal from
 * {@link pthreadKill} ends it too. A safe point.
 */
export function pause(): void {
  if (!trampoline().isMainThread) {
    pauseWorker();
    return;
  }
  const before = state.delivered;
  for (checkSignals(); state.delivered === before; checkSignals()) tryPoll(NO_FDS, Number.POSITIVE_INFINITY, isDue);
}

/** macOS has no sigtimedwait. With the mask open, the trampoline catches the signals and holds them. */
function sleepUntilHeld(signals: bigint, timeoutMs: number, missed: Missed): void {
  const before = changeThreadMask(C.SIG_UNBLOCK, signals & loadSet("blocked"));
  tryPoll(NO_FDS, timeoutMs, missed);
  changeThreadMask(C.SIG_SETMASK, before);
}

function take(signals: bigint, syscall: string, seconds: number | undefined): SignalInfo | null {
  const { call } = trampoline();
  const left = deadline(seconds);
  const isHeld = (): boolean => (loadSet("held") & signals) !== 0n;
  return untilDone(syscall, SLEEP, (missed) => {
    // Each time round, because a handler may have waited for something else.
    awaitHeld(signals);
    if (isHeld() && call.take(signals, siginfo) !== 0) return decodeInfo(siginfo, 0, SIGINFO);
    const timeoutMs = left();
    // Once the time is up there is one last look, which no other signal may cut short.
    const isLast = timeoutMs <= 0;
    const wake = (): boolean => isHeld() || (!isLast && missed());
    if (!isLinux) sleepUntilHeld(signals, timeoutMs, wake);
    else if (trySigtimedwait(signals, siginfo, timeoutMs, wake)) return decodeInfo(siginfo, 0, SIGINFO);
    return isLast && !isHeld() ? null : undefined;
  });
}

function wait(signals: SignalSet, syscall: string, seconds?: number): SignalInfo | null {
  const set = maskable(toSet(signals));
  const { isMainThread } = trampoline();
  if (isMainThread) becomeOwner(`${syscall}()`);
  // Signals that the caller has not blocked are held for as long as the wait lasts.
  const release = isMainThread && (set & ~state.explicit) !== 0n ? hold(set & ~state.explicit) : undefined;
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
 * Sleeps until one of `signals` is pending, and takes it, so that its handler does not run. Handlers of
 * other signals run meanwhile. Block the signals first, or one that comes before the call gets its usual
 * action. Returns the signal's number. A safe point.
 */
export function sigwait(signals: SignalSet): number {
  return (wait(signals, "sigwait") as SignalInfo).signum;
}

/**
 * Like {@link sigwait}, but tells who sent the signal. Linux only.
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
  requireLinux("sigwaitinfo", "sigwait or waitFor");
  return wait(signals, "sigwaitinfo") as SignalInfo;
}

/** Like {@link sigwaitinfo}, but returns null once `seconds` have passed; 0 only looks. Linux only. */
export function sigtimedwait(signals: SignalSet, seconds: number): SignalInfo | null {
  requireLinux("sigtimedwait", "waitFor with timeoutMs");
  return wait(signals, "sigtimedwait", checkSeconds(seconds, "The timeout"));
}
