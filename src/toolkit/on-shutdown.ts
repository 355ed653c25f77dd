import { callable, milliseconds, optionsObject } from "../core/arguments.ts";
import { has, members, setOf, shared } from "../core/basics.ts";
import { SIG_IGN } from "../core/constants.ts";
import { dieBy, ending, lifecycle, requireDeadly } from "../core/ending.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { getsignal } from "../signal/handlers.ts";
import { type Subscription, subscription } from "./subscription.ts";

/** Options of {@link onShutdown}. */
export interface ShutdownOptions {
  /** The signals that run this cleanup. Default: SIGINT, SIGTERM and SIGHUP. */
  signals?: SignalSet | undefined;
  /** How long all cleanups together may take. The longest one given counts. Default: 10,000. */
  graceMs?: number | undefined;
}

interface Registration {
  readonly cleanup: (info: SignalInfo) => unknown;
  readonly signals: bigint;
  readonly graceMs: number;
}

const shutdown = shared("shutdown", () => ({ registrations: new Set<Registration>(), started: false }));

function registeredFor(signum: number): Registration[] {
  return [...shutdown.registrations].filter(({ signals }) => has(signals, signum));
}

function updateGraceTimes(signals: bigint): void {
  for (const signum of shutdown.started ? [] : members(signals)) {
    const times = registeredFor(signum).map(({ graceMs }) => graceMs);
    ending.setGraceTime(signum, times.length > 0 ? Math.max(...times) : undefined);
  }
}

async function shutDown(info: SignalInfo): Promise<never> {
  shutdown.started = true;
  keepAlive();
  // A cleanup that closes its subscription must not let a repeat of the signal end the process.
  const signals = [...shutdown.registrations].reduce((all, registration) => all | registration.signals, 0n);
  subscribe(signals, "onShutdown()", () => {});
  for (const registration of registeredFor(info.signum).reverse()) {
    try {
      const { cleanup } = registration;
      if (shutdown.registrations.has(registration)) await cleanup(info);
    } catch (error) {
      console.error(error);
    }
  }
  await lifecycle.finishOutput();
  dieBy(info.signum);
}

/**
 * Runs `cleanup` when the process is told to end, and then lets it die by that signal. Cleanups are
 * awaited one by one, newest first; an error is printed and the rest still run. The end of the grace time
 * or a second signal ends the process even if JavaScript is stuck. A signal that is ignored now, as
 * SIGHUP is under `nohup`, stays ignored.
 *
 * @example
 * ```ts
 * import { createServer } from "node:http";
 * import { onShutdown } from "sigwire";
 * const server = createServer();
 * onShutdown(() => new Promise((done) => server.close(done)), { graceMs: 5000 });
 * ```
 */
export function onShutdown(cleanup: (info: SignalInfo) => unknown, options: ShutdownOptions = {}): Subscription {
  callable(cleanup, "The cleanup");
  const { signals: given = ending.shutdownSignals, graceMs = 10_000 } = optionsObject(options);
  const wanted = toPortableSet(given);
  const grace = milliseconds(graceMs, "graceMs");
  prepareSubscription(wanted, "onShutdown()");
  members(wanted).forEach(requireDeadly);
  ending.prepareGraceTime();
  const signals = setOf(members(wanted).filter((signum) => getsignal(signum) !== SIG_IGN));
  const registration = { cleanup, signals, graceMs: grace };
  shutdown.registrations.add(registration);
  updateGraceTimes(signals);
  const unsubscribe = subscribe(signals, "onShutdown()", (_, info) => {
    if (!shutdown.started) void shutDown(info);
  });
  return subscription(() => {
    shutdown.registrations.delete(registration);
    unsubscribe();
    updateGraceTimes(signals);
  });
}
