import { isDeno } from "../base/host.ts";
import type { Ending, Reporting } from "../interface/ending.ts";
import { exiting } from "../runtimes/lifecycle/exiting.ts";
import { isDeadly, shutdownSignals, signals } from "../runtimes/signal-names.ts";
import { guardStdout, isStdoutBroken } from "./broken-stdout.ts";
import { attempt, die, dieAtExit, setTerminalReset, writeTerminalReset } from "./death.ts";
import { describeCut, graceTime, setGraceTime, startGraceTime } from "./grace.ts";
import { maySignalSelf, sendSignal, watchOwnSignals } from "./kill.ts";
import { beforeDeath, mayBeReloading } from "./last-waits.ts";
import { isHandled, listen, othersListen, stopListening } from "./listening.ts";

/** Unlike `console.error` on Bun, this does not wait for room in a full pipe. A failure is no error of the program's. */
function report(text: string): void {
  const ignore = (): void => {};
  attempt(() => {
    const { stderr } = process;
    if (stderr.destroyed || stderr.writableNeedDrain) return;
    stderr.once("error", ignore).write(text, (error) => error || stderr.off("error", ignore));
  });
}

function beginExit(signum: number): void {
  writeTerminalReset();
  const notice = describeCut();
  if (notice) {
    exiting.ignoreOutputErrors();
    report(notice);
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

/** A signal is only seen once the event loop turns, so JavaScript is never found busy. */
export const reporting: Reporting = {
  setSignals() {},
  noteIdle: () => report("sigwire: JavaScript is idle\n"),
};

export const ending: Ending = {
  watchOwnSignals,
  shutdownSignals,
  isDeadly,
  die,
  beginExit,
  prepareGraceTime() {},
  setGraceTime,
  startGraceTime,
  setTerminalReset,
  graceTime,
  beforeDeath,
  mayBeReloading,
  guardStdout,
  isStdoutBroken,
  stopUntilContinued,
};
