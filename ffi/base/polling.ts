import type { ProcessTable } from "../interface/process-table.ts";
import type { Watch } from "../interface/processes.ts";
import { startTimer } from "./clock.ts";

const INTERVAL_MS = 200;

/** Returns a function that tells whether the process has become a zombie, or has left its pid to another. */
export function watchIdentity(table: ProcessTable | undefined, pid: number): () => boolean {
  const identity = table?.read(pid)?.identity;
  return () => {
    try {
      const now = table?.read(pid);
      return now !== undefined && (now.identity !== identity || now.state === "ended");
    } catch {
      // There may be no descriptor left at the moment.
      return false;
    }
  };
}

/**
 * Without marks, a tie also covers the session of a root that has ended. That session's id can be reused once it is
 * empty, so this calls `untie` when `exists` finds neither the root nor its group. The result calls `untie` earlier.
 */
export function untieWhenEmpty(root: number, exists: (pid: number) => boolean, untie: () => void): () => void {
  let isTied = true;
  const end = (): void => {
    watch.close();
    if (isTied) untie();
    isTied = false;
  };
  const watch = pollForExit(() => !exists(root) && !exists(-root), end);
  watch.check();
  return end;
}

/** Watches a process whose end the system does not report, by asking `isGone` at intervals. */
export function pollForExit(isGone: () => boolean, onGone: () => void): Watch {
  let cancel: (() => void) | undefined;
  const check = (): void => {
    cancel?.();
    cancel = startTimer(check, INTERVAL_MS);
    if (isGone()) onGone();
  };
  return { check, close: () => cancel?.() };
}
