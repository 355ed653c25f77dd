import { ending, offer, selfAsSender } from "../../ffi/index.ts";
import { boolean, integer, optionsObject } from "../core/arguments.ts";
import { SIGTERM } from "../core/constants.ts";
import { becomeOwner } from "../core/owner.ts";
import { onRequest } from "./shutdown/causes.ts";
import { state } from "./shutdown/state.ts";

const otherVersion = /* @__PURE__ */ offer({ shutdown });

/** Options of {@link shutdown}. */
export interface ShutdownRequest {
  /**
   * A code from 0 to 255 to exit with. 0 becomes 1 if a cleanup failed or the grace time ran out. Default:
   * `process.exitCode`, or else 0.
   */
  exitCode?: number | undefined;
  /** Any value, which the cleanups receive in their second argument. */
  reason?: unknown;
  /** Whether the process exits. If not, the cleanups are closed after they have run. Default: true. */
  exit?: boolean | undefined;
}

/** The outcome of `shutdown({ exit: false })`. A cleanup without a name appears as the place where it was registered. */
export interface ShutdownResult {
  /** The names of the cleanups that threw. */
  readonly failed: string[];
  /** The names of the cleanups that outlasted their time, or for which no grace time was left. */
  readonly timedOut: string[];
}

/**
 * Shuts the program down without a signal. It awaits the cleanups that SIGTERM would run and those with `always`, and
 * then the exit hooks. It writes the output that is queued, and exits, so the promise never settles. A second call joins
 * the first, and the first signal that comes afterwards forces nothing.
 *
 * With `exit: false`, it only runs the cleanups and closes their subscriptions. The process goes on.
 *
 * @example
 * ```ts
 * import { onShutdown, shutdown } from "sigwire";
 * onShutdown((_, { reason }) => console.log(`closing: ${reason}`));
 * await shutdown({ reason: "the work is done" });
 * ```
 */
export async function shutdown(options: ShutdownRequest = {}): Promise<ShutdownResult> {
  if (otherVersion.shutdown) return otherVersion.shutdown(options);
  const { exitCode, reason, exit = true } = optionsObject(options);
  const code = exitCode === undefined ? undefined : integer(exitCode, "exitCode", 0, 255);
  boolean(exit, "exit");
  becomeOwner("shutdown()");
  ending.prepareGraceTime();
  const info = { signum: SIGTERM, name: "SIGTERM", code: 0, cause: "SI_USER", errno: 0, ...selfAsSender() };
  const { result } = state;
  await onRequest(info, exit, code, reason);
  return result;
}
