// The loop that all blocking calls share: run what is due, go to sleep, and again after each signal.
import { errnoOf, osError } from "../../ffi/posix/libc/index.ts";
import { trampoline } from "../../ffi/trampoline/index.ts";
import { THREAD, WORD } from "../../ffi/trampoline/layout.ts";
import type { Missed } from "../../ffi/posix/waiting/abortable-calls.ts";
import { checkSignals, isDue } from "../core/dispatch.ts";

/** The bits of `interrupted` in state.h: every signal ends a sleep, but I/O obeys `siginterrupt`. */
export const SLEEP = 1;
export const IO = 2;
type Kind = typeof SLEEP | typeof IO;

/** Whether `pthreadKill` has aimed a signal at this worker that no call has reported yet. */
export function isInterrupted(kind: Kind): boolean {
  return (Atomics.load(trampoline().thread, THREAD.interrupted) & kind) !== 0;
}

export function clearInterruption(): void {
  Atomics.store(trampoline().thread, THREAD.interrupted, 0);
}

/** `interruptible` is about to stop the caller, which it cannot do inside a system call. */
function isBeingStopped(): boolean {
  const { isMainThread, words } = trampoline();
  return isMainThread && Atomics.load(words, WORD.broke) !== 0;
}

const MISSED: Record<Kind, Missed> = {
  [SLEEP]: () => isDue() || isInterrupted(SLEEP) || isBeingStopped(),
  [IO]: () => isDue() || isInterrupted(IO) || isBeingStopped(),
};

/** Repeats `attempt` until it has a result. A handler that throws ends it, or in a worker, EINTR. */
export function untilDone<Result>(
  syscall: string,
  kind: Kind,
  attempt: (missed: Missed) => Result | undefined,
): Result {
  for (;;) {
    checkSignals();
    if (isInterrupted(kind)) {
      clearInterruption();
      throw osError(errnoOf("EINTR"), syscall);
    }
    const result = attempt(MISSED[kind]);
    if (result === undefined) continue;
    // The call has sat out the signals that restart it.
    if (kind === IO && !isInterrupted(IO)) clearInterruption();
    return result;
  }
}

/** Returns a function that tells the milliseconds left, which are infinite without `seconds`. */
export function deadline(seconds: number | undefined): () => number {
  if (seconds === undefined) return () => Number.POSITIVE_INFINITY;
  const end = performance.now() + seconds * 1000;
  return () => end - performance.now();
}
