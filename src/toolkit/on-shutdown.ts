import { catching, ending, members, offer, setOf } from "../../ffi/index.ts";
import { boolean, callable, integer, milliseconds, optionsObject } from "../core/arguments.ts";
import { SIG_IGN } from "../core/constants.ts";
import { requireDeadly } from "../core/ending.ts";
import { toPortableSet } from "../core/names.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { getsignal } from "../signal/handlers.ts";
import { type Registration, register, unregister } from "./shutdown/registrations.ts";
import { applyRegistrations, onShutdownSignal } from "./shutdown/run.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ onShutdown });

/** Options of {@link onShutdown}. They are combined over the cleanups of the signal that began the shutdown. */
export interface ShutdownOptions<Always extends boolean = false> {
  /** The signals that run this cleanup. Default: SIGINT, SIGTERM and SIGHUP. */
  signals?: SignalSet | undefined;
  /**
   * The grace time, which is how long all cleanups together may take. If cleanups give different times, the longest is
   * used. Default: 10,000.
   */
  graceMs?: number | undefined;
  /**
   * Whether a second signal cuts the grace time short. That signal must repeat the first, or be a SIGINT that
   * `onShutdown` listens to. This is off if any cleanup turns it off. Default: true.
   */
  force?: boolean | undefined;
  /**
   * A code from 0 to 255 to exit with, instead of dying by the signal. The process exits with 1 instead if a cleanup
   * threw or the grace time ran out. If cleanups give different codes, the highest is used.
   */
  exitCode?: number | undefined;
  /**
   * Whether this cleanup is also awaited when the event loop runs out of work, after an uncaught error or unhandled
   * rejection, and when `exitOnBrokenPipe` ends the process. Its `info` argument is then undefined. Default: false.
   */
  always?: Always | undefined;
}

function isMeantToBeIgnored(signum: number): boolean {
  return getsignal(signum) === SIG_IGN && !catching.isIgnoredByRuntime?.(signum);
}

/**
 * Registers `cleanup` to run when a signal asks the process to terminate. sigwire awaits the cleanups one by one,
 * newest first, runs the exit listeners, and then terminates the process by that signal. If a cleanup throws, the error
 * is printed and the remaining cleanups still run.
 *
 * When the grace time runs out or a second Ctrl-C arrives, the process ends even if JavaScript is stuck. A signal that
 * the program or its parent has set to be ignored, as `nohup` does with SIGHUP, stays ignored.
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
  cleanup: (info: Always extends true ? SignalInfo | undefined : SignalInfo) => unknown,
  options: ShutdownOptions<Always> = {},
): Subscription {
  if (otherVersion.onShutdown) return otherVersion.onShutdown(cleanup, options);
  callable(cleanup, "The cleanup");
  const { signals: given = ending.shutdownSignals, graceMs = 10_000 } = optionsObject(options);
  const { force = true, exitCode, always = false } = options;
  const wanted = toPortableSet(given);
  const settings = {
    graceMs: milliseconds(graceMs, "graceMs"),
    force: boolean(force, "force"),
    exitCode: exitCode === undefined ? undefined : integer(exitCode, "exitCode", 0, 255),
    always: boolean(always, "always"),
  };
  prepareSubscription(wanted, "onShutdown()");
  members(wanted).forEach(requireDeadly);
  ending.prepareGraceTime();
  const signals = setOf(members(wanted).filter((signum) => !isMeantToBeIgnored(signum)));
  const registration = { cleanup: cleanup as Registration["cleanup"], signals, ...settings };
  register(registration);
  applyRegistrations(signals);
  const unsubscribe = subscribe(signals, "onShutdown()", onShutdownSignal);
  return subscription(() => {
    unregister(registration);
    unsubscribe();
    applyRegistrations(signals);
  });
}
