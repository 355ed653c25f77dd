// Reaps adopted children. The kernel does not say which children those are, and waitpid(-1) would take the wait
// statuses that the runtime needs. So a zombie is only reaped if all of these conditions hold:
// - Its parent is the main thread. Orphans go to that thread, while a worker's children belong to the worker.
// - The runtime has no record of it. A synchronous spawn has no record, but it is over before this code runs.
// - It has been a zombie for a while. This protects native addons, which wait for children that the runtime does not
//   know about.

import { startTimer } from "../../base/clock.ts";
import { UnsupportedError } from "../../base/errors.ts";
import { helpers } from "../../base/helpers.ts";
import { shared } from "../../base/shared.ts";
import type { Watch } from "../../interface/processes.ts";
import { isLinux } from "../abi/index.ts";
import { lastError } from "../libc/index.ts";
import { BOTH, calls, LINUX, numbersIn, waitFor } from "./calls.ts";
import { ownChildren } from "./own.ts";
import { awaitedChildren } from "./runtime-children.ts";

const LEFT_FOR_MS = 100;

/** Returns the id of a dead child of this thread, without reaping it. */
function peek(idType: number, id: number): number | undefined {
  const change = waitFor(idType, id, BOTH.WEXITED | LINUX.WNOWAIT | LINUX.__WNOTHREAD);
  return typeof change === "object" ? change.pid : undefined;
}

function listZombies(): Set<number> {
  const first = peek(BOTH.P_ALL, 0);
  if (first === undefined) return new Set();
  // waitid reports the same zombie until it is reaped, so the others are found through /proc.
  return new Set([first, ...(numbersIn("/proc") ?? []).filter((pid) => peek(BOTH.P_PID, pid) !== undefined)]);
}

function reap(zombies: Set<number>): void {
  const ofRuntime = awaitedChildren();
  // The zombies stay, so the next look finds them again.
  if (!ofRuntime) return;
  const awaited = new Set([...ofRuntime, ...ownChildren(), ...helpers]);
  for (const pid of zombies) if (!awaited.has(pid)) waitFor(BOTH.P_PID, pid, BOTH.WEXITED | LINUX.__WNOTHREAD);
}

/** Makes this process adopt orphaned descendants, until the returned function is called. */
function adopt(): () => void {
  // PID 1 adopts orphans anyway, even where prctl is refused.
  if (calls.getpid() === 1) return () => {};
  const subreaper = shared("subreaper", { users: 0, before: new Int32Array(1) });
  if (subreaper.users === 0) {
    calls.get_option(LINUX.PR_GET_CHILD_SUBREAPER, subreaper.before);
    if (calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER, 1n) !== 0) {
      throw new UnsupportedError(
        "reapOrphans() cannot make this process a subreaper, as under qemu-user. Run it as PID 1 instead.",
        { cause: lastError("prctl") },
      );
    }
  }
  subreaper.users++;
  return () => {
    if (--subreaper.users === 0) calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER, BigInt(subreaper.before[0] ?? 0));
  };
}

export function reapOrphans(): Watch {
  if (!isLinux) throw new UnsupportedError("reapOrphans() needs Linux. On macOS, launchd reaps every orphan.");
  const stopAdopting = adopt();
  let cancelTimer: (() => void) | undefined;

  function look(): void {
    if (cancelTimer) return;
    const zombies = listZombies();
    if (zombies.size === 0) return;
    cancelTimer = startTimer(() => {
      cancelTimer = undefined;
      if (peek(BOTH.P_ALL, 0) !== undefined) reap(zombies);
      look();
    }, LEFT_FOR_MS);
  }

  return {
    check: look,
    close() {
      cancelTimer?.();
      stopAdopting();
    },
  };
}
