import { bit } from "../../base/sets.ts";
import { C } from "../abi/index.ts";
import { libc } from "../libc/index.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { DEFAULT_ACTION, getAction, IGNORE_ACTION, setAction } from "../signals/actions.ts";

/**
 * Stops this process by SIGTSTP, SIGTTIN or SIGTTOU, and returns when it is continued. The kernel does not
 * stop PID 1, or a group that no shell could resume.
 */
export function stopBy(signum: number, isStillWanted: () => boolean): void {
  const action = getAction(signum);
  const mask = changeThreadMask(C.SIG_BLOCK, bit(signum));
  // Pending first and the question second: a SIGCONT that comes after the question discards the signal.
  libc.raise(signum);
  setAction(signum, isStillWanted() ? DEFAULT_ACTION : IGNORE_ACTION);
  changeThreadMask(C.SIG_UNBLOCK, bit(signum));
  setAction(signum, action);
  changeThreadMask(C.SIG_BLOCK, mask & bit(signum));
}
