import { ending, has, members, offer, setOf } from "../../ffi/index.ts";
import { boolean, callable, integer, optionsObject } from "../core/arguments.ts";
import { SIGTERM } from "../core/constants.ts";
import { requireDeadly } from "../core/ending.ts";
import { toPortableSet } from "../core/names.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { isMeantToBeIgnored, onShutdownSignal, watchCauses } from "./shutdown/causes.ts";
import { publishProgress, updatePlans } from "./shutdown/plans.ts";
import { addCleanup, type Cleanup, removeCleanup } from "./shutdown/registrations.ts";
import { admit } from "./shutdown/run.ts";
import { state } from "./shutdown/state.ts";
import { createStep } from "./shutdown/steps.ts";
import { addTerminalReset, checkTerminalReset } from "./shutdown/terminal-reset.ts";
import { shutdown } from "./shutdown.ts";
import { type Subscription, subscription } from "./subscription.ts";

// The version that keeps the cleanups must also be able to run them for another version's `shutdown()`.
const otherVersion = /* @__PURE__ */ offer({ onShutdown, shutdown });

/** The second argument of a cleanup. */
export interface CleanupContext {
  /** Aborts when the cleanup's `timeoutMs` or the grace time is up, or when something else ends the process first. */
  readonly signal: AbortSignal;
  /** The uncaught error or unhandled rejection, if there was one. */
  readonly error: unknown;
  /** The `reason` that was passed to `shutdown()`, if any. */
  readonly reason: unknown;
}

/** Options of {@link onShutdown}. They are combined over the cleanups of the signal that began the shutdown. */
export interface ShutdownOptions<Always extends boolean = false> {
  /** The name by which messages call this cleanup. Default: its function's name, or else where it was registered. */
  name?: string | undefined;
  /** How long this cleanup may take. After that it counts as failed, and the next one starts. Default: no limit. */
  timeoutMs?: number | undefined;
  /** The signals that run this cleanup. Default: SIGINT, SIGTERM and SIGHUP. */
  signals?: SignalSet | undefined;
  /**
   * The grace time, which is how long all cleanups together may take. If cleanups give different times, the longest is
   * used. It may be `Infinity`. Default: 10,000.
   */
  graceMs?: number | undefined;
  /**
   * Whether a second signal cuts the grace time short. That signal must repeat the first, or be a SIGINT that
   * `onShutdown` listens to. This is off if any cleanup turns it off. Default: true.
   */
  force?: boolean | undefined;
  /**
   * A code from 0 to 255 to exit with, instead of dying by the signal. The process exits with 1 instead if a cleanup
   * failed or the grace time ran out. If cleanups give different codes, the highest is used. A code of 0 gives way to
   * `process.exitCode`.
   */
  exitCode?: number | undefined;
  /**
   * Whether this cleanup is also awaited when the event loop runs out of work, after an uncaught error or unhandled
   * rejection, and when `exitOnBrokenPipe` ends the process. Its `info` argument is then undefined. Default: false.
   */
  always?: Always | undefined;
  /**
   * Text that is written to the terminal if the process has to end before this cleanup has run, even while JavaScript
   * is stuck. Use it for the escape sequences that leave the alternate screen and turn off the mouse.
   */
  terminalReset?: string | undefined;
}

/**
 * Registers `cleanup` to run when a signal asks the process to terminate. sigwire awaits the cleanups one by one,
 * newest first, runs the exit listeners, and then terminates the process by that signal. If a cleanup throws, the error
 * is printed and the remaining cleanups still run.
 *
 * When the grace time runs out or a second Ctrl-C arrives, the process ends even if JavaScript is stuck. A signal that
 * the program or its parent has set to be ignored, as `nohup` does with SIGHUP, stays ignored.
 *
 * This is for the program that owns the process. A library, or code under a framework, should use `onExit`.
 *
 * @example
 * ```ts
 * import { mkdtemp, rm } from "node:fs/promises";
 * import { tmpdir } from "node:os";
 * import { onShutdown } from "sigwire";
 * const folder = await mkdtemp(`${tmpdir()}/job-`);
 * onShutdown(() => rm(folder, { recursive: true }), { always: true, graceMs: 5000 });
 * ```
 */
export function onShutdown<Always extends boolean = false>(
  cleanup: (info: Always extends true ? SignalInfo | undefined : SignalInfo, context: CleanupContext) => unknown,
  options: ShutdownOptions<Always> = {},
): Subscription {
  if (otherVersion.onShutdown) return otherVersion.onShutdown(cleanup, options);
  callable(cleanup, "The cleanup");
  const { signals: given = ending.shutdownSignals, force = true, exitCode, always = false } = optionsObject(options);
  const wanted = toPortableSet(given);
  const settings = {
    ...createStep("cleanup", cleanup, options, onShutdown),
    force: boolean(force, "force"),
    exitCode: exitCode === undefined ? undefined : integer(exitCode, "exitCode", 0, 255),
    always: boolean(always, "always"),
  };
  const terminalReset = checkTerminalReset(options.terminalReset === undefined ? "" : options.terminalReset);
  prepareSubscription(wanted, "onShutdown()");
  members(wanted).forEach(requireDeadly);
  ending.prepareGraceTime();
  const signals = setOf(members(wanted).filter((signum) => !isMeantToBeIgnored(signum)));
  const result = subscription(() => {
    removeCleanup(registered);
    registered.dropReset();
    if (state.waiting.delete(registered)) publishProgress();
    unsubscribe();
    updatePlans(signals);
    watchCauses();
  });
  const registered: Cleanup = {
    ...settings,
    call: cleanup as Cleanup["call"],
    signals,
    runsOnRequest: settings.always || has(wanted, SIGTERM),
    dropReset: addTerminalReset(terminalReset),
    close: result.close,
  };
  addCleanup(registered);
  updatePlans(signals);
  watchCauses();
  const unsubscribe = subscribe(signals, "onShutdown()", onShutdownSignal);
  admit(registered);
  return result;
}
