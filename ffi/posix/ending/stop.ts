import { bit } from "../../base/sets.ts";
import { C } from "../abi/index.ts";
import { libc } from "../libc/index.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { DEFAULT_ACTION, getAction, IGNORE_ACTION, setAction } from "../signals/actions.ts";

/**
 * Stops this process with SIGTSTP, SIGTTIN or SIGTTOU, and returns when it is continued. The kernel does not stop PID
 * 1, or an orphaned process group, which no shell could resume.
 */
export function stopBy(signum: number, isStillWanted: () => boolean): void {
  const action = getAction(signum);
  const mask = changeThreadMask(C.SIG_BLOCK, bit(signum));
  // The signal is made pending before `isStillWanted` is called, so that a SIGCONT which arrives later discards it.
  libc.raise(signum);
  setAction(signum, isStillWanted() ? DEFAULT_ACTION : IGNORE_ACTION);
  changeThreadMask(C.SIG_UNBLOCK, bit(signum));
  setAction(signum, action);
  changeThreadMask(C.SIG_BLOCK, mask & bit(signum));
}
