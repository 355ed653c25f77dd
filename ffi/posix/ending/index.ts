import type { Ending, GracePlan, GraceTime } from "../../door/ending.ts";
import { lifecycle } from "../../runtimes/lifecycle.ts";
import { startBackgroundThread } from "../../trampoline/background.ts";
import { storeMember, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { isLinux } from "../abi/index.ts";
import { linker } from "../libc/link.ts";
import { namesOf, SIG } from "../numbers.ts";
import { isOnItsWay } from "../sharing/index.ts";
import { stopBy } from "./stop.ts";
import { rememberTerminal } from "./terminal.ts";

/** In `grace_signal`, a shutdown that no signal began. */
const NO_SIGNAL = -1;

/** The signals whose default action does not end the process. */
const SURVIVED = ["CHLD", "CONT", "STOP", "TSTP", "TTIN", "TTOU", "URG", "WINCH", "INFO"];

function isDeadly(signum: number): boolean {
  const [name] = namesOf(signum);
  if (name === "SIGIO") return isLinux;
  return name !== undefined && !SURVIVED.includes(name.slice("SIG".length));
}

/** Notes what the standard descriptors are to be like once the process has gone. */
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

/** @rare */
function die(signum: number): never {
  try {
    rememberStdio();
  } finally {
    trampoline().call.die(signum);
  }
  throw new Error("unreachable");
}

/** @rare */
function beginExit(signum: number): void {
  hookExit();
  trampoline().call.begin_exit(signum);
  lifecycle.beforeJoiningWorkers?.((code) => {
    startBackgroundThread();
    trampoline().call.limit_joining(code);
  });
  if (signum === 0) return;
  // Under `deno run --watch` an exit only ends the program, and the signal was meant for the watcher too.
  lifecycle.onTeardown((processLivesOn) => processLivesOn && die(signum));
  rememberStdio();
}

function prepareGraceTime(): void {
  startBackgroundThread();
  hookExit();
  rememberStdio();
}

function setGraceTime(signum: number, plan: GracePlan | undefined): void {
  const { words, call } = trampoline();
  if (plan) call.plan_grace(signum, plan.ms, Number(plan.canBeForced), Number(plan.exitsByCode));
  if (signum !== 0) storeMember("starts_grace", signum, plan !== undefined);
  if (plan) return;
  call.barrier();
  Atomics.compareExchange(words, WORD.grace_signal, signum || NO_SIGNAL, 0);
}

function graceTime(): GraceTime | undefined {
  const { words, call } = trampoline();
  const signum = Atomics.load(words, WORD.grace_signal);
  if (signum === 0) return undefined;
  const leftMs = call.grace_left_ms();
  return { signum: signum === NO_SIGNAL ? 0 : signum, leftMs, forcedBy: Atomics.load(words, WORD.forced_by) };
}

function guardStdout(step: 1 | -1): void {
  if (step === 1) prepareGraceTime();
  Atomics.add(trampoline().words, WORD.die_on_broken_stdout, step);
}

function stopUntilContinued(isCalledOff: () => boolean): void {
  stopBy(SIG.SIGTSTP, () => {
    // An earlier SIGCONT may have gone to a thread that has not had the time to record it yet.
    if (isLinux) trampoline().call.await_handlers();
    return !isCalledOff();
  });
}

export const ending: Ending = {
  shutdownSignals: [SIG.SIGINT, SIG.SIGTERM, SIG.SIGHUP],
  isDeadly,
  die,
  beginExit,
  prepareGraceTime,
  setGraceTime,
  startGraceTime: (signum) => trampoline().call.start_grace(signum),
  graceTime,
  isOnItsWay,
  guardStdout,
  isStdoutBroken: () => trampoline().call.stdout_is_broken() !== 0,
  stopUntilContinued,
};
