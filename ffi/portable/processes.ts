// Runs a supervised child in this process's own process group, and relays the signals that only this process receives.

import { delay } from "../base/clock.ts";
import { os } from "../base/host.ts";
import { members, setOf } from "../base/sets.ts";
import { STATUS_CONTROL_C_EXIT } from "../base/signal-numbers.ts";
import type { Child, Command, ExitStatus, Processes } from "../interface/processes.ts";
import type { SignalBits, SignalInfo } from "../interface/values.ts";
import { nameOf, signals } from "../runtimes/signal-names.ts";
import { refuse } from "./lacking.ts";
import { dispositionOf } from "./listening.ts";
import { spawn } from "./spawn.ts";
import { startWitness } from "./witness.ts";

const ENDING = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGBREAK"];
/** The signals of job control keep their default actions, so Ctrl-Z and `fg` stop and continue the whole group. */
const OTHERS = ["SIGUSR1", "SIGUSR2", "SIGWINCH", "SIGALRM", "SIGINFO"];
/** How long to wait, after the child has ended, for a signal that was sent to the group to reach this process too. */
const LATE_SIGNAL_MS = 100;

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

function start(command: Command): Child {
  const child = spawn(command);
  const { pid } = child;
  const witness = pid === undefined ? undefined : startWitness(pid, members(childSignals()).map(nameOf));
  let isOver = pid === undefined;
  let killedBy: string | undefined;

  function send(name: string): void {
    if (isOver) return;
    if (os === "win32") killedBy ??= name;
    child.kill(os === "win32" ? "SIGKILL" : name);
  }

  async function pass({ name, pid: sender }: SignalInfo): Promise<void> {
    // A signal from this process to itself never reaches the child by itself, and a console event always does.
    if (sender === process.pid) return send(name);
    if (os === "win32") return;
    const groupHasIt = await witness?.saw(name);
    if (!groupHasIt || leadsGroup(pid as number)) send(name);
  }

  async function finish(status: ExitStatus): Promise<ExitStatus> {
    isOver = true;
    const isInterrupted = os === "win32" && ((status.code ?? 0) | 0) === (STATUS_CONTROL_C_EXIT | 0);
    // The Ctrl-C that ended the child may not have reached this process yet, and must still find a handler then.
    const expectsSignal = isInterrupted || (await witness?.dismiss());
    if (expectsSignal) await delay(LATE_SIGNAL_MS);
    const signal = killedBy ?? (isInterrupted ? "SIGINT" : undefined);
    return signal ? { code: null, signal } : status;
  }

  async function fail(error: unknown): Promise<never> {
    isOver = true;
    await witness?.dismiss();
    throw error;
  }

  return {
    ended: child.ended.then(finish, fail),
    relay(info) {
      void pass(info);
      return !isOver && ENDING.includes(info.name);
    },
    kill: () => send("SIGKILL"),
  };
}

export const processes: Processes = {
  childSignals,
  start,
  // Only native code can turn core dumps off.
  prepareExit() {},
  watchSignals: () => 0n,
  reapOrphans: () => refuse("reapOrphans()"),
  watchParent: () => refuse("onParentDeath()"),
};
