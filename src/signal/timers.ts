import { C, isLinux } from "../../ffi/posix/abi/index.ts";
import { noteTimer } from "../../ffi/posix/signals/timers.ts";
import { errno, errnoOf, libc, osError } from "../../ffi/posix/libc/index.ts";
import { reloadsByExec } from "../../ffi/runtimes/deno/lifecycle.ts";
import { trampoline } from "../../ffi/trampoline/index.ts";
import { WORD } from "../../ffi/trampoline/layout.ts";
import { seconds as checkSeconds, INT_MAX, integer } from "../core/arguments.ts";
import { ItimerError } from "../core/errors.ts";
import { cleanUpAtTeardown } from "../core/owner.ts";
import { state } from "../core/subscribers.ts";

/** A timer would outlive a reload in watch mode, and its next tick would end the watcher. */
function guardAgainstReloads(): void {
  if (state.timersUsed) return;
  cleanUpAtTeardown();
  state.timersUsed = true;
  if (!isLinux || !reloadsByExec()) return;
  const { call, words } = trampoline();
  words[WORD.disarm_on_exec] = 1;
  call.guard_inheritance();
}

/** Rounds up, so that no positive time turns into "disarm". */
function toTimeval(time: number): [bigint, bigint] {
  const whole = Math.floor(time);
  // Rounded to nanoseconds first: 0.1 is a little more than a tenth.
  const micros = Math.max(Math.ceil(Math.round((time - whole) * 1e9) / 1e3), time > 0 && whole === 0 ? 1 : 0);
  return micros === 1e6 ? [BigInt(whole + 1), 0n] : [BigInt(whole), BigInt(micros)];
}

/** A `struct itimerval` has the interval first. On macOS, only the low half of a tv_usec counts. */
function fromItimerval(value: BigInt64Array): [delay: number, interval: number] {
  const timeAt = (index: number): number =>
    Number(value[index]) + Number(BigInt.asIntN(32, value[index + 1] as bigint)) / 1e6;
  return [timeAt(2), timeAt(0)];
}

/**
 * Has SIGALRM sent after a whole number of seconds; 0 cancels. Returns the seconds that were left of the
 * previous alarm. It shares its timer with `ITIMER_REAL`.
 */
export function alarm(seconds: number): number {
  integer(seconds, "The number of seconds", 0, INT_MAX);
  guardAgainstReloads();
  const left = libc.alarm(seconds);
  noteTimer(C.ITIMER_REAL, seconds === 0);
  return left;
}

/**
 * Arms a timer to fire after `seconds`, and then every `interval` seconds; 0 disarms it. Returns its
 * previous setting.
 *
 * @example
 * ```ts
 * import { ITIMER_REAL, setitimer, waitFor } from "sigwire";
 * const tick = waitFor("SIGALRM");
 * setitimer(ITIMER_REAL, 0.01);
 * await tick;
 * ```
 */
export function setitimer(which: number, seconds: number, interval = 0): [delay: number, interval: number] {
  integer(which, "The timer");
  checkSeconds(seconds, "The delay", Number.NEGATIVE_INFINITY);
  checkSeconds(interval, "The interval", Number.NEGATIVE_INFINITY);
  if (seconds < 0 || interval < 0) {
    throw osError(errnoOf("EINVAL"), "setitimer", `with a negative time (${Math.min(seconds, interval)})`, ItimerError);
  }
  guardAgainstReloads();
  const previous = new BigInt64Array(4);
  if (libc.setitimer(which, new BigInt64Array([...toTimeval(interval), ...toTimeval(seconds)]), previous) !== 0) {
    throw osError(errno(), "setitimer", which, ItimerError);
  }
  noteTimer(which, seconds === 0);
  return fromItimerval(previous);
}

/** Returns the seconds until a timer fires, and its interval. Both are 0 if it is disarmed. */
export function getitimer(which: number): [delay: number, interval: number] {
  integer(which, "The timer");
  const current = new BigInt64Array(4);
  if (libc.getitimer(which, current) !== 0) throw osError(errno(), "getitimer", which, ItimerError);
  return fromItimerval(current);
}
