// A hardened system may let a process call libc, but give it no place to load the trampoline from. The portable back
// end then keeps these calls, which need only libc.
import type { Feature } from "./interface/facts.ts";
import type { Sending, Timers } from "./interface/sending.ts";
import type { Io } from "./interface/waiting.ts";
import * as portable from "./portable/index.ts";
import * as posix from "./posix/index.ts";

/** The features that have such calls. The portable back end refuses their other calls. */
export const LIBC_FEATURES: readonly Feature[] = ["sigqueue", "pidfd", "timers", "descriptors"];

export function sending(): Partial<Sending> {
  const { sigqueue, openPidfd, killPidfd } = posix.sending;
  const kill = (pid: number, signum: number): void => {
    const isForOwnHandler = (pid === 0 || pid === process.pid) && signum !== 0 && portable.isHandled(signum);
    (isForOwnHandler ? portable.sending : posix.sending).kill(pid, signum);
  };
  return { kill, sigqueue, openPidfd, killPidfd };
}

export function timers(): Partial<Timers> {
  return { get: posix.timers.get };
}

export function io(): Partial<Io> {
  const { pipe, mkfifo, close } = posix.io;
  return { pipe, mkfifo, close };
}
