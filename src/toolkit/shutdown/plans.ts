// This file tells the back end the rules of each shutdown that could begin, and the progress of the one that has. The
// back end can then end the process, and say where it hung, while JavaScript is stuck.
import { ending, type GracePlan, has, members } from "../../../ffi/index.ts";
import { hooks, optionsForHooks, optionsForSignal } from "./registrations.ts";
import { endOf, NO_SIGNAL, state } from "./state.ts";
import { accountOf, DEFAULT_GRACE_MS } from "./steps.ts";
import type { Combined } from "./tally.ts";

const NO_STEPS: Combined = { size: 0, graceMs: DEFAULT_GRACE_MS, force: true, hasExitCode: false };

export function createPlan(
  purpose: GracePlan["purpose"],
  options: Combined | undefined,
  signum = NO_SIGNAL,
): GracePlan {
  const { size, graceMs, force, hasExitCode } = options ?? NO_STEPS;
  const account = accountOf(purpose === "hooks" ? "exit hook" : "cleanup", undefined, size);
  return {
    ms: graceMs,
    canBeForced: force,
    purpose,
    lateSignal: hasExitCode ? NO_SIGNAL : signum,
    lateCode: 1,
    account,
  };
}

export function planForHooks(signum: number): GracePlan {
  return createPlan("hooks", optionsForHooks(), signum);
}

/** The grace time of a signal's cleanups also holds for the hooks, so that no library can lengthen it. */
export function planForSignal(signum: number): GracePlan | undefined {
  const options = optionsForSignal(signum);
  if (options) return createPlan("cleanups", options, signum);
  return has(state.hookSignals, signum) ? planForHooks(signum) : undefined;
}

/** Call this when the cleanups or hooks for `signals` have changed. */
export function updatePlans(signals: bigint): void {
  for (const signum of members(signals & ~state.heldSignals)) {
    if (signum !== state.clock?.signum) ending.setGraceTime(signum, planForSignal(signum));
  }
}

/** Call this when a step has begun or ended, and when the fate has changed. */
export function publishProgress(): void {
  const { clock, running, waiting } = state;
  if (!clock) return;
  const isAtHooks = waiting.size === 0 && (state.hasReachedHooks || clock.plan.purpose === "hooks");
  const kind = running?.step.kind ?? (isAtHooks ? "exit hook" : "cleanup");
  const account = accountOf(kind, running?.step, kind === "cleanup" ? waiting.size : hooks.size);
  const { signum, code } = endOf(true);
  ending.setGraceTime(clock.signum, { ...clock.plan, lateSignal: signum, lateCode: code, account });
}
