// Says which signals are relayed to a supervised child, and which of them concern this process alone.

import { bit, has, members, setOf } from "../../base/sets.ts";
import type { SignalInfo } from "../../interface/values.ts";
import { keptSignal } from "../../runtimes/signal-names.ts";
import { isLinux } from "../abi/index.ts";
import { REALTIME, signals } from "../abi/signals.ts";
import { catching } from "../catching/index.ts";
import { calls } from "./calls.ts";
import { foregroundGroup } from "./job-control.ts";

export const FROM_TERMINAL = "HUP INT QUIT TSTP CONT WINCH INFO";
const RELAYED = "HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";
// The signals in the next three lists report on the process that gets them, unless another process has sent them.
const FAULTS = "SEGV BUS ILL FPE TRAP SYS";
const OF_WRITES = "PIPE XFSZ";
const OF_CPU_TIME = "XCPU PROF VTALRM";

export function named(names: string): bigint {
  const wanted = names.split(" ").filter((name) => `SIG${name}` !== keptSignal?.name);
  return setOf(wanted.map((name) => signals[`SIG${name}`]));
}

/** Returns the real-time signals, except those that libc reserves. */
function realtime(): bigint {
  return signals.SIGRTMIN === undefined ? 0n : REALTIME & ~(bit(signals.SIGRTMIN) - 1n);
}

export function childSignals(): bigint {
  // With a handler for SIGTTIN or SIGTTOU, this process would retry its own use of the terminal from the background
  // forever. So they are only relayed if there is no terminal. Servers such as gunicorn give them a meaning.
  const background = foregroundGroup() === undefined ? named("TTIN TTOU") : 0n;
  // A profiler's native handler has to keep getting its samples.
  const unclaimed = members(named(OF_CPU_TIME)).filter((signum) => typeof catching.dispositionOf(signum) !== "object");
  return named(`${RELAYED} ${FAULTS} ${OF_WRITES} CHLD`) | setOf(unclaimed) | background | realtime();
}

/** Returns the signals that the child has to ignore. The runtimes ignore those of writes by themselves. */
export function ignoredSignals(): number[] {
  const candidates = members(named(`${RELAYED} ${FAULTS} ${OF_CPU_TIME} TTIN TTOU`) | realtime());
  return candidates.filter((signum) => catching.dispositionOf(signum) === 1);
}

/** Whether a process has sent the signal, and not a timer, a file descriptor or the terminal. */
export function isSent({ signum, cause, pid }: SignalInfo): boolean {
  // macOS gives a timer's signal the same cause as a sent one.
  const mayBeTimers = !isLinux && has(named(`ALRM ${OF_CPU_TIME}`), signum);
  return /^SI_(USER|QUEUE|TKILL)$/.test(cause) && !(mayBeTimers && pid === undefined);
}

/** Whether the signal reports on this process. Linux names the process itself as the sender of a SIGPIPE. */
export function isOwn(info: SignalInfo): boolean {
  if (!has(named(`${FAULTS} ${OF_WRITES} ${OF_CPU_TIME}`), info.signum)) return false;
  return !isSent(info) || info.pid === calls.getpid();
}
