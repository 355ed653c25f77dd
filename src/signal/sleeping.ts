// All blocking calls share this loop. It runs the handlers that are due, sleeps, and repeats after each signal.
import { type CallKind, type MustNotSleep, messages, queue, waiting } from "../../ffi/index.ts";
import { checkSignals, isDue } from "../core/dispatch.ts";

/**
 * The conditions under which a call must not block. They include a stop by `interruptible` that is on its way, because
 * code cannot be stopped inside a system call.
 */
const MUST_NOT_SLEEP: Record<CallKind, MustNotSleep> = {
  sleep: () => isDue() || waiting.isInterrupted("sleep") || queue.isBeingStopped(),
  io: () => isDue() || waiting.isInterrupted("io") || queue.isBeingStopped(),
};

/**
 * Repeats `attempt` until it returns a result. Throws if a handler throws, or with EINTR if a signal interrupts the
 * call in a worker.
 */
export function untilDone<Result>(
  syscall: string,
  kind: CallKind,
  attempt: (mustNotSleep: MustNotSleep) => Result | undefined,
): Result {
  for (;;) {
    checkSignals();
    if (waiting.isInterrupted(kind)) {
      waiting.clearInterruption();
      throw messages.error("EINTR", syscall);
    }
    const result = attempt(MUST_NOT_SLEEP[kind]);
    if (result === undefined) continue;
    // A signal that restarts system calls did not interrupt this call, and must not interrupt a later sleep either.
    if (kind === "io" && !waiting.isInterrupted("io")) waiting.clearInterruption();
    return result;
  }
}

/** Returns a function that gives the milliseconds left. Without `seconds`, that function always returns infinity. */
export function deadline(seconds: number | undefined): () => number {
  if (seconds === undefined) return () => Number.POSITIVE_INFINITY;
  const end = waiting.now() + seconds * 1000;
  return () => end - waiting.now();
}
