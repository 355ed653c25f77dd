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
