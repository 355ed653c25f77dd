// Tells a signal to our process group, which a child in the group has had already, from one to us alone.
// siginfo is the same for both. So a third process in the group blocks every signal, and is asked whether it
// got this one too. Linux signals a group's newest member first, so it has its copy before we have ours.
//
// Giving the child a group of its own would need no witness, but only one group can have the terminal: the
// other stages of a pipeline, or the script that runs us, would lose their input and their Ctrl-C.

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
  /** Whether the whole group got the signal. Call once for each signal, from its handler. */
  saw(info: SignalInfo): boolean;
  /** The signals that the group got and that `saw` has not been asked about. */
  unasked(): bigint;
  /** Until this is called, the witness kills the child if we die. */
  dismiss(): void;
}

/** How often to look whether a witness that does not answer has been stopped or killed. */
const PATIENCE_MS = 20;

/** Where the process's arguments lie in memory, for the witness to write its own name there. */
function commandLineRange(): [address: bigint, length: bigint] {
  const stat = isLinux ? readOwn("stat") : "";
  // Fields 48 and 49. The second field is the name, which may hold spaces.
  const [start = 0n, end = 0n] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(46, 48).map(BigInt);
  return [start, end - start];
}

/** The signals that make the kernel discard a pending `signum`. */
function cancelling(signum: number): bigint {
  const stops = setOf([signals.SIGTSTP, signals.SIGTTIN, signals.SIGTTOU]);
  if (signum === SIG.SIGCONT) return stops;
  return has(stops, signum) ? bit(SIG.SIGCONT) : 0n;
}

export function startWitness(child: number): Witness {
  const range = commandLineRange();
  // The far end stays open here too, so that writing to a dead witness raises no SIGPIPE.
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
  /** By signal: who last sent it to the group, and where our queue ended when the witness said so. */
  const lastSeen = new Map<number, { sender: number; end: number }>();

  function ask(signum: number): { pending: bigint; sender: number } | undefined {
    const answer = new BigUint64Array(2);
    if (isAlive) libc.write(socket, new Uint8Array([signum]), 1n);
    while (isAlive) {
      libc.poll(new Int32Array([socket, C.POLLIN]), 1n, PATIENCE_MS);
      if (libc.read(socket, answer, 16n) > 0) return { pending: answer[0] as bigint, sender: Number(answer[1]) };
      // SIGSTOP to the group stops it too, and a SIGCONT may have come to us alone.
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
    // The group has had the opposite signal since, which has wiped this one from the witness.
    if (isQueued(answer.pending & cancelling(signum))) return true;
    if (has(answer.pending, signum)) lastSeen.set(signum, { sender: answer.sender, end: queue.end() });
    // Repeats merge in the witness, so its one copy stands for all from that sender that we have queued.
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
