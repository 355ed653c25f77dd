// Finds out whether a signal was sent to the whole process group, in which case the child has already received it, or
// to this process only. The siginfo is the same in both cases. So a third process in the group, the witness, blocks
// every signal and is asked whether it received this one too. Linux signals the newest member of a group first, so the
// witness has its copy before this process does.
//
// A child in a process group of its own would need no witness, but only one group can have the terminal. The other
// stages of a pipeline, or the script that runs this process, would lose their input and their Ctrl-C.

import { isBefore } from "../../base/ring.ts";
import { bit, has, setOf } from "../../base/sets.ts";
import type { SignalInfo } from "../../interface/values.ts";
import { isLinux } from "../abi/index.ts";
import { REALTIME, SIG, signals } from "../abi/signals.ts";
import { libc } from "../libc/index.ts";
import { trampoline } from "../native/index.ts";
import { queue } from "../signals/queue.ts";
import { startHelper } from "./helper.ts";
import { isQueued } from "./job-control.ts";
import { ownChildren } from "./own.ts";

export interface Witness {
  /** Returns whether the signal was sent to the whole group. Call this once for each signal, from its handler. */
  saw(info: SignalInfo): boolean;
  /** Returns the signals that were sent to the group and that `saw` has not been asked about. */
  unasked(): bigint;
  dismiss(): void;
}

/** Returns the signals that make the kernel discard a pending `signum`. */
function cancelling(signum: number): bigint {
  const stops = setOf([signals.SIGTSTP, signals.SIGTTIN, signals.SIGTTOU]);
  if (signum === SIG.SIGCONT) return stops;
  return has(stops, signum) ? bit(SIG.SIGCONT) : 0n;
}

/** Unless `child` is 0, the witness kills it if this process dies. */
export function startWitness(child: number): Witness {
  const helper = startHelper((socket, ...commandLine) => trampoline().call.fork_witness(socket, child, ...commandLine));
  ownChildren().add(helper.pid);
  /** For each signal, who last sent it to the group, and where the queue ended when the witness reported that. */
  const lastSeen = new Map<number, { sender: number; end: number }>();

  function ask(signum: number): { pending: bigint; sender: number } | undefined {
    const answer = new BigUint64Array(2);
    const isAnswered = libc.write(helper.socket, new Uint8Array([signum]), 1n) === 1 && helper.receive(answer);
    return isAnswered ? { pending: answer[0] as bigint, sender: Number(answer[1]) } : undefined;
  }

  function saw({ signum, cause, pid: sender = 0 }: SignalInfo): boolean {
    // sigqueue and the like cannot address a group.
    if (cause !== "SI_USER" && cause !== "SI_KERNEL") return false;
    const answer = ask(signum);
    if (!answer) return cause === "SI_KERNEL" && signum !== SIG.SIGHUP;
    if (has(REALTIME, signum)) return has(answer.pending, signum);
    // A later signal to the group has discarded this one in the witness. SIGCONT and stop signals cancel each other.
    if (isQueued(answer.pending & cancelling(signum))) return true;
    if (has(answer.pending, signum)) lastSeen.set(signum, { sender: answer.sender, end: queue.end() });
    // Repeated signals merge in the witness, so its one copy covers all from that sender that were in the queue then.
    const seen = lastSeen.get(signum);
    return seen !== undefined && !isBefore(seen.end, queue.start()) && (!isLinux || seen.sender === sender);
  }

  function dismiss(): void {
    helper.dismiss();
    ownChildren().delete(helper.pid);
  }

  return { saw, unasked: () => ask(0)?.pending ?? 0n, dismiss };
}
