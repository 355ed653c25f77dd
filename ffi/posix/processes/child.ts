// A child that stays in our process group, and gets the signals that came to us alone.

import { bit, has, members, setOf } from "../../base/sets.ts";
import type { Child, Command, ExitStatus } from "../../interface/processes.ts";
import type { SignalInfo } from "../../interface/values.ts";
import { childCauses } from "../abi/common.ts";
import { isLinux } from "../abi/index.ts";
import { traits } from "../abi/runtime-traits.ts";
import { nameOf, REALTIME, SIG, signals } from "../abi/signals.ts";
import { catching } from "../catching/index.ts";
import { stopBy } from "../ending/stop.ts";
import { errnoOf, libc, osError } from "../libc/index.ts";
import { BOTH, calls, waitFlag, waitFor } from "./calls.ts";
import { foregroundGroup, isQueued, passTerminal } from "./job-control.ts";
import { launch } from "./launch.ts";
import { createOutbox } from "./outbox.ts";
import { killAndReap, ownChildren } from "./own.ts";
import { startWitness, type Witness } from "./witness.ts";

const ENDING = "HUP INT QUIT TERM";
const FROM_TERMINAL = "HUP INT QUIT TSTP CONT WINCH INFO";
/** The rest is about this process itself: faults, limits, profilers and broken pipes. */
const RELAYED = "HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";
/** How long the child's end waits for our copy of a signal that the group has had. */
const STRAGGLER_MS = 100;

function named(names: string): bigint {
  const wanted = names.split(" ").filter((name) => `SIG${name}` !== traits.keptSignal?.name);
  return setOf(wanted.map((name) => signals[`SIG${name}`]));
}

/** Without those that libc keeps. */
function realtime(): bigint {
  return signals.SIGRTMIN === undefined ? 0n : REALTIME & ~(bit(signals.SIGRTMIN) - 1n);
}

export function childSignals(): bigint {
  // With a handler for these two, our own use of the terminal from the background would be retried for ever.
  // Without a terminal they are free, and servers such as gunicorn give them a meaning.
  const background = foregroundGroup() === undefined ? named("TTIN TTOU") : 0n;
  return named(`${RELAYED} CHLD`) | background | realtime();
}

function ignoredSignals(): number[] {
  // Not SIGPIPE and SIGXFSZ, which the runtimes ignore by themselves.
  const candidates = members(named(`${RELAYED} TTIN TTOU`) | realtime());
  return candidates.filter((signum) => catching.dispositionOf(signum) === 1);
}

export function start(command: Command): Child {
  const ignored = ignoredSignals();
  const ending = named(ENDING) & ~setOf(ignored);
  const fromTerminal = named(FROM_TERMINAL);
  const jobControl = named("CHLD TSTP CONT");
  const { pid, proceed, finish } = launch(command, ignored);
  let witness: Witness;
  try {
    witness = startWitness(pid);
  } catch (error) {
    killAndReap(pid);
    finish();
    throw error;
  }
  ownChildren().add(pid);
  proceed();

  const outbox = createOutbox(pid);
  let isOver = false;
  /** The signal of a stop of the child that we have not followed. */
  let stoppedBy: number | undefined;
  let wasAskedToStop = false;
  let stoppedWithTerminal = false;
  let settle: (outcome: ExitStatus | Error) => void;
  const ended = new Promise<ExitStatus>((resolve, reject) => {
    settle = (outcome) => (outcome instanceof Error ? reject(outcome) : resolve(outcome));
  });

  function onEnd(outcome: ExitStatus | Error): void {
    isOver = true;
    // If the Ctrl-C that ended the child were still on its way to us, it would find no handler.
    const expectsSignal = (witness.unasked() & ~named("TTIN TTOU")) !== 0n;
    witness.dismiss();
    outbox.close();
    ownChildren().delete(pid);
    passTerminal(pid, libc.getpgrp());
    const result = finish() ?? outcome;
    if (expectsSignal) setTimeout(() => settle(result), STRAGGLER_MS);
    else settle(result);
  }

  function isStillStopped(): boolean {
    return waitFor(BOTH.P_PID, pid, BOTH.WEXITED | waitFlag("WCONTINUED") | waitFlag("WNOWAIT")) === "none";
  }

  /** Stops us if the child has stopped. */
  function followStop(): void {
    if (stoppedBy !== undefined && !isStillStopped()) stoppedBy = undefined;
    if (stoppedBy === undefined) return;
    const hasTerminal = foregroundGroup() === calls.getpgid(pid);
    // Whoever sends SIGSTOP to a job in the background, such as a throttling tool, will continue the child alone.
    if (stoppedBy === SIG.SIGSTOP && !wasAskedToStop && !hasTerminal) return;
    // SIGCHLD can overtake the Ctrl-Z that caused it, which must not be relayed after `fg`, or a SIGCONT that is to
    // undo the stop. And a SIGTTIN or SIGTTOU from the terminal stops us by itself.
    if (isQueued(named("TSTP CONT")) || (witness.unasked() & named("TSTP TTIN TTOU")) !== 0n) return;
    const signum = stoppedBy === SIG.SIGSTOP ? SIG.SIGTSTP : stoppedBy;
    stoppedBy = undefined;
    stoppedWithTerminal = hasTerminal;
    stopBy(signum, isStillStopped);
  }

  function checkChild(): void {
    const change = waitFor(BOTH.P_PID, pid, BOTH.WEXITED | waitFlag("WSTOPPED"));
    if (change === "none") return;
    if (change === "unknown") {
      onEnd(osError(errnoOf("ECHILD"), "waitid", pid));
      return;
    }
    const { code, status } = change;
    const cause = childCauses[code - 1];
    if (cause === "CLD_EXITED") onEnd({ code: status, signal: null });
    else if (cause === "CLD_STOPPED") stoppedBy = status;
    else if (cause === "CLD_KILLED" || cause === "CLD_DUMPED") onEnd({ code: null, signal: nameOf(status) });
  }

  function pass(info: SignalInfo): void {
    const { signum, cause } = info;
    const isTerminals = has(fromTerminal, signum);
    // Our own timers and descriptors.
    if (!isTerminals && !/^SI_(USER|QUEUE|TKILL)$/.test(cause)) return;
    if (!isLinux && signum === signals.SIGALRM && info.pid === undefined) return;
    // On macOS the witness has our name, so `killall node` would pass for a signal to the group.
    const groupHasIt = (isLinux || isTerminals) && witness.saw(info);
    const [ourGroup, itsGroup] = [libc.getpgrp(), calls.getpgid(pid)];
    if (signum === SIG.SIGTSTP) wasAskedToStop = true;
    if (signum === SIG.SIGCONT) {
      if (stoppedWithTerminal) passTerminal(ourGroup, itsGroup);
      wasAskedToStop = stoppedWithTerminal = false;
    }
    if (!groupHasIt || itsGroup !== ourGroup) outbox.send(signum, info.value);
  }

  return {
    ended,
    relay(info) {
      if (isOver) return false;
      if (info.signum === SIG.SIGCHLD) checkChild();
      else pass(info);
      if (!isOver && has(jobControl, info.signum)) followStop();
      return has(ending, info.signum);
    },
    kill: () => void (isOver || libc.kill(pid, SIG.SIGKILL)),
  };
}
