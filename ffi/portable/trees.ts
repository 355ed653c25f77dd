import { UnsupportedError } from "../base/errors.ts";
import { os } from "../base/host.ts";
import { createTree, type PosixTree, refuseInit } from "../base/process-tree.ts";
import type { Tree, Trees } from "../interface/processes.ts";
import { isRunAllowed } from "../runtimes/permissions.ts";
import { addTie } from "./keeper.ts";
import { isRunning, sendSignal } from "./kill.ts";
import { refuse } from "./lacking.ts";
import { osError } from "./messages.ts";
import { outputOf } from "./spawn.ts";
import { openTable } from "./table.ts";

/** Call this before anything is started, so that Deno does not prompt. */
export function requireTrees(): void {
  if (isRunAllowed()) return;
  throw new UnsupportedError("Deno only lets sigwire signal a process tree with --allow-run or --allow-ffi.");
}

export function openPosixTree(pid: number): PosixTree {
  refuseInit(pid, () => osError("EPERM", "kill", pid));
  const table = openTable();
  return createTree(table, { pid, identity: table.read(pid)?.identity ?? -1n });
}

/** taskkill lists the tree once, and terminates it. */
export function openWindowsTree(pid: number): Tree {
  if (pid === process.pid || pid === process.ppid) refuse("Killing a tree that contains this process");
  let refusal: Error | undefined;
  const signal = (): boolean => {
    if (!isRunning(pid)) return false;
    outputOf(["taskkill", "/pid", String(pid), "/t", "/f"]);
    try {
      // The root may be missing from the list of taskkill, or refuse it. This tells which.
      sendSignal(pid, 9);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") refusal = error as Error;
    }
    return refusal === undefined && isRunning(pid);
  };
  return { signal, refusal: () => refusal, close() {} };
}

export const trees: Trees = {
  open(pid) {
    requireTrees();
    return os === "win32" ? openWindowsTree(pid) : openPosixTree(pid);
  },
  tie(pid) {
    if (os === "win32") refuse("tieTree() on Windows");
    requireTrees();
    refuseInit(pid, () => osError("EPERM", "kill", pid));
    // The keeper reads the same table, and could not report that it is of no use.
    openTable();
    try {
      sendSignal(pid, 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
    }
    return addTie(pid);
  },
};
