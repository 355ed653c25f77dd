import { defer } from "../base/clock.ts";
import { packPlan, readGraceTime } from "../base/grace-time.ts";
import { shared } from "../base/shared.ts";
import type { Ending, Reporting } from "../interface/ending.ts";
import { backUpExit, endsOnlyProgram } from "../runtimes/deno-reload.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { isDeadly, shutdownSignals } from "../runtimes/signal-names.ts";
import { rememberConsole, settleConsole } from "./console.ts";
import { die } from "./death.ts";
import { dll, storeSet, WORD, words } from "./dll.ts";
import { osError, requireSuccess } from "./errors.ts";
import { unsupported } from "./facts.ts";
import { denoMode, processOutlivesProgram } from "./kernel32.ts";
import { isSharing } from "./sharing.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;

const stdoutGuard = shared("windows.stdout", { isInstalled: false, isBroken: false });

function prepareGraceTime(): void {
  requireSuccess(dll.start_clock(), "CreateThread");
  rememberConsole();
}

function checkStdout(): void {
  const isGuarded = (): boolean => words()[WORD.guards_stdout] !== 0;
  if (stdoutGuard.isBroken || !isGuarded() || !dll.check_stdout()) return;
  stdoutGuard.isBroken = true;
  defer(() => isGuarded() && process.stdout.emit("error", osError("EPIPE", "write")));
}

function checkBefore(owner: object, key: string): void {
  const original: Method = Reflect.get(owner, key);
  const checked: Method = function (...args) {
    checkStdout();
    return original.apply(this, args);
  };
  Reflect.set(owner, key, checked);
}

/**
 * Windows sends no signal for a broken pipe. The `console` of Bun and Deno drops the error, and a stream only reports
 * it once the program yields to the event loop. So this wraps the methods that write to stdout. The wrappers are never
 * removed, because other code may have wrapped them in turn.
 */
function guardStdout(step: 1 | -1): void {
  if (step === 1) prepareGraceTime();
  Atomics.add(words(), WORD.guards_stdout, step);
  if (stdoutGuard.isInstalled) return;
  stdoutGuard.isInstalled = true;
  for (const key of ["log", "info", "debug"]) checkBefore(console, key);
  checkBefore(process.stdout, "write");
}

export const reporting: Reporting = {
  setSignals: (signals) => storeSet("prints_stack", signals),
  noteIdle: () => dll.note_idle(),
};

export const ending: Ending = {
  shutdownSignals,
  isDeadly,
  die,
  beginExit(cause) {
    const signum = endsOnlyProgram(cause) ? 0 : cause;
    backUpExit(denoMode());
    settleConsole();
    dll.begin_exit(signum);
    lifecycle.beforeJoiningWorkers?.((code) => dll.limit_joining(code >>> 0));
    // Under `deno run --watch` an exit only ends the program, and the event was meant for the watcher too.
    if (signum !== 0 && processOutlivesProgram()) lifecycle.onTeardown(() => die(signum));
  },
  prepareGraceTime,
  setGraceTime(signum, plan) {
    if (plan) dll.plan_grace(signum, ...packPlan(plan));
    else dll.plan_grace(signum, null, null);
  },
  startGraceTime: (signum, elapsedMs) => dll.start_grace(signum, elapsedMs),
  setTerminalReset: (text) => dll.set_terminal_reset(text, text.length),
  graceTime: () => readGraceTime(words(), WORD, () => dll.grace_left_ms()),
  isOnItsWay: isSharing,
  guardStdout,
  isStdoutBroken: () => stdoutGuard.isBroken,
  stopUntilContinued() {
    throw unsupported("way to suspend a process from its console", "pause");
  },
};
