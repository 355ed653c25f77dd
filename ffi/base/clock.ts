// The clock, timers and microtasks of sigwire's own timing. Test libraries replace the usual ones with fakes, at any
// time, and a real signal must still be handled in real time.

import { isBun, isDeno } from "./host.ts";

// Most programs import sigwire before they install fakes, so the functions are saved now. Deno's timers are not, since
// reading them loads code that takes about 10 ms.
const { queueMicrotask } = globalThis;
const timers = isDeno ? globalThis : { setTimeout: globalThis.setTimeout, clearTimeout: globalThis.clearTimeout };
const uptime = isDeno ? undefined : globalThis.process?.uptime;

/** A real `setTimeout` fires at most this early. */
const EARLY_MS = 2;
/** The second timer is this much later than the first, so that it only takes effect if the first is a fake. */
const FALLBACK_MS = 5;

/** Returns the milliseconds on a clock that fake timers leave alone. Bun has none, so this is only for Node and Deno. */
export function now(): number {
  return uptime ? uptime() * 1000 : new PerformanceMark("").startTime;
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

/** Waits for `ms`, or until `isOver` is notified. No library fakes this timer. */
async function wait(isOver: Int32Array<SharedArrayBuffer>, ms: number): Promise<void> {
  await Atomics.waitAsync(isOver, 0, 0, Math.max(1, ms)).value;
}

/**
 * Calls `ring` after `ms`, and returns a function that clears the timeout. On Node and Deno, `wait` cannot be the only
 * timer: Node starts it at the next turn of the event loop, and older versions of Deno do not wake up for it. So it
 * only backs up a `setTimeout`, which may be a fake.
 */
function setBackedTimeout(ring: () => void, ms: number, isOver: Int32Array<SharedArrayBuffer>): () => void {
  const { setTimeout, clearTimeout } = timers;
  const end = now() + ms;
  const check = (): void => {
    if (end - now() <= EARLY_MS) ring();
  };
  const backUp = async (): Promise<void> => {
    for (; !isOver[0]; check()) await wait(isOver, end - now() + FALLBACK_MS);
  };
  const timer = setTimeout(check, ms);
  // In older versions of Deno, a timer is a number.
  if (typeof timer === "object") timer.unref();
  else if (isDeno) Deno.unrefTimer(timer);
  backUp().catch(throwUncaught);
  return () => clearTimeout(timer);
}

/** Calls `callback` after `ms`, unless the returned function is called first. It does not keep the process alive. */
export function startTimer(callback: () => void, ms: number): () => void {
  const isOver = new Int32Array(new SharedArrayBuffer(4));
  const cancel = (): void => {
    isOver[0] = 1;
    Atomics.notify(isOver, 0);
    clear?.();
  };
  const ring = (): void => {
    if (isOver[0]) return;
    cancel();
    callback();
  };
  const clear = isBun ? undefined : setBackedTimeout(ring, ms, isOver);
  if (isBun) wait(isOver, ms).then(ring).catch(throwUncaught);
  return cancel;
}

/** Resolves after `ms`. It does not keep the process alive. */
export function delay(ms: number): Promise<void> {
  return new Promise((resolve) => startTimer(resolve, ms));
}

/** Sleeps without running the event loop, in a way that the watchdog of node:vm can interrupt. */
export function blockThread(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
