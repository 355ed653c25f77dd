import { isAtLeast, isDeno } from "../base/host.ts";
import type { Ending } from "../interface/ending.ts";
import { exiting } from "../runtimes/lifecycle/exiting.ts";
import { isDeadly, shutdownSignals, signals } from "../runtimes/signal-names.ts";
import { guardStdout, isStdoutBroken } from "./broken-stdout.ts";
import { attempt, die, dieAtExit } from "./death.ts";
import { describeCut, graceTime, setGraceTime, startGraceTime, waitSinceArrival } from "./grace.ts";
import { maySignalSelf, sendSignal } from "./kill.ts";
import { isHandled, listen, othersListen, stopListening } from "./listening.ts";

/** `deno run --watch` drops a program 500 ms after it has announced a reload. */
const RELOAD_MS = 600;

/**
 * Since Deno 2.7.7, the watcher calls the SIGTERM listeners before a reload. It is part of this process, which must
 * then not die by SIGTERM. Only native code can tell that call from a signal, so this waits to see if a reload follows.
 */
async function awaitReload(): Promise<void> {
  if (!isDeno || !isAtLeast(Deno.version.deno, "2.7.7") || !maySignalSelf()) return;
  await waitSinceArrival(signals.SIGTERM as number, RELOAD_MS);
}

function beginExit(signum: number): void {
  const notice = describeCut();
  if (notice) {
    exiting.ignoreOutputErrors();
    // Unlike `console.error` on Bun, this does not wait for room in a full pipe.
    attempt(() => process.stderr.write(`${notice}\n`));
  }
  if (signum !== 0) dieAtExit(signum);
}

function stopUntilContinued(isCalledOff: () => boolean): void {
  if (isCalledOff() || !maySignalSelf()) return;
  const { SIGTSTP, SIGSTOP } = signals as Record<"SIGTSTP" | "SIGSTOP", number>;
  // SIGTSTP is better, because the kernel does not let it stop a job that no shell could continue. But it only stops a
  // process that has no listener for it, and Deno never gives its default action back to the kernel.
  if (isDeno || othersListen(SIGTSTP)) {
    sendSignal(process.pid, SIGSTOP);
    return;
  }
  stopListening(SIGTSTP);
  sendSignal(process.pid, SIGTSTP);
  if (isHandled(SIGTSTP)) listen(SIGTSTP);
}

export const ending: Ending = {
  shutdownSignals,
  isDeadly,
  die,
  beginExit,
  prepareGraceTime() {},
  setGraceTime,
  startGraceTime,
  graceTime,
  awaitReload,
  guardStdout,
  isStdoutBroken,
  stopUntilContinued,
};
