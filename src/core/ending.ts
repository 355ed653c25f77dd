// These functions end the process, by a signal or with an exit code.
import {
  catching,
  type ExitStatus,
  ending,
  exiting,
  offer,
  queue,
  type SignalBits,
  shared,
  UnsupportedError,
} from "../../ffi/index.ts";
import { boolean, optionsObject } from "./arguments.ts";
import { recordsSince } from "./dispatch.ts";
import { nameOf, toSignum } from "./names.ts";
import type { Signal, SignalInfo } from "./types.ts";

const otherVersion = /* @__PURE__ */ offer({ dieBy });

/** Options of {@link dieBy}. */
export interface DieOptions {
  /**
   * Whether to first do everything that `process.exit(128 + n)` does for signal n: run the exit listeners and the
   * signal-exit package's callbacks, and write profiles. This works only on the main thread. Default: false.
   */
  exitListeners?: boolean | undefined;
}

export function requireDeadly(signum: number): void {
  if (!ending.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}

const exits = shared("exits", { listener: undefined as ((status: ExitStatus) => void) | undefined });

/** Sets the function that is called just before sigwire itself calls `process.exit`. */
export function beforeOwnExit(listener: (status: ExitStatus) => void): void {
  exits.listener = listener;
}

export function announceExit(status: ExitStatus): void {
  exits.listener?.(status);
}

/** Does all that a normal exit does, and then dies by the signal. */
export function exitBy(signum: number): never {
  try {
    ending.beginExit(signum);
    announceExit({ code: null, signal: nameOf(signum) });
  } finally {
    exiting.exitNormally(128 + signum, nameOf(signum));
    ending.die(signum);
  }
  throw new Error("unreachable");
}

/** Exits with `code`. It returns only if the program has replaced `process.exit`. */
export function exitWith(code: number): void {
  ending.beginExit(0);
  announceExit({ code, signal: null });
  exiting.exitNormally(code);
}

/** Returns those of `signals` that have been caught and not yet passed to handlers, oldest first. */
export function undelivered(signals: SignalBits): SignalInfo[] {
  return recordsSince(queue.start(), signals);
}

/**
 * Restores the terminal's mode and terminates the process by `signal`, whatever handlers and masks are set. The parent
 * sees that the process died by that signal. PID 1 exits with 128 plus the signal's number instead.
 *
 * Exit listeners run only if `options.exitListeners` is true.
 *
 * @example
 * ```ts
 * import { dieBy, on } from "sigwire";
 * on("SIGTERM", (signum) => dieBy(signum, { exitListeners: true }));
 * ```
 */
export function dieBy(signal: Signal, options?: DieOptions): never;
/** Terminates the process by `signal`. This form ignores its second argument, so `dieBy` can be a listener itself. */
export function dieBy(signal: Signal, ignored: number | SignalInfo): never;
export function dieBy(signal: Signal, options: DieOptions | number | SignalInfo = {}): never {
  if (otherVersion.dieBy) return otherVersion.dieBy(signal, options as DieOptions);
  const signum = toSignum(signal);
  requireDeadly(signum);
  const { exitListeners = false } = typeof options === "number" ? {} : (optionsObject(options) as DieOptions);
  if (!boolean(exitListeners, "exitListeners")) return ending.die(signum);
  if (!catching.isMainThread()) {
    throw new UnsupportedError("A worker cannot run the process's exit listeners. Call dieBy() on the main thread.");
  }
  return exitBy(signum);
}
