import { ending, members, setOf } from "../../ffi/index.ts";
import { boolean, callable, integer, milliseconds, optionsObject } from "../core/arguments.ts";
import { SIG_IGN } from "../core/constants.ts";
import { requireDeadly } from "../core/ending.ts";
import { toPortableSet } from "../core/names.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { getsignal } from "../signal/handlers.ts";
import { type Registration, registrations } from "./shutdown/registrations.ts";
import { applyRegistrations, onShutdownSignal } from "./shutdown/run.ts";
import { type Subscription, subscription } from "./subscription.ts";

/** Options of {@link onShutdown}. Those of all the cleanups that a signal runs are combined. */
export interface ShutdownOptions<Always extends boolean = false> {
  /** The signals that run this cleanup. Default: SIGINT, SIGTERM and SIGHUP. */
  signals?: SignalSet | undefined;
  /** How long all cleanups together may take. The longest one given counts. Default: 10,000. */
  graceMs?: number | undefined;
  /** Whether a repeat of the signal, or a SIGINT, ends the process early. One `false` counts for all. Default: true. */
  force?: boolean | undefined;
  /** Exits with this code and not by the signal; with 1 if a cleanup threw or time ran out. The highest counts. */
  exitCode?: number | undefined;
  /** Also awaits this cleanup, with no `info`, at the natural end and after an uncaught error or rejection. */
  always?: Always | undefined;
}

/**
 * Runs `cleanup` when the process is told to end, and then its exit listeners, and lets it die by that signal.
 * Cleanups are awaited one by one, newest first; an error is printed and the rest still run. The end of the grace
 * time or a second Ctrl-C ends the process even if JavaScript is stuck. A signal that is ignored now, as SIGHUP is
 * under `nohup`, stays ignored.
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
  const signals = setOf(members(wanted).filter((signum) => getsignal(signum) !== SIG_IGN));
  const registration = { cleanup: cleanup as Registration["cleanup"], signals, ...settings };
  registrations.add(registration);
  applyRegistrations(signals);
  const unsubscribe = subscribe(signals, "onShutdown()", onShutdownSignal);
  return subscription(() => {
    registrations.delete(registration);
    unsubscribe();
    applyRegistrations(signals);
  });
}
