import { isDeno } from "../../base/host.ts";
import { shared } from "../../base/shared.ts";
import { whenProcessExists } from "../listeners/deno-process.ts";
import { markAsOwn } from "../listeners/emitter.ts";
import type { Lifecycle, Rescue } from "./index.ts";
import { finishStreamOutput, hasErrorHandler } from "./node-and-bun.ts";

/**
 * Deno's event loop only continues after `beforeunload` if a listener prevents the default. This limit on how often
 * that is done lets a program with a fast signal timer end.
 */
const MAX_EXTRA_TURNS = 8;

function onNaturalEnd(finish: () => boolean): void {
  let extraTurns = 0;
  addEventListener("beforeunload", (event) => {
    if (finish() && extraTurns++ < MAX_EXTRA_TURNS) event.preventDefault();
  });
  // Deno emits this event later, and the program's listeners for it can still leave work for `finish`.
  markAsOwn(finish);
  whenProcessExists(() => process.on("beforeExit", finish));
}

/** `deno test` reports an uncaught error itself, and goes on. In any other command, `Deno.test` takes no argument. */
export function doesTestRunnerWantErrors(): boolean {
  return isDeno && Deno.test.length > 0;
}

const errors = shared("deno.errors", {
  isWatching: false,
  rescue: undefined as Rescue | undefined,
  laterRescues: [] as Rescue[],
  failureListeners: [] as (() => void)[],
});

/**
 * Calls `prevents` after all of the event's listeners, unless one has prevented the default, and uses its result as
 * `defaultPrevented`. A listener cannot ask to run last, but Deno reads that property once all of them have run.
 */
export function decideAfterListeners(event: Event, prevents: () => boolean): void {
  const read = Object.getOwnPropertyDescriptor(event, "defaultPrevented")?.get?.bind(event);
  let answer: boolean | undefined;
  const get = (): boolean => {
    const prevented = read ? read() : Reflect.get(Event.prototype, "defaultPrevented", event);
    if (prevented || event.eventPhase !== Event.NONE) return prevented;
    answer ??= prevents();
    return answer;
  };
  Object.defineProperty(event, "defaultPrevented", { get, configurable: true });
}

/** Returns whether a `Rescue` took over the error. */
function settle(error: unknown, isRejection: boolean): boolean {
  if (hasErrorHandler() || (isRejection && process.listenerCount("unhandledRejection") > 0)) return false;
  for (const rescue of [errors.rescue, ...errors.laterRescues]) {
    const takeOver = rescue?.(error, true);
    if (!takeOver) continue;
    // Deno has not told the monitors of a rejection yet, and they may still add a listener.
    if (isRejection) (process as NodeJS.EventEmitter).emit("uncaughtExceptionMonitor", error, "unhandledRejection");
    if (hasErrorHandler()) return false;
    takeOver();
    return true;
  }
  for (const listener of errors.failureListeners) listener();
  return false;
}

function watchErrors(): void {
  if (errors.isWatching) return;
  errors.isWatching = true;
  addEventListener("error", (event) => {
    decideAfterListeners(event, () => settle((event as ErrorEvent).error, false));
  });
  addEventListener("unhandledrejection", (event) => {
    const { reason } = event as PromiseRejectionEvent;
    decideAfterListeners(event, () => settle(reason, true));
  });
}

function onFatalError(rescue: Rescue): void {
  watchErrors();
  errors.laterRescues.push(rescue);
}

function rescueErrors(rescue: Rescue): () => void {
  watchErrors();
  errors.rescue = rescue;
  return () => {
    errors.rescue = undefined;
  };
}

function onTeardown(listener: () => void): void {
  addEventListener("unload", () => listener());
  // A program that fails under `--watch` gets no unload event.
  watchErrors();
  errors.failureListeners.push(listener);
}

export const denoLifecycle: Lifecycle = {
  onNaturalEnd,
  onFatalError,
  rescueErrors,
  onTeardown,
  beforeJoiningWorkers: undefined,
  mayReloadAtOnce: () => false,
  finishOutput: finishStreamOutput,
  stdioResetSymbol: undefined,
  // Deno.stdin does not report whether it is in raw mode.
  mayBeRaw: () => true,
  setRaw: (raw) => Deno.stdin.setRaw(raw),
};
