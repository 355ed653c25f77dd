import { bit } from "../../base/sets.ts";
import type { Ending } from "../../door/ending.ts";
import { startBackgroundThread } from "../../trampoline/background.ts";
import { storeMember, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { C, isLinux } from "../abi/index.ts";
import { libc } from "../libc/index.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { namesOf, SIG } from "../numbers.ts";
import { DEFAULT_ACTION, getAction, setAction } from "../signals/actions.ts";
import { rememberTerminal } from "./terminal.ts";

function isDeadly(signum: number): boolean {
  const [name] = namesOf(signum);
  if (name === "SIGIO") return isLinux;
  return name !== undefined && !/^SIG(CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/.test(name);
}

function die(signum: number): never {
  try {
    if (trampoline().isMainThread) rememberTerminal();
  } finally {
    trampoline().call.die(signum);
  }
  throw new Error("unreachable");
}

function prepareGraceTime(): void {
  startBackgroundThread();
  rememberTerminal();
}

function setGraceTime(signum: number, graceMs: number | undefined): void {
  const { words, call } = trampoline();
  if (graceMs !== undefined) Atomics.store(words, WORD.grace_ms + signum, graceMs);
  storeMember("starts_grace", signum, graceMs !== undefined);
  if (graceMs !== undefined) return;
  call.barrier();
  Atomics.compareExchange(words, WORD.grace_signal, signum, 0);
}

function guardStdout(step: 1 | -1): void {
  if (step === 1) rememberTerminal();
  Atomics.add(trampoline().words, WORD.die_on_broken_stdout, step);
}

function stopUntilContinued(): void {
  const action = getAction(SIG.SIGTSTP);
  const mask = changeThreadMask(C.SIG_UNBLOCK, bit(SIG.SIGTSTP));
  setAction(SIG.SIGTSTP, DEFAULT_ACTION);
  libc.raise(SIG.SIGTSTP);
  setAction(SIG.SIGTSTP, action);
  changeThreadMask(C.SIG_BLOCK, mask & bit(SIG.SIGTSTP));
}

export const ending: Ending = {
  shutdownSignals: [SIG.SIGINT, SIG.SIGTERM, SIG.SIGHUP],
  isDeadly,
  die,
  prepareGraceTime,
  setGraceTime,
  guardStdout,
  stopUntilContinued,
};
