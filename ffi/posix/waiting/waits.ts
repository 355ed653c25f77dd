import type { SignalInfo } from "../../interface/values.ts";
import type { CallKind, MustNotSleep, Waiting } from "../../interface/waiting.ts";
import { THREAD, WORD } from "../../trampoline/layout.ts";
import { C, isLinux } from "../abi/index.ts";
import { check, libc } from "../libc/index.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { loadSet, trampoline } from "../native/index.ts";
import { decodeInfo, SIGINFO } from "../signals/info.ts";
import { awaitHeld, tryPoll, trySigtimedwait } from "./abortable-calls.ts";

const siginfo = new Int32Array(new ArrayBuffer(128));

const timespec = /* @__PURE__ */ new BigInt64Array(2);

function now(): number {
  check(libc.clock_gettime(C.CLOCK_MONOTONIC, timespec), "clock_gettime");
  return Number(timespec[0]) * 1e3 + Number(timespec[1]) / 1e6;
}

function sleep(timeoutMs: number, mustNotSleep: MustNotSleep): void {
  tryPoll(new Map(), timeoutMs, mustNotSleep);
}

function isInterrupted(kind: CallKind): boolean {
  // 1 and 2 are the bits of `interrupted` in the trampoline's `struct thread`.
  return (Atomics.load(trampoline().thread, THREAD.interrupted) & (kind === "sleep" ? 1 : 2)) !== 0;
}

function clearInterruption(): void {
  Atomics.store(trampoline().thread, THREAD.interrupted, 0);
}

function pauseWorker(): void {
  const { thread, words } = trampoline();
  const isOver = (): boolean => Atomics.load(thread, THREAD.pausing) === 0 || isInterrupted("sleep");
  Atomics.store(thread, THREAD.pausing, 1);
  Atomics.store(words, WORD.paused_workers, 1);
  while (!isOver()) sleep(Number.POSITIVE_INFINITY, isOver);
  Atomics.store(thread, THREAD.pausing, 0);
  clearInterruption();
}

/** macOS has no sigtimedwait. This unblocks the signals, so that the trampoline catches them and keeps them pending. */
function sleepUntilHeld(signals: bigint, timeoutMs: number, mustNotSleep: MustNotSleep): void {
  const before = changeThreadMask(C.SIG_UNBLOCK, signals & loadSet("blocked"));
  sleep(timeoutMs, mustNotSleep);
  changeThreadMask(C.SIG_SETMASK, before);
}

function takeSignal(signals: bigint, timeoutMs: number, mustNotSleep: MustNotSleep): SignalInfo | undefined {
  const isHeld = (): boolean => (loadSet("held") & signals) !== 0n;
  const takeHeld = (): boolean => isHeld() && trampoline().call.take(signals, siginfo) !== 0;
  const mustWake = (): boolean => isHeld() || (timeoutMs > 0 && mustNotSleep());
  const takeFromKernel = (): boolean => {
    if (isLinux) return trySigtimedwait(signals, siginfo, timeoutMs, mustWake);
    sleepUntilHeld(signals, timeoutMs, mustWake);
    return false;
  };
  // This is set on every attempt, because a handler may have waited for other signals since the last one.
  awaitHeld(signals);
  for (;;) {
    if (takeHeld() || takeFromKernel()) return decodeInfo(siginfo, 0, SIGINFO);
    if (timeoutMs > 0 || !isHeld()) return undefined;
  }
}

export const waiting: Waiting = {
  now,
  sleep,
  takeSignal,
  pauseWorker,
  isInterrupted,
  clearInterruption,
};
