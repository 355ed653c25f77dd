// The loop that all blocking calls share: run what is due, go to sleep, and again after each signal.
import { type CallKind, type MustNotSleep, messages, queue, waiting } from "../../ffi/index.ts";
import { checkSignals, isDue } from "../core/dispatch.ts";

/** Code cannot be stopped inside a system call. */
const MUST_NOT_SLEEP: Record<CallKind, MustNotSleep> = {
  sleep: () => isDue() || waiting.isInterrupted("sleep") || queue.isBeingStopped(),
  io: () => isDue() || waiting.isInterrupted("io") || queue.isBeingStopped(),
};

/** Repeats `attempt` until it has a result. A handler that throws ends it, or in a worker, EINTR. */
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
    // The call has sat out the signals that restart it.
    if (kind === "io" && !waiting.isInterrupted("io")) waiting.clearInterruption();
    return result;
  }
}

/** Returns a function that tells the milliseconds left, which are infinite without `seconds`. */
export function deadline(seconds: number | undefined): () => number {
  if (seconds === undefined) return () => Number.POSITIVE_INFINITY;
  const end = performance.now() + seconds * 1000;
  return () => end - performance.now();
}
