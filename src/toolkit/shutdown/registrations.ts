// This file keeps the cleanups of onShutdown and the hooks of onExit, and combines their options. All copies of the
// package share them.
import { type ExitStatus, members, shared } from "../../../ffi/index.ts";
import type { SignalInfo } from "../../core/types.ts";
import type { Step } from "./steps.ts";
import { type Combined, combine, count, emptyTally, type Settings, type Tally } from "./tally.ts";

export interface Cleanup extends Step, Settings {
  readonly kind: "cleanup";
  readonly call: (
    info: SignalInfo | undefined,
    context: { signal: AbortSignal; error: unknown; reason: unknown },
  ) => unknown;
  readonly signals: bigint;
  readonly always: boolean;
  /** Whether `shutdown()` runs it. */
  readonly runsOnRequest: boolean;
  /** Withdraws its `terminalReset`. */
  readonly dropReset: () => void;
  readonly close: () => void;
}

export interface Hook extends Step, Settings {
  readonly kind: "exit hook";
  readonly call: (info: ExitStatus & { error: unknown }) => unknown;
}

/** The registered cleanups, oldest first. */
export const cleanups: Set<Cleanup> = shared("shutdown.cleanups", new Set());

/** The hooks that have not been called or closed, oldest first. */
export const hooks: Set<Hook> = shared("shutdown.hooks", new Set());

/** For each signal, the combined options of its cleanups. Those of the hooks have index 0. */
const tallies = shared("shutdown.tallies", [] as Tally[]);

function tallyOf(signum: number): Tally {
  tallies[signum] ??= emptyTally();
  return tallies[signum];
}

export function addCleanup(cleanup: Cleanup): void {
  cleanups.add(cleanup);
  for (const signum of members(cleanup.signals)) count(tallyOf(signum), cleanup, 1);
}

export function removeCleanup(cleanup: Cleanup): void {
  cleanups.delete(cleanup);
  for (const signum of members(cleanup.signals)) count(tallyOf(signum), cleanup, -1);
}

export function addHook(hook: Hook): void {
  hooks.add(hook);
  count(tallyOf(0), hook, 1);
}

/** Returns false if the hook was not there any more. */
export function removeHook(hook: Hook): boolean {
  const wasThere = hooks.delete(hook);
  if (wasThere) count(tallyOf(0), hook, -1);
  return wasThere;
}

/** Returns the highest exit code in the group, or undefined if no cleanup has one. */
export function exitCodeOf(group: Cleanup[]): number | undefined {
  const codes = group.flatMap(({ exitCode }) => exitCode ?? []);
  return codes.length > 0 ? codes.reduce((highest, code) => Math.max(highest, code)) : undefined;
}

export function optionsForSignal(signum: number): Combined | undefined {
  return combine(tallyOf(signum));
}

export function optionsForHooks(): Combined | undefined {
  return combine(tallyOf(0));
}

export function optionsForGroup(group: Iterable<Cleanup>): Combined | undefined {
  const tally = emptyTally();
  for (const cleanup of group) count(tally, cleanup, 1);
  return combine(tally);
}
