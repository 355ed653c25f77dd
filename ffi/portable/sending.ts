import { startTimer } from "../base/clock.ts";
import { isDeno, isMainThread, os } from "../base/host.ts";
import { holdEventLoop } from "../base/keep-alive.ts";
import { shared } from "../base/shared.ts";
import type { Sending } from "../interface/sending.ts";
import { namesOf, signals } from "../runtimes/signal-names.ts";
import { takeFormerAction } from "./former-action.ts";
import { maySignalSelf, sendSignal } from "./kill.ts";
import { refuse, refuseFeature } from "./lacking.ts";
import { emitLater, isHandled, othersListen } from "./listening.ts";
import { osError } from "./messages.ts";
import { record } from "./queue.ts";

/** How long the process stays alive for a signal that it has sent to itself. The listener may be gone by then. */
const ARRIVAL_MS = 1000;

/** For each signal that the process has sent to itself, the function that ends the wait for it. */
const awaited = shared("portable.sending", new Map<number, () => void>());

export function refuseRealtime(signum: number): void {
  if (signum >= (signals.SIGRTMIN ?? Number.POSITIVE_INFINITY)) refuse("A real-time signal");
}

/** Call this when the runtime has reported a signal. */
export function noteArrival(signum: number): void {
  awaited.get(signum)?.();
}

/** Keeps the process alive until the signal has arrived. A listener does not, so the program could end before that. */
function awaitArrival(signum: number): void {
  if (awaited.has(signum)) return;
  const release = holdEventLoop();
  const cancel = startTimer(() => noteArrival(signum), ARRIVAL_MS);
  awaited.set(signum, () => {
    awaited.delete(signum);
    cancel();
    release();
  });
}

/**
 * Sends a handled signal to this process. It is recorded directly, so that it is in the queue when this returns, as it
 * is with native code. That is not done if Deno has other listeners, since an emit would not reach all of those.
 */
function sendToSelf(signum: number, origin: "kill" | "raise"): void {
  if (isDeno && os !== "win32" && othersListen(signum) && maySignalSelf()) {
    sendSignal(process.pid, signum);
    awaitArrival(signum);
    return;
  }
  emitLater(signum);
  record(signum, origin);
}

function kill(pid: number, signum: number): void {
  refuseRealtime(signum);
  if (os === "win32") {
    // CTRL_C_EVENT and CTRL_BREAK_EVENT have numbers above those of all signals.
    if (pid <= 0 || signum > 0xff) refuse("A console event, or a signal for a process group,");
    // Windows can only terminate a process, and the runtimes do that for few signals.
    sendSignal(pid, signum && (signals.SIGKILL as number));
    return;
  }
  const isOurs = signum !== 0 && isHandled(signum);
  if (isOurs && pid === process.pid) sendToSelf(signum, "kill");
  else sendSignal(pid, signum);
  if (isOurs && pid === 0) awaitArrival(signum);
}

function raise(signum: number): void {
  if (signum === 0) return;
  if (namesOf(signum).length === 0) throw osError("EINVAL", "raise");
  refuseRealtime(signum);
  if (!isMainThread()) refuse("Raising a signal in a worker");
  if (!isHandled(signum)) takeFormerAction(signum);
  else sendToSelf(signum, "raise");
}

export const sending: Sending = {
  kill,
  raise,
  sigqueue: () => refuseFeature("sigqueue"),
  currentThread: () => refuseFeature("threads"),
  killThread: () => refuseFeature("threads"),
  openPidfd: () => refuseFeature("pidfd"),
  killPidfd: () => refuseFeature("pidfd"),
};
