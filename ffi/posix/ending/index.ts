import { GRACE_WITHOUT_SIGNAL, packPlan, readGraceTime } from "../../base/grace-time.ts";
import type { Ending, GracePlan } from "../../interface/ending.ts";
import { backUpExit, endsOnlyProgram, exitIfReloading } from "../../runtimes/deno-reload.ts";
import { lifecycle } from "../../runtimes/lifecycle/index.ts";
import { isDeadly, shutdownSignals } from "../../runtimes/signal-names.ts";
import { WORD } from "../../trampoline/layout.ts";
import { isLinux } from "../abi/index.ts";
import { SIG } from "../abi/signals.ts";
import { denoMode, whenProcessOutlivesProgram } from "../libc/deno-mode.ts";
import { linker } from "../libc/link.ts";
import { startBackgroundThread, storeMember, trampoline } from "../native/index.ts";
import { isOnItsWay } from "../sharing/table.ts";
import { stopBy } from "./stop.ts";
import { rememberTerminal } from "./terminal.ts";

/** Records the modes that the standard file descriptors must get back when the process terminates. */
function rememberStdio(): void {
  const { call, isMainThread } = trampoline();
  call.remember_stdio(lifecycle.stdioResetSymbol ? linker().lookup(lifecycle.stdioResetSymbol) : 0n);
  if (isMainThread) rememberTerminal();
}

function hookExit(): void {
  const { lookup } = linker();
  // The first is glibc's name, and the second musl's.
  trampoline().call.hook_exit(lookup("__cxa_at_quick_exit") || lookup("at_quick_exit"));
}

function die(signum: number): never {
  exitIfReloading(signum, denoMode);
  try {
    rememberStdio();
  } finally {
    trampoline().call.die(signum);
  }
  throw new Error("unreachable");
}

function beginExit(cause: number): void {
  const signum = endsOnlyProgram(cause) ? 0 : cause;
  backUpExit(denoMode());
  hookExit();
  trampoline().call.begin_exit(signum);
  lifecycle.beforeJoiningWorkers?.((code) => {
    startBackgroundThread();
    trampoline().call.limit_joining(code);
  });
  if (signum === 0) return;
  // Under `deno run --watch` an exit only ends the program, and the signal was meant for the watcher too.
  whenProcessOutlivesProgram(() => die(signum));
  rememberStdio();
}

function prepareGraceTime(): void {
  startBackgroundThread();
  hookExit();
  rememberStdio();
}

function setGraceTime(signum: number, plan: GracePlan | undefined): void {
  const { words, call } = trampoline();
  if (plan) call.plan_grace(signum, ...packPlan(plan));
  if (signum !== 0) storeMember("starts_grace", signum, plan !== undefined);
  if (plan) return;
  call.barrier();
  Atomics.compareExchange(words, WORD.grace_signal, signum || GRACE_WITHOUT_SIGNAL, 0);
}

function guardStdout(step: 1 | -1): void {
  if (step === 1) prepareGraceTime();
  Atomics.add(trampoline().words, WORD.guards_stdout, step);
}

function stopUntilContinued(isCalledOff: () => boolean): void {
  stopBy(SIG.SIGTSTP, () => {
    // An earlier SIGCONT may have been delivered to a thread that has not recorded it yet.
    if (isLinux) trampoline().call.await_handlers();
    return !isCalledOff();
  });
}

export const ending: Ending = {
  shutdownSignals,
  isDeadly,
  die,
  beginExit,
  prepareGraceTime,
  setGraceTime,
  startGraceTime: (signum, elapsedMs) => trampoline().call.start_grace(signum, elapsedMs),
  setTerminalReset: (text) => trampoline().call.set_terminal_reset(text, text.length),
  graceTime: () => readGraceTime(trampoline().words, WORD, () => trampoline().call.grace_left_ms()),
  isOnItsWay,
  guardStdout,
  isStdoutBroken: () => trampoline().call.stdout_is_broken() !== 0,
  stopUntilContinued,
};
