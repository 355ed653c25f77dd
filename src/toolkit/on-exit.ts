import {
  beforeExitListeners,
  currentExitCode,
  ending,
  exiting,
  isMainThread,
  isRuntime,
  lifecycle,
  offer,
  onLastTurn,
  shared,
  startTimer,
  warn,
} from "../../ffi/index.ts";
import { callable, optionsObject } from "../core/arguments.ts";
import { becomeOwner } from "../core/owner.ts";
import { hasCleanupsToRun, watchCauses } from "./shutdown/causes.ts";
import { beforeExit } from "./shutdown/exits.ts";
import { reviewSignals, watchSignalsForHooks } from "./shutdown/hook-signals.ts";
import { planForHooks } from "./shutdown/plans.ts";
import { addHook, type Hook, hooks, removeHook } from "./shutdown/registrations.ts";
import { proceed, startClock } from "./shutdown/run.ts";
import { isDoomed, NO_SIGNAL, state } from "./shutdown/state.ts";
import { createStep } from "./shutdown/steps.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ onExit });

/** How the process is ending. */
export interface ExitInfo {
  /** The exit code, or null if the process dies by a signal. */
  readonly code: number | null;
  /** The name of the signal that the process dies by, or null. */
  readonly signal: string | null;
  /** The uncaught error or unhandled rejection, if there was one. */
  readonly error: unknown;
}

/** Options of {@link onExit}. */
export interface ExitHookOptions {
  /** The name by which messages call this hook. Default: its function's name, or else where it was registered. */
  name?: string | undefined;
  /** How long this hook may take before the next one starts. Default: no limit. */
  timeoutMs?: number | undefined;
  /**
   * How long all hooks together may take. If hooks give different times, the longest is used. In a shutdown that has
   * cleanups, their grace time applies instead. It may be `Infinity`. Default: 10,000.
   */
  graceMs?: number | undefined;
}

/** After the hooks of a natural end, the work that they have left behind can keep the process alive this long. */
const LEFTOVERS_MS = 100;

const setUp = shared("exit hooks", { watchesEnd: false, watchesSignals: false, hasWarned: false });

/** If the end is not certain, work that is left after the hooks may be the program's own, and must not be cut off. */
async function runAtNaturalEnd(isCertain: boolean): Promise<void> {
  state.includesHooks = true;
  startClock(NO_SIGNAL, planForHooks(NO_SIGNAL));
  const { result } = state;
  await proceed();
  const exit = (): unknown =>
    lifecycle.finishOutput().then(() => isDoomed() || exiting.exitNormally(currentExitCode()));
  if (isCertain || result.timedOut.length > 0) startTimer(exit, LEFTOVERS_MS);
}

function watchEnd(): void {
  if (setUp.watchesEnd) return;
  setUp.watchesEnd = true;
  onLastTurn(
    () => hooks.size > 0,
    () => isDoomed() || hasCleanupsToRun(),
    runAtNaturalEnd,
  );
  beforeExitListeners((code, isUnload) => beforeExit({ code, signal: null }, isUnload));
  // A worker's error has to reach its parent, so it is noted and not taken over.
  if (isMainThread()) return;
  lifecycle.onFatalError((error) => {
    state.error = error;
    return undefined;
  });
}

/** A library must not fail for this, so the hooks do without signals if the back end cannot be set up. */
function watchSignals(): void {
  if (setUp.watchesSignals || !isMainThread()) return;
  try {
    becomeOwner("onExit()");
    ending.prepareGraceTime();
    watchSignalsForHooks();
    setUp.watchesSignals = true;
  } catch (error) {
    if (!setUp.hasWarned) warn(`exit hooks will not run for a signal. ${(error as Error).message}`);
    setUp.hasWarned = true;
  }
}

function applyHooks(): void {
  if (!setUp.watchesSignals) return;
  watchCauses();
  reviewSignals();
}

/**
 * Registers `hook` to run once when the process is ending: by itself, by `process.exit`, after an uncaught error, after
 * the cleanups of a shutdown, or by a SIGINT, SIGTERM, SIGHUP or SIGQUIT that nobody handles. It never changes whether
 * or how the process ends, so a library can call it anywhere. Hooks run newest first, and are awaited.
 *
 * In `process.exit`, hooks are called and not awaited. The exception is a call within `graceMs` of a SIGINT or SIGTERM
 * that other code handled. If a hook returns a promise then, `process.exit` returns, and the process exits afterwards.
 *
 * @example
 * ```ts
 * import { mkdtemp, rm } from "node:fs/promises";
 * import { tmpdir } from "node:os";
 * import { onExit } from "sigwire";
 * const folder = await mkdtemp(`${tmpdir()}/job-`);
 * onExit(() => rm(folder, { recursive: true }), { name: "remove the job's folder" });
 * ```
 */
export function onExit(hook: (info: ExitInfo) => unknown, options: ExitHookOptions = {}): Subscription {
  if (!isRuntime()) return subscription(() => {});
  if (otherVersion.onExit) return otherVersion.onExit(hook, options);
  callable(hook, "The hook");
  const step = createStep("exit hook", hook, optionsObject(options), onExit);
  const registered: Hook = { ...step, call: hook, force: true, exitCode: undefined };
  watchSignals();
  watchEnd();
  addHook(registered);
  if (state.hasReachedHooks) state.queue.push(registered);
  applyHooks();
  return subscription(() => {
    if (removeHook(registered)) applyHooks();
  });
}
