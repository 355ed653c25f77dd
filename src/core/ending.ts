// Ending and stopping the process by a signal, now or from native code later.
import { C } from "../../ffi/posix/abi/index.ts";
import { libc } from "../../ffi/posix/libc/index.ts";
import { DEFAULT_ACTION, getAction, setAction } from "../../ffi/posix/signals/actions.ts";
import { bit, changeThreadMask, has, setOf } from "../../ffi/posix/libc/sigset.ts";
import { rememberTerminal } from "../../ffi/posix/ending/terminal.ts";
import { storeMember, trampoline } from "../../ffi/trampoline/index.ts";
import { startKeeper } from "../../ffi/trampoline/keeper.ts";
import { WORD } from "../../ffi/trampoline/layout.ts";
import { SIGCHLD, SIGCONT, SIGINFO, SIGIO, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH } from "./constants.ts";
import { isValid, nameOf, toSignum } from "./names.ts";
import type { Signal } from "./types.ts";

/** macOS, which has SIGINFO, also ignores SIGIO. */
const HARMLESS = setOf([
  SIGCHLD,
  SIGCONT,
  SIGSTOP,
  SIGTSTP,
  SIGTTIN,
  SIGTTOU,
  SIGURG,
  SIGWINCH,
  SIGINFO,
  SIGINFO && SIGIO,
]);

export function requireDeadly(signum: number): void {
  if (has(HARMLESS, signum) || !isValid(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}

/**
 * Ends the process so that its parent sees death by `signal`, whatever handlers and masks are set. The
 * terminal gets its mode back; exit listeners do not run. As PID 1, exits with 128 plus the number.
 */
export function dieBy(signal: Signal): never {
  const signum = toSignum(signal);
  requireDeadly(signum);
  try {
    if (trampoline().isMainThread) rememberTerminal();
  } finally {
    trampoline().call.die(signum);
  }
  throw new Error("unreachable");
}

/** Call before `setGraceTime`; it may throw. */
export function prepareNativeDeath(): void {
  startKeeper();
  rememberTerminal();
}

/** Has native code end the process that long after the signal comes, or on the next such signal. */
export function setGraceTime(signum: number, graceMs: number | undefined): void {
  const { words, call } = trampoline();
  if (graceMs !== undefined) Atomics.store(words, WORD.grace_ms + signum, graceMs);
  storeMember("fatal", signum, graceMs !== undefined);
  if (graceMs !== undefined) return;
  call.barrier();
  Atomics.compareExchange(words, WORD.doomed_by, signum, 0);
}

/** Counts one user more or less of the native check that ends the process when stdout has no reader. */
export function guardStdout(step: 1 | -1): void {
  if (step === 1) rememberTerminal();
  Atomics.add(trampoline().words, WORD.guard_stdout, step);
}

/** Stops the process as an unhandled Ctrl-Z does, and returns when it is continued. */
export function stopUntilContinued(): void {
  const action = getAction(SIGTSTP);
  const mask = changeThreadMask(C.SIG_UNBLOCK, bit(SIGTSTP));
  setAction(SIGTSTP, DEFAULT_ACTION);
  libc.raise(SIGTSTP);
  setAction(SIGTSTP, action);
  changeThreadMask(C.SIG_BLOCK, mask & bit(SIGTSTP));
}
