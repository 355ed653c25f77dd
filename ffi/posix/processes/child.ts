// Runs a child in this process's own process group, and relays to it the signals that only this process has received.

import { startTimer } from "../../base/clock.ts";
import { bit, has, members, setOf } from "../../base/sets.ts";
import type { Child, Command, ExitStatus } from "../../interface/processes.ts";
import type { SignalInfo } from "../../interface/values.ts";
import { keptSignal } from "../../runtimes/signal-names.ts";
import { childCauses } from "../abi/common.ts";
import { isLinux } from "../abi/index.ts";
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
/** The signals that are left out concern only this process: faults, resource limits, profilers and broken pipes. */
const RELAYED = "HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";
/** How long to wait, after the child has ended, for a signal that was sent to the group to reach this process too. */
const LATE_SIGNAL_MS = 100;

function named(names: string): bigint {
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
  return named(`${RELAYED} CHLD`) | background | realtime();
}

function ignoredSignals(): number[] {
  // SIGPIPE and SIGXFSZ are left out, because the runtimes ignore them by themselves.
  const candidates = members(named(`${RELAYED} TTIN TTOU`) | realtime());
  return candidates.filter((signum) => catching.dispositionOf(signum) === 1);
}

export function start(command: Command): Child {
  const ignored = ignoredSignals();
  const ending = named(ENDING) & ~setOf(ignored);
  const fromTerminal = named(FROM_TERMINAL);
  const jobControl = named("CHLD TSTP CONT");
  const { pid, proceed, finish } = launch(command, ignored);
  let started: Witness | undefined;
  try {
    started = startWitness(pid);
    proceed();
  } catch (error) {
    started?.dismiss();
    killAndReap(pid);
    finish();
    throw error;
  }
  const witness = started;
  ownChildren().add(pid);

  const outbox = createOutbox(pid);
  let isOver = false;
  /** The signal that has stopped the child, as long as this process has not stopped in response. */
  let stoppedBy: number | undefined;
  let wasAskedToStop = false;
  let stoppedWithTerminal = false;
  let settle: (outcome: ExitStatus | Error) => void;
  const ended = new Promise<ExitStatus>((resolve, reject) => {
    settle = (outcome) => (outcome instanceof Error ? reject(outcome) : resolve(outcome));
  });

  function onEnd(outcome: ExitStatus | Error): void {
    isOver = true;
    // The Ctrl-C that ended the child may not have reached this process yet, and must still find a handler then.
    const expectsSignal = (witness.unasked() & ~named("TTIN TTOU")) !== 0n;
    witness.dismiss();
    outbox.close();
    ownChildren().delete(pid);
    passTerminal(pid, libc.getpgrp());
    const result = finish() ?? outcome;
    if (expectsSignal) startTimer(() => settle(result), LATE_SIGNAL_MS);
    else settle(result);
  }

  function isStillStopped(): boolean {
    return waitFor(BOTH.P_PID, pid, BOTH.WEXITED | waitFlag("WCONTINUED") | waitFlag("WNOWAIT")) === "none";
  }

  /** Stops this process if the child has stopped. */
  function followStop(): void {
    if (stoppedBy !== undefined && !isStillStopped()) stoppedBy = undefined;
    if (stoppedBy === undefined) return;
    const hasTerminal = foregroundGroup() === calls.getpgid(pid);
    // A tool that sends SIGSTOP to a background job, for example to throttle it, will continue only the child.
    if (stoppedBy === SIG.SIGSTOP && !wasAskedToStop && !hasTerminal) return;
    // SIGCHLD can arrive before the Ctrl-Z that caused it, which must not be relayed after `fg`. It can also arrive
    // before a SIGCONT that is meant to undo the stop. So this process does not stop while either is still to be
    // handled. A SIGTTIN or SIGTTOU from the terminal stops this process anyway.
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
    // macOS reports all 32 bits of the value that the child passed to exit().
    if (cause === "CLD_EXITED") onEnd({ code: status & 0xff, signal: null });
    else if (cause === "CLD_STOPPED") stoppedBy = status;
    else if (cause === "CLD_KILLED" || cause === "CLD_DUMPED") onEnd({ code: null, signal: nameOf(status) });
  }

  function pass(info: SignalInfo): void {
    const { signum, cause } = info;
    const isTerminals = has(fromTerminal, signum);
    // Signals from this process's own timers and file descriptors are not relayed.
    if (!isTerminals && !/^SI_(USER|QUEUE|TKILL)$/.test(cause)) return;
    if (!isLinux && signum === signals.SIGALRM && info.pid === undefined) return;
    // On macOS the witness has the same name as this process, so `killall node` would look like a signal to the group.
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
    kill: () => void (isOver || outbox.send(SIG.SIGKILL, undefined)),
  };
}
