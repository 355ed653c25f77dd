// Ending and stopping the process by a signal.
import { ending } from "../../ffi/index.ts";
import { nameOf, toSignum } from "./names.ts";
import type { Signal } from "./types.ts";

export { ending, lifecycle } from "../../ffi/index.ts";

export function requireDeadly(signum: number): void {
  if (!ending.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}

/**
 * Ends the process so that its parent sees death by `signal`, whatever handlers and masks are set. The
 * terminal gets its mode back; exit listeners do not run. As PID 1, exits with 128 plus the number.
 */
export function dieBy(signal: Signal): never {
  const signum = toSignum(signal);
  requireDeadly(signum);
  return ending.die(signum);
}
