// This system's signals, and the groups of them that are treated differently.

import { UnsupportedError } from "../../base/errors.ts";
import { setOf } from "../../base/sets.ts";
import { keptSignal, nameOf, namesOf, signals } from "../../runtimes/signal-names.ts";
import { isLinux } from "./index.ts";

export { nameOf, namesOf, signals };

type Everywhere = "HUP" | "INT" | "ILL" | "FPE" | "SEGV" | "BUS" | "KILL" | "STOP" | "TERM" | "USR1";
type AlsoEverywhere = "CHLD" | "WINCH" | "IO" | "PROF" | "TSTP" | "PIPE" | "CONT";

/** The numbers of signals that every POSIX system has. */
export const SIG = signals as Readonly<Record<`SIG${Everywhere | AlsoEverywhere}`, number>>;

export const EVERY_SIGNAL: bigint = (1n << 64n) - 1n;
export const REALTIME: bigint = isLinux ? EVERY_SIGNAL & ~((1n << 31n) - 1n) : 0n;
export const FAULTS: bigint = setOf([SIG.SIGSEGV, SIG.SIGBUS, SIG.SIGILL, SIG.SIGFPE]);

/** If sigwire or the runtime reserves the signal, returns a sentence that says what for. */
export function reservationOf(signum: number): string | undefined {
  if (signum === signals.SIGEMT) return "sigwire wakes threads with it on macOS";
  return keptSignal && signum === signals[keptSignal.name] ? keptSignal.use : undefined;
}

export function refuseReserved(signum: number): void {
  const use = reservationOf(signum);
  if (use)
    throw new UnsupportedError(`${nameOf(signum)} is not available: ${use}. Use another signal, such as SIGUSR2.`);
}
