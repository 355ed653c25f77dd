// Runs a child in this process's own process group, and relays to it the signals that only this process has received.

import { delay, startTimer } from "../../base/clock.ts";
import type { PosixTree } from "../../base/process-tree.ts";
import { LATE_SIGNAL_MS } from "../../base/relaying.ts";
import { has } from "../../base/sets.ts";
import type { Child, ChildOptions, Command, Delivery, ExitStatus, Relayed } from "../../interface/processes.ts";
import type { SignalInfo } from "../../interface/values.ts";
import { childCauses } from "../abi/common.ts";
import { isLinux } from "../abi/index.ts";
import { nameOf, SIG } from "../abi/signals.ts";
import { stopBy } from "../ending/stop.ts";
import { errnoOf, libc, osError } from "../libc/index.ts";
import { BOTH, calls, waitFlag, waitFor } from "./calls.ts";
import { prepareChannel } from "./channel.ts";
import { foregroundGroup, isQueued, passTerminal, saveTerminalMode } from "./job-control.ts";
import { type Launch, launch } from "./launch.ts";
import { createOutbox } from "./outbox.ts";
import { killAndReap, ownChildren } from "./own.ts";
import { FROM_TERMINAL, ignoredSignals, isOwn, isSent, named } from "./relayed.ts";
import { tieChild } from "./trees.ts";
import { startWitness, type Witness } from "./witness.ts";

interface Started extends Launch {
  readonly witness: Witness;
  readonly tree: PosixTree | undefined;
  /** Whether the child was put in a process group of its own. */
  readonly isApart: boolean;
  readonly closeChannel: (() => Promise<void>) | undefined;
}

/** Starts the child and its helpers, or nothing. The child only runs its program once they are all in place. */
function startProcesses(command: Command, { hasTree, hasRewrites }: ChildOptions, ignored: number[]): Started {
  const channel = prepareChannel();
  let launched: Launch | undefined;
  let tree: PosixTree | undefined;
  let witness: Witness | undefined;
  try {
    launched = launch(command, ignored, channel);
    const { pid } = launched;
    // With a terminal, the child has to stay in the group that may use it.
    const isApart = hasRewrites && foregroundGroup() === undefined && calls.setpgid(pid, pid) === 0;
    tree = hasTree ? tieChild(pid) : undefined;
    // The keeper has to find the child's children before the child is killed.
    witness = startWitness(hasTree ? 0 : pid);
    launched.proceed();
    return { ...launched, witness, tree, isApart, closeChannel: channel?.start() };
  } catch (error) {
    witness?.dismiss();
    tree?.close();
    if (launched) killAndReap(launched.pid);
    launched?.finish();
    channel?.cancel();
    throw error;
  }
}

export function start(command: Command, options: ChildOptions): Child {
  const ignored = ignoredSignals();
  const fromTerminal = named(FROM_TERMINAL);
  const jobControl = named("CHLD TSTP CONT");
  const restoreTerminalMode = saveTerminalMode();
  const { pid, finish, witness, tree, isApart, closeChannel } = startProcesses(command, options, ignored);
  ownChildren().add(pid);

  const outbox = createOutbox(pid);
  let isOver = false;
  let isClosed = false;
  let hasDiedBySignal = false;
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
    hasDiedBySignal = "signal" in outcome && outcome.signal !== null;
    outbox.close();
    ownChildren().delete(pid);
    passTerminal(pid, libc.getpgrp());
    const result = finish() ?? outcome;
    // What the child has left must not get a second SIGTERM, if this process has yet to see the one to the group.
    if (tree && has(witness.unasked(), SIG.SIGTERM)) startTimer(() => settle(result), LATE_SIGNAL_MS);
    else settle(result);
  }

  async function close(): Promise<void> {
    isClosed = true;
    // The Ctrl-C that ended the child may not have reached this process yet, and must still find a handler then.
    const expectsSignal = (witness.unasked() & ~named("TTIN TTOU")) !== 0n;
    witness.dismiss();
    tree?.close();
    if (hasDiedBySignal) restoreTerminalMode();
    await closeChannel?.();
    if (expectsSignal) await delay(LATE_SIGNAL_MS);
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

  /** Returns whether the tree could be searched. That needs a free descriptor. */
  function withTree(use: (tree: PosixTree) => void): boolean {
    try {
      if (tree) use(tree);
      return tree !== undefined;
    } catch {
      return false;
    }
  }

  function pass(info: SignalInfo, { signum: sent, isForTree }: Delivery): Relayed {
    const { signum } = info;
    const isTerminals = has(fromTerminal, signum);
    if (!isTerminals && !isSent(info)) return "dropped";
    // On macOS the witness has the same name as this process, so `killall node` would look like a signal to the group.
    const groupHasIt = (isLinux || isTerminals) && witness.saw(info);
    if (sent === 0) return "dropped";
    const [ourGroup, itsGroup] = [libc.getpgrp(), calls.getpgid(pid)];
    if (sent === SIG.SIGTSTP) wasAskedToStop = true;
    if (sent === SIG.SIGCONT) {
      if (stoppedWithTerminal) passTerminal(ourGroup, itsGroup);
      wasAskedToStop = stoppedWithTerminal = false;
    }
    const spared = groupHasIt && sent === signum ? ourGroup : undefined;
    const countsAs = signum === SIG.SIGTERM || sent === SIG.SIGTERM ? SIG.SIGTERM : undefined;
    const isDone = (isForTree && withTree(({ relay }) => relay(sent, spared, countsAs))) || isOver;
    if (!isDone && groupHasIt && isApart && itsGroup === pid) libc.kill(-pid, sent);
    else if (!isDone && itsGroup !== spared) outbox.send(sent, info.value);
    return ignored.includes(signum) && sent === signum ? "dropped" : "passed";
  }

  function relay(info: SignalInfo, delivery: Delivery): Relayed {
    if (isOwn(info)) return "own";
    if (isClosed) return "dropped";
    const isChange = info.signum === SIG.SIGCHLD;
    if (isChange && !isOver) checkChild();
    const relayed = isChange ? "dropped" : pass(info, delivery);
    if (!isOver && has(jobControl, info.signum)) followStop();
    return relayed;
  }

  function kill(): void {
    withTree(({ signal }) => signal(SIG.SIGKILL));
    if (!isOver) outbox.send(SIG.SIGKILL, undefined);
  }

  return { pid, ended, tree, relay, kill, close };
}
