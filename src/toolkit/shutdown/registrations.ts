// The cleanups that onShutdown has been given, and how their options combine. All copies of the package share them.
import { has, shared } from "../../../ffi/index.ts";
import type { SignalInfo } from "../../core/types.ts";

export interface Registration {
  readonly cleanup: (info: SignalInfo | undefined) => unknown;
  readonly signals: bigint;
  readonly graceMs: number;
  readonly force: boolean;
  readonly exitCode: number | undefined;
  readonly always: boolean;
}

/** Stands for the signal of a shutdown that no signal began. */
export const NO_SIGNAL = 0;

/** Oldest first. */
export const registrations: Set<Registration> = shared("shutdown.registrations", new Set());

export function registeredFor(signum: number): Registration[] {
  return [...registrations].filter(({ signals, always }) => (signum === NO_SIGNAL ? always : has(signals, signum)));
}

/** The highest one given. */
export function exitCodeOf(group: Registration[]): number | undefined {
  const codes = group.flatMap(({ exitCode }) => exitCode ?? []);
  return codes.length > 0 ? Math.max(...codes) : undefined;
}

/** The longest time counts, and one cleanup is enough to forbid forcing. */
export function planOf(group: Registration[]): { ms: number; canBeForced: boolean; exitsByCode: boolean } | undefined {
  if (group.length === 0) return undefined;
  return {
    ms: group.reduce((longest, { graceMs }) => Math.max(longest, graceMs), 0),
    canBeForced: group.every(({ force }) => force),
    exitsByCode: exitCodeOf(group) !== undefined,
  };
}
