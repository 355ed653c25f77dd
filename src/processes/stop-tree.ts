import { delay, holdEventLoop, startTimer, type Tree } from "../../ffi/index.ts";
import { SIGKILL } from "../core/constants.ts";

export const DEFAULT_GRACE_MS = 5000;
/** The pause between two looks at the tree doubles up to this length. */
const LONGEST_PAUSE_MS = 32;

/**
 * Sends the signal to the tree, and SIGKILL to what is left after `graceMs` or once `isLate` returns true. Resolves when
 * no member runs, and then rejects if one may not be signalled.
 */
export async function stopTree(tree: Tree, signum: number, graceMs: number, isLate = () => false): Promise<void> {
  let isTimeUp = false;
  let pauseMs = 1;
  let cancelTimer: (() => void) | undefined;
  const release = holdEventLoop();
  try {
    while (tree.signal(isTimeUp || isLate() ? SIGKILL : signum)) {
      cancelTimer ??= startTimer(() => {
        isTimeUp = true;
        pauseMs = 1;
      }, graceMs);
      await delay(pauseMs);
      pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
    }
  } finally {
    cancelTimer?.();
    release();
  }
  const refusal = tree.refusal();
  if (refusal) throw refusal;
}
