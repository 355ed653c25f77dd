// Reads the state of a shutdown, which ffi/trampoline/common/grace.c keeps in the memory that native code shares.

import type { GraceTime } from "../interface/ending.ts";

/** The value of the word `grace_signal` during a shutdown that no signal began. */
export const GRACE_WITHOUT_SIGNAL = -1;

export function readGraceTime(
  words: Int32Array,
  WORD: { readonly grace_signal: number; readonly forced_by: number },
  askLeftMs: () => number,
): GraceTime | undefined {
  const signum = Atomics.load(words, WORD.grace_signal);
  if (signum === 0) return undefined;
  const leftMs = askLeftMs();
  return {
    signum: signum === GRACE_WITHOUT_SIGNAL ? 0 : signum,
    leftMs,
    forcedBy: Atomics.load(words, WORD.forced_by),
  };
}
