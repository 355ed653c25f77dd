// Signals the members of a process tree on a POSIX system.

import type { ProcessEntry, ProcessTable } from "../interface/process-table.ts";
import type { Tree } from "../interface/processes.ts";
import { blockThread, startTimer } from "./clock.ts";
import { type Root, trackDescendants } from "./descendants.ts";

export interface PosixTree extends Tree {
  /** Finds and marks the present members, so that they count as members after they have been orphaned. */
  survey(): void;
  /** Repeats `survey` until the returned function is called. It takes the place of marks where there are none. */
  keepSurveying(): () => void;
  /**
   * Sends the signal to each member outside the process group `spared`, without stopping any. If `countsAs` is given,
   * `signal` treats all members as having received that signal.
   */
  relay(signum: number, spared: number | undefined, countsAs: number | undefined): void;
}

/** A process cannot stop while it waits for a disk or in vfork. So the wait ends after pauses of 1, 2, ... this many ms. */
const MAX_PAUSES = 20;
/** A tree that grows as fast as it is searched is left to the next call. */
const MAX_SEARCHES = 10;
const FIRST_SURVEY_MS = 10;
const LONGEST_SURVEY_MS = 1000;

/** Throws the error for PID 1, whose tree is the whole system and which the kernel protects. */
export function refuseInit(pid: number, createError: () => Error): void {
  if (pid === 1 && process.pid !== 1) throw createError();
}

export function createTree(table: ProcessTable, root: Root): PosixTree {
  const { SIGSTOP, SIGCONT, SIGKILL } = table.signals;
  const self = process.pid;
  const refusals = new Map<bigint, Error>();
  /** For each member, the last signal that `signal` has sent to it. */
  const told = new Map<bigint, number>();
  const isInReach = ({ pid, identity, isHelper }: ProcessEntry): boolean =>
    pid !== self && !isHelper && !refusals.has(identity);
  const isTarget = (member: ProcessEntry): boolean => member.state !== "ended" && isInReach(member);
  const descendants = trackDescendants(table, root, isInReach);
  const members = (): ProcessEntry[] => [...descendants.members.values()];

  function send(member: ProcessEntry, signum: number): void {
    const error = table.send(member, signum);
    if (error) refusals.set(member.identity, error);
  }

  /** A supervisor in the tree would pass the signal on to its child again, unless its witness has received it first. */
  function informWitnesses(signum: number, spared?: number): void {
    if (signum === SIGKILL || signum === SIGSTOP) return;
    for (const member of members()) {
      if (member.isHelper && member.parent !== self && member.group !== spared) table.send(member, signum);
    }
  }

  /** Stops the members that have yet to get the signal, and adds them to `frozen`. They then cannot fork or end. */
  function freeze(signum: number, frozen: Map<bigint, ProcessEntry>): boolean {
    let hasGrown = false;
    for (let searches = 0, pauses = 0; searches < MAX_SEARCHES && pauses < MAX_PAUSES; ) {
      let isStill = true;
      const hasNew = descendants.search((member) => {
        if (!isTarget(member) || told.get(member.identity) === signum) return;
        if (member.state === "running") isStill = false;
        if (frozen.has(member.identity)) return;
        frozen.set(member.identity, member);
        // Only SIGKILL aborts a fork that is under way. The children of a marked newcomer are found without it.
        send(member, signum === SIGKILL && searches > 0 && member.mark !== 0n ? SIGKILL : SIGSTOP);
      });
      hasGrown ||= hasNew;
      if (hasNew) searches++;
      else if (isStill) break;
      else blockThread(++pauses);
    }
    return hasGrown;
  }

  function signal(signum: number): boolean {
    if (signum !== SIGKILL && told.size > 0) {
      const hasNew = descendants.search();
      const running = members().filter(isTarget);
      if (running.length === 0) return hasNew;
      // The newer members may be doing the cleanup of the older ones.
      if (running.some(({ identity }) => told.get(identity) === signum)) return true;
    }
    const frozen = new Map<bigint, ProcessEntry>();
    try {
      const hasGrown = freeze(signum, frozen);
      if (frozen.size > 0) informWitnesses(signum);
      for (const member of frozen.values()) {
        send(member, signum);
        told.set(member.identity, signum);
      }
      return hasGrown || members().some(isTarget);
    } finally {
      // Children go first. The kernel sends SIGHUP to a process group that is orphaned while a member is stopped.
      for (const member of [...frozen.values()].reverse()) table.send(member, SIGCONT);
    }
  }

  function survey(): void {
    for (let searches = 0; descendants.search() && searches < MAX_SEARCHES; searches++);
    descendants.pause();
  }

  return {
    signal,
    refusal: () =>
      members()
        .filter(({ state }) => state !== "ended")
        .map(({ identity }) => refusals.get(identity))
        .find(Boolean),
    close() {},
    survey,
    keepSurveying() {
      const repeat = (ms: number): void => {
        cancel = startTimer(() => {
          repeat(Math.min(2 * ms, LONGEST_SURVEY_MS));
          try {
            descendants.search();
          } catch {
            // There may be no descriptor left at the moment. The next survey tries again.
          }
        }, ms);
      };
      let cancel: () => void;
      repeat(FIRST_SURVEY_MS);
      return () => cancel();
    },
    relay(signum, spared, countsAs) {
      descendants.search();
      descendants.pause();
      informWitnesses(signum, spared);
      for (const member of members().filter(isTarget)) {
        if (member.group !== spared) send(member, signum);
        if (countsAs !== undefined) told.set(member.identity, countsAs);
      }
    },
  };
}
