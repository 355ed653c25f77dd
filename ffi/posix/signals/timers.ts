import { isBun } from "../../base/host.ts";
import { shared } from "../../base/shared.ts";
import type { TimerSetting, Timers } from "../../interface/sending.ts";
import { WORD } from "../../trampoline/layout.ts";
import { abi, C, isLinux } from "../abi/index.ts";
import { whenProcessOutlivesProgram } from "../libc/deno-mode.ts";
import { check, libc } from "../libc/index.ts";
import { trampoline } from "../native/index.ts";

/** The signal of each timer, indexed by its ITIMER_ constant. */
const TIMER_SIGNALS: readonly string[] = ["SIGALRM", "SIGVTALRM", "SIGPROF"];

const state = shared("timers", { used: false });

/**
 * A timer's signal can still be in the queue, or in delivery on another thread, when the program turns the timer off
 * and removes its handler. The default action would end the process, so the trampoline is told to discard the signal.
 */
function noteTimer(which: number, isOff: boolean): void {
  const { words, call } = trampoline();
  // `stopped_timers` is not in SET, because those sets are cleared at a reload, when a signal may still be under way.
  const bit = 1 << ((abi.signals[TIMER_SIGNALS[which] as string] as number) - 1);
  if (!isOff) {
    Atomics.and(words, WORD.stopped_timers, ~bit);
    return;
  }
  Atomics.or(words, WORD.stopped_timers, bit);
  // The barrier changes this thread's mask, which makes it catch a timer signal that is pending for a sleeping thread.
  call.barrier();
}

/** Turns every timer off, if the program has set one. */
export function turnOffTimers(): void {
  for (const which of state.used ? TIMER_SIGNALS.keys() : []) {
    libc.setitimer(which, new BigUint64Array(4), null);
    noteTimer(which, true);
  }
}

/** A timer would outlive a reload in watch mode, and its next signal would end the watcher. */
function guardAgainstReloads(): void {
  if (state.used) return;
  const { call, words, isMainThread } = trampoline();
  state.used = true;
  if (isMainThread) whenProcessOutlivesProgram(turnOffTimers);
  // `bun --watch` reloads by replacing the process image.
  if (!isLinux || !isBun || !process.execArgv.includes("--watch")) return;
  words[WORD.stop_timers_on_exec] = 1;
  call.wrap_imports();
}

/** Rounds up, so that a positive time never becomes zero, which would turn the timer off. */
function toTimeval(time: number): [bigint, bigint] {
  const whole = Math.floor(time);
  // The fraction is rounded to nanoseconds first, because the double 0.1 is slightly more than a tenth.
  const micros = Math.max(Math.ceil(Math.round((time - whole) * 1e9) / 1e3), time > 0 && whole === 0 ? 1 : 0);
  return micros === 1e6 ? [BigInt(whole + 1), 0n] : [BigInt(whole), BigInt(micros)];
}

/** A `struct itimerval` has the interval first. On macOS, only the low half of a tv_usec counts. */
function fromItimerval(value: BigInt64Array): TimerSetting {
  const timeAt = (index: number): number =>
    Number(value[index]) + Number(BigInt.asIntN(32, value[index + 1] as bigint)) / 1e6;
  return [timeAt(2), timeAt(0)];
}

export const timers: Timers = {
  alarm(seconds) {
    guardAgainstReloads();
    const left = libc.alarm(seconds);
    noteTimer(C.ITIMER_REAL, seconds === 0);
    return left;
  },
  set(which, delay, interval) {
    guardAgainstReloads();
    const previous = new BigInt64Array(4);
    const next = new BigInt64Array([...toTimeval(interval), ...toTimeval(delay)]);
    check(libc.setitimer(which, next, previous), "setitimer", which);
    noteTimer(which, delay === 0);
    return fromItimerval(previous);
  },
  get(which) {
    const current = new BigInt64Array(4);
    check(libc.getitimer(which, current), "getitimer", which);
    return fromItimerval(current);
  },
};
