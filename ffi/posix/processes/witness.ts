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
import { C, isLinux } from "../abi/index.ts";
import { REALTIME, SIG, signals } from "../abi/signals.ts";
import { createSocketPair } from "../libc/descriptors.ts";
import { libc, osError } from "../libc/index.ts";
import { readOwn } from "../libc/procfs.ts";
import { trampoline } from "../native/index.ts";
import { queue } from "../signals/queue.ts";
import { BOTH, waitFlag, waitFor } from "./calls.ts";
import { isQueued } from "./job-control.ts";
import { killAndReap, ownChildren } from "./own.ts";

export interface Witness {
  /** Returns whether the signal was sent to the whole group. Call this once for each signal, from its handler. */
  saw(info: SignalInfo): boolean;
  /** Returns the signals that were sent to the group and that `saw` has not been asked about. */
  unasked(): bigint;
  /** Ends the witness. Until this is called, the witness kills the child if this process dies. */
  dismiss(): void;
}

/** How often to check whether a witness that does not answer has been stopped or killed. */
const ANSWER_TIMEOUT_MS = 20;

/** Returns where the process's arguments are in memory, so that the witness can overwrite them with its own name. */
function commandLineRange(): [address: bigint, length: bigint] {
  const stat = isLinux ? readOwn("stat") : "";
  // The range is in fields 48 and 49. They are counted from the end of field 2, the name, which may contain spaces.
  const [start = 0n, end = 0n] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(46, 48).map(BigInt);
  return [start, end - start];
}

/** Returns the signals that make the kernel discard a pending `signum`. */
function cancelling(signum: number): bigint {
  const stops = setOf([signals.SIGTSTP, signals.SIGTTIN, signals.SIGTTOU]);
  if (signum === SIG.SIGCONT) return stops;
  return has(stops, signum) ? bit(SIG.SIGCONT) : 0n;
}

export function startWitness(child: number): Witness {
  const range = commandLineRange();
  // The witness's end stays open in this process too, so that writing to a dead witness raises no SIGPIPE.
  const [socket, farEnd] = createSocketPair();
  const pid = trampoline().call.fork_witness(farEnd, child, ...range);
  const close = (): void => {
    libc.close(socket);
    libc.close(farEnd);
  };
  if (pid < 0) {
    close();
    throw osError(-pid, "fork");
  }
  ownChildren().add(pid);
  let isAlive = true;
  /** For each signal, who last sent it to the group, and where the queue ended when the witness reported that. */
  const lastSeen = new Map<number, { sender: number; end: number }>();

  function ask(signum: number): { pending: bigint; sender: number } | undefined {
    const answer = new BigUint64Array(2);
    if (!isAlive || libc.write(socket, new Uint8Array([signum]), 1n) !== 1) return undefined;
    while (isAlive) {
      libc.poll(new Int32Array([socket, C.POLLIN]), 1n, ANSWER_TIMEOUT_MS);
      if (libc.read(socket, answer, 16n) > 0) return { pending: answer[0] as bigint, sender: Number(answer[1]) };
      // A SIGSTOP to the group stops the witness too, and the SIGCONT may have been sent to this process only.
      if (typeof waitFor(BOTH.P_PID, pid, waitFlag("WSTOPPED")) === "object") libc.kill(pid, SIG.SIGCONT);
      isAlive = waitFor(BOTH.P_PID, pid, BOTH.WEXITED) === "none";
    }
    return undefined;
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
    if (isAlive) killAndReap(pid);
    ownChildren().delete(pid);
    close();
  }

  return { saw, unasked: () => ask(0)?.pending ?? 0n, dismiss };
}
