import { messages, OSError, offer, requireFeature, timers } from "../../ffi/index.ts";
import { seconds as checkSeconds, INT_MAX, integer } from "../core/arguments.ts";
import { ItimerError } from "../core/errors.ts";

const otherVersion = /* @__PURE__ */ offer({ alarm, setitimer, getitimer });

/** Turns an `OSError` from an interval timer call into an `ItimerError`, as Python does. */
function withItimerError<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw error instanceof OSError ? new ItimerError(error.message, error) : error;
  }
}

/**
 * Schedules SIGALRM after a whole number of seconds; 0 cancels the alarm. Returns the seconds that were left of the
 * previous alarm. The alarm uses the same timer as `ITIMER_REAL`.
 */
export function alarm(seconds: number): number {
  if (otherVersion.alarm) return otherVersion.alarm(seconds);
  requireFeature("timers");
  return timers.alarm(integer(seconds, "The number of seconds", 0, INT_MAX));
}

/**
 * Arms a timer to fire after `seconds`, and then every `interval` seconds. If `interval` is 0, the timer fires once,
 * and if `seconds` is 0, the timer is disarmed. Returns the previous delay and interval.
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
  if (otherVersion.setitimer) return otherVersion.setitimer(which, seconds, interval);
  requireFeature("timers");
  integer(which, "The timer");
  checkSeconds(seconds, "The delay", Number.NEGATIVE_INFINITY);
  checkSeconds(interval, "The interval", Number.NEGATIVE_INFINITY);
  const least = Math.min(seconds, interval);
  return withItimerError(() => {
    if (least < 0) throw messages.error("EINVAL", "setitimer", `with a negative time (${least})`);
    return timers.set(which, seconds, interval);
  });
}

/** Returns the seconds until a timer fires, and its interval. Both are 0 if it is disarmed. */
export function getitimer(which: number): [delay: number, interval: number] {
  if (otherVersion.getitimer) return otherVersion.getitimer(which);
  requireFeature("timers");
  integer(which, "The timer");
  return withItimerError(() => timers.get(which));
}
