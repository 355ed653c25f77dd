// Runs a supervised child in this process's own process group, and relays the signals that only this process receives.

import { delay } from "../base/clock.ts";
import { os } from "../base/host.ts";
import type { PosixTree } from "../base/process-tree.ts";
import { LATE_SIGNAL_MS } from "../base/relaying.ts";
import { members, setOf } from "../base/sets.ts";
import { STATUS_CONTROL_C_EXIT } from "../base/signal-numbers.ts";
import { warn } from "../base/warn.ts";
import type { Child, ChildOptions, Command, Delivery, ExitStatus, Processes } from "../interface/processes.ts";
import type { SignalBits, SignalInfo } from "../interface/values.ts";
import { nameOf, signals } from "../runtimes/signal-names.ts";
import { addTie } from "./keeper.ts";
import { refuse } from "./lacking.ts";
import { dispositionOf } from "./listening.ts";
import { spawn } from "./spawn.ts";
import { openTable } from "./table.ts";
import { openPosixTree, openWindowsTree, requireTrees } from "./trees.ts";
import { watchParent, watchProcess } from "./watching.ts";
import { startWitness } from "./witness.ts";

const ENDING = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGBREAK"];
/** The signals of job control keep their default actions, so Ctrl-Z and `fg` stop and continue the whole group. */
const OTHERS = ["SIGUSR1", "SIGUSR2", "SIGWINCH", "SIGALRM", "SIGINFO"];

function childSignals(): SignalBits {
  const candidates = members(setOf([...ENDING, ...OTHERS].map((name) => signals[name])));
  return setOf(candidates.filter((signum) => dispositionOf(signum) !== 1));
}

/** A child that has made a process group of its own no longer receives the signals to this one. */
function leadsGroup(pid: number): boolean {
  try {
    return process.kill(-pid, 0);
  } catch {
    return false;
  }
}

/** No caller could catch an error while the child runs, so it is printed. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    warn(`could not reach the child's descendants: ${(error as Error).message}`);
    return undefined;
  }
}

/** Tracks the tree of a child that has just been started, and ties it. */
function track(pid: number): PosixTree {
  const tree = openPosixTree(pid);
  const untie = addTie(pid);
  const stopSurveying = tree.keepSurveying();
  const close = (): void => {
    stopSurveying();
    untie();
  };
  return { ...tree, close };
}

function start(command: Command, { hasTree }: ChildOptions): Child {
  if (hasTree) requireTrees();
  const ourGroup = hasTree && os !== "win32" ? openTable().read(process.pid)?.group : undefined;
  const child = spawn(command);
  const { pid } = child;
  const tree = pid !== undefined && ourGroup !== undefined ? attempt(() => track(pid)) : undefined;
  const witness = pid === undefined ? undefined : startWitness(tree ? 0 : pid, members(childSignals()).map(nameOf));
  let isOver = pid === undefined;
  let isClosed = false;
  let isInterrupted = false;
  let killedBy: string | undefined;
  let lastPass: Promise<void> | undefined;

  function send(name: string): void {
    if (isOver) return;
    if (os === "win32") killedBy ??= name;
    if (os === "win32" && hasTree) attempt(() => openWindowsTree(pid as number).signal(0));
    child.kill(os === "win32" ? "SIGKILL" : name);
  }

  async function pass({ signum, name, pid: sender }: SignalInfo, { signum: sent, isForTree }: Delivery): Promise<void> {
    // A signal from this process to itself never reaches the child by itself, and a console event always does.
    const isRaised = sender === process.pid;
    if (os === "win32" && !isRaised) return;
    const groupHasIt = !isRaised && (await witness?.saw(name)) && sent === signum;
    if (sent === 0) return;
    const countsAs = [signum, sent].find((number) => number === signals.SIGTERM);
    if (tree && isForTree) attempt(() => tree.relay(sent, groupHasIt ? ourGroup : undefined, countsAs));
    else if (!groupHasIt || leadsGroup(pid as number)) send(nameOf(sent));
  }

  async function finish(status: ExitStatus): Promise<ExitStatus> {
    isOver = true;
    isInterrupted = os === "win32" && ((status.code ?? 0) | 0) === (STATUS_CONTROL_C_EXIT | 0);
    // The tree has to know who has had a SIGTERM before what the child has left is stopped.
    if (tree && (await witness?.isUnasked("SIGTERM"))) await delay(LATE_SIGNAL_MS);
    await lastPass;
    const signal = killedBy ?? (isInterrupted ? "SIGINT" : undefined);
    return signal ? { code: null, signal } : status;
  }

  return {
    pid,
    ended: child.ended.then(finish),
    tree,
    relay(info, delivery) {
      if (isClosed) return "dropped";
      lastPass = pass(info, delivery);
      return delivery.signum === 0 ? "dropped" : "passed";
    },
    kill() {
      attempt(() => tree?.signal(signals.SIGKILL as number));
      send("SIGKILL");
    },
    async close() {
      isOver = isClosed = true;
      tree?.close();
      // The Ctrl-C that ended the child may not have reached this process yet, and must still find a handler then.
      if (isInterrupted || (await witness?.dismiss())) await delay(LATE_SIGNAL_MS);
    },
  };
}

export const processes: Processes = {
  childSignals,
  start,
  // Only native code can turn core dumps off.
  prepareExit() {},
  watchSignals: () => 0n,
  reapOrphans: () => refuse("reapOrphans()"),
  watchParent,
  watchProcess,
};
