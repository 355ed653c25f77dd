// The state of the shutdown that is in progress, which all copies of the package share.
import {
  type AsyncScope,
  currentExitCode,
  type ExitStatus,
  ending,
  type GracePlan,
  type GraceTime,
  has,
  shared,
} from "../../../ffi/index.ts";
import { nameOf } from "../../core/names.ts";
import { isOwner } from "../../core/owner.ts";
import type { SignalInfo } from "../../core/types.ts";
import type { Cleanup, Hook } from "./registrations.ts";

/** The signal number that stands for a shutdown which no signal began. */
export const NO_SIGNAL = 0;

/** How the process ends. */
export interface Fate {
  /**
   * - "signal": a signal that cleanups listen to has arrived.
   * - "default action": a signal that nobody handles has arrived, and only the exit hooks come before it.
   * - "request": the program has called `shutdown()`.
   * - "exit": the program has called `process.exit`, which is waiting for the exit hooks.
   * - "failure": an error was not caught, or stdout has lost its reader.
   */
  readonly cause: "signal" | "default action" | "request" | "exit" | "failure";
  /** The signal to die by. With `NO_SIGNAL`, the process exits with the result of `code`. */
  readonly signum: number;
  code(hasFailed: boolean): number;
}

/** A group of cleanups that are to run, which takes in those that are registered later. */
export interface Selection {
  includes(cleanup: Cleanup): boolean;
  readonly info: SignalInfo | undefined;
}

/** What is known of one shutdown. */
interface Progress {
  /** It is undefined if the event loop ran out of work, and in `shutdown({ exit: false })`. */
  fate: Fate | undefined;
  /** The signal that has asked for the shutdown, if one has. */
  info: SignalInfo | undefined;
  error: unknown;
  reason: unknown;
  selections: Selection[];
  /** The steps that are next. The last in the list runs first, unless it has been closed since. */
  queue: (Cleanup | Hook)[];
  /** The cleanups in `queue` that are still open. */
  waiting: Set<Cleanup>;
  /** The step that has been called and has not finished. */
  running: { readonly step: Cleanup | Hook; readonly controller: AbortController | undefined } | undefined;
  /** The run that is taking the steps. A run stops when it finds that it has been replaced. */
  run: { done?: Promise<void> } | undefined;
  /** Whether the exit hooks are run once no cleanup is left, and whether that time has come. */
  includesHooks: boolean;
  hasReachedHooks: boolean;
  hasFailed: boolean;
  /** The names of the steps that threw, and of those that ran out of time. */
  readonly result: { readonly failed: string[]; readonly timedOut: string[] };
  /** The grace time that the back end enforces. */
  clock: { readonly signum: number; readonly plan: GracePlan } | undefined;
  /** The end of a grace time that does not end the process, on the clock of `now`. */
  softEnd: number | undefined;
  cancelTimer: (() => void) | undefined;
}

function noProgress(): Progress {
  return {
    fate: undefined,
    info: undefined,
    error: undefined,
    reason: undefined,
    selections: [],
    queue: [],
    waiting: new Set(),
    running: undefined,
    run: undefined,
    includesHooks: false,
    hasReachedHooks: false,
    hasFailed: false,
    result: { failed: [], timedOut: [] },
    clock: undefined,
    softEnd: undefined,
    cancelTimer: undefined,
  };
}

interface State extends Progress {
  readonly called: WeakSet<Cleanup>;
  /** The signals whose plans stay as they are, because a shutdown has subscribed to them for good. */
  heldSignals: bigint;
  /** The signals that have a plan for the exit hooks, because nothing else would keep them from killing the process. */
  hookSignals: bigint;
  /** Whether the shutdown is ending the process, and whether any exit has begun. */
  isExiting: boolean;
  hasExited: boolean;
  /** Tells the code that a step has started from all other code. */
  scope: AsyncScope<Cleanup | Hook> | undefined;
  /** Is called when a shutdown is over and the process lives on. */
  afterReset: (() => void) | undefined;
}

export const state: State = shared("shutdown", {
  .../* @__PURE__ */ noProgress(),
  called: new WeakSet(),
  heldSignals: 0n,
  hookSignals: 0n,
  isExiting: false,
  hasExited: false,
  scope: undefined,
  afterReset: undefined,
});

export function forgetProgress(): void {
  Object.assign(state, noProgress());
}

/** A worker has exit hooks, but no back end. */
export function graceTime(): GraceTime | undefined {
  return isOwner() ? ending.graceTime() : undefined;
}

/**
 * Returns whether it is decided how the process ends. This is true from the moment that a shutdown signal is caught,
 * which can be long before its handlers run.
 */
export function hasFate(): boolean {
  return state.fate !== undefined || Boolean(graceTime()?.signum);
}

/** Returns whether the process is set to end, which it also is during the hooks of a natural end. */
export function isDoomed(): boolean {
  return hasFate() || state.hasReachedHooks;
}

/** Returns the signal that would have killed the process but for the hooks, if its dispatch is yet to come. */
export function undeliveredForHooks(): number {
  const signum = graceTime()?.signum ?? NO_SIGNAL;
  return signum !== state.clock?.signum && has(state.hookSignals, signum) ? signum : NO_SIGNAL;
}

/** Returns whether the shutdown only exists for the sake of the exit hooks. */
export function isForHooks(): boolean {
  return state.clock?.plan.purpose === "hooks";
}

/** Returns the signal to die by, or else the code to exit with. A hook that is late changes neither. */
export function endOf(isLate: boolean): { signum: number; code: number } {
  const failsByLateness = isLate && !isForHooks() && state.running?.step.kind !== "exit hook";
  if (!state.fate) return { signum: NO_SIGNAL, code: failsByLateness ? 1 : currentExitCode() };
  return { signum: state.fate.signum, code: state.fate.code(state.hasFailed || failsByLateness) };
}

export function toStatus({ signum, code }: { signum: number; code: number }): ExitStatus {
  return signum === NO_SIGNAL ? { code, signal: null } : { code: null, signal: nameOf(signum) };
}

/** Returns whether the running step has itself started the code that is calling. */
export function isCalledByStep(): boolean {
  return state.running !== undefined && state.scope?.getStore() === state.running.step;
}
