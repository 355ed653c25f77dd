// A tick can be under way, in the queue or on another thread, while the program turns its timer off and
// drops the handler. The default action would end the process, so the trampoline is told to drop it.
import { abi } from "../abi/index.ts";
import { libc } from "../libc/index.ts";
import { trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";

/** In the order of the ITIMER_ numbers. */
const TIMER_SIGNALS: readonly string[] = ["SIGALRM", "SIGVTALRM", "SIGPROF"];

/** Call after a timer has been set. */
export function noteTimer(which: number, isOff: boolean): void {
  const { words, call } = trampoline();
  // Not one of SET: those are cleared at a reload, when a tick may still be under way.
  const bit = 1 << ((abi.signals[TIMER_SIGNALS[which] as string] as number) - 1);
  if (!isOff) {
    Atomics.and(words, WORD.turned_off, ~bit);
    return;
  }
  Atomics.or(words, WORD.turned_off, bit);
  // This changes the thread's mask, so it catches a tick that the kernel has kept for a sleeping thread.
  call.barrier();
}

export function turnOffTimers(): void {
  for (const which of TIMER_SIGNALS.keys()) {
    libc.setitimer(which, new BigUint64Array(4), null);
    noteTimer(which, true);
  }
}
