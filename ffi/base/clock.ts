// The clock, timers and microtasks of sigwire's own timing. Test libraries replace the usual ones with fakes, at any
// time, and a real signal must still be handled in real time.

import { isDeno } from "./host.ts";

// Most programs import sigwire before they install fakes, so the functions are saved now. Deno's timers are not, since
// reading them loads code that takes about 10 ms.
const timers = isDeno ? globalThis : { setTimeout, clearTimeout };
const { queueMicrotask } = globalThis;

/** A real `setTimeout` fires at most this early. */
const EARLY_MS = 2;
/** The second timer is this much later than the first, so that it only takes effect if the first is a fake. */
const FALLBACK_MS = 5;

/** Returns the milliseconds on a monotonic clock that fake timers leave alone. */
export function now(): number {
  // On Deno, the first use of `process` is slow.
  return isDeno ? new PerformanceMark("").startTime : process.uptime() * 1000;
}

/** Throws `error` from a microtask, so that the runtime reports an uncaught exception and not a rejection. */
export function throwUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/** Works like `queueMicrotask`. */
export function defer(callback: () => void): void {
  Promise.resolve().then(callback).catch(throwUncaught);
}

/**
 * Calls `callback` after `ms`, unless the returned function is called first. The timer does not keep the process alive.
 *
 * `setTimeout` may still be a fake, so `Atomics.waitAsync` is a second timer. It cannot be the only one: Node starts it
 * at the next turn of the event loop, and older versions of Deno do not wake up for it.
 */
export function startTimer(callback: () => void, ms: number): () => void {
  const { setTimeout, clearTimeout } = timers;
  const end = now() + ms;
  const isOver = new Int32Array(new SharedArrayBuffer(4));
  const cancel = (): void => {
    isOver[0] = 1;
    Atomics.notify(isOver, 0);
    clearTimeout(timer);
  };
  const check = (): void => {
    if (isOver[0] || end - now() > EARLY_MS) return;
    cancel();
    callback();
  };
  const fallBack = async (): Promise<void> => {
    for (; !isOver[0]; check()) await Atomics.waitAsync(isOver, 0, 0, Math.max(0, end - now()) + FALLBACK_MS).value;
  };
  const timer = setTimeout(check, ms);
  // In older versions of Deno, a timer is a number.
  if (typeof timer === "object") timer.unref();
  else if (isDeno) Deno.unrefTimer(timer);
  void fallBack();
  return cancel;
}
