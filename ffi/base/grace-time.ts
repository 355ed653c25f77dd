// Passes plans to ffi/trampoline/common/grace.c, and reads the state of a shutdown from the memory that it shares.

import type { GracePlan, GraceTime } from "../interface/ending.ts";

/** The value of the word `grace_signal` during a shutdown that no signal began. */
export const GRACE_WITHOUT_SIGNAL = -1;

/** The values of `enum purpose`. */
const PURPOSES = { cleanups: 0, request: 1, hooks: 2 } as const;

/** Returns the `terms` and `account` arguments of `set_plan`. */
export function packPlan(plan: GracePlan): [Int32Array, Uint8Array] {
  const terms = Int32Array.of(
    plan.ms,
    Number(plan.canBeForced),
    PURPOSES[plan.purpose],
    plan.lateSignal,
    plan.lateCode,
  );
  return [terms, new TextEncoder().encode(`${plan.account}\0`)];
}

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
