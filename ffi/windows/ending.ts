import { shared } from "../base/shared.ts";
import type { Ending } from "../door/ending.ts";
import { dll } from "./dll.ts";
import { facts, SIG, unsupported } from "./facts.ts";

/** Its number on POSIX systems, so that the exit code is the 141 that scripts know. */
const SIGPIPE = 13;

type Method = (this: unknown, ...args: unknown[]) => unknown;

const stdoutGuard = shared("windows.stdout", () => ({ users: 0, isInstalled: false }));

function die(signum: number): never {
  dll.remember_console();
  dll.die(signum);
  throw new Error("unreachable");
}

function checkBefore(owner: object, key: string): void {
  const original: Method = Reflect.get(owner, key);
  const checked: Method = function (...args) {
    if (stdoutGuard.users > 0 && dll.stdout_is_broken()) die(SIGPIPE);
    return original.apply(this, args);
  };
  Reflect.set(owner, key, checked);
}

/**
 * Windows sends no signal for a broken pipe. The `console` of Bun and Deno drops the error, and a stream only reports it
 * to a loop that yields. So the ways of writing are wrapped, and stay so: others may have wrapped them since.
 */
function guardStdout(step: 1 | -1): void {
  stdoutGuard.users += step;
  if (stdoutGuard.isInstalled) return;
  stdoutGuard.isInstalled = true;
  dll.remember_console();
  for (const key of ["log", "info", "debug"]) checkBefore(console, key);
  checkBefore(process.stdout, "write");
}

export const ending: Ending = {
  shutdownSignals: [SIG.SIGINT, SIG.SIGTERM, SIG.SIGHUP, SIG.SIGBREAK],
  isDeadly: (signum) => facts.namesOf(signum).length > 0,
  die,
  prepareGraceTime: () => dll.remember_console(),
  setGraceTime: (signum, graceMs) => dll.set_grace_time(signum, graceMs ?? -1),
  guardStdout,
  stopUntilContinued() {
    throw unsupported("way to suspend a process from its console", "pause");
  },
};
