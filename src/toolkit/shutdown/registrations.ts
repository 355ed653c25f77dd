// This file keeps the cleanups that were passed to onShutdown, and combines their options. All copies of the package
// share the cleanups.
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

/** The signal number that stands for a shutdown which no signal began. */
export const NO_SIGNAL = 0;

/** The registered cleanups, oldest first. */
export const registrations: Set<Registration> = shared("shutdown.registrations", new Set());

export function registeredFor(signum: number): Registration[] {
  return [...registrations].filter(({ signals, always }) => (signum === NO_SIGNAL ? always : has(signals, signum)));
}

/** Returns the highest exit code in the group, or undefined if no cleanup has one. */
export function exitCodeOf(group: Registration[]): number | undefined {
  const codes = group.flatMap(({ exitCode }) => exitCode ?? []);
  return codes.length > 0 ? Math.max(...codes) : undefined;
}

/** Combines the group's options. The longest grace time is used, and forcing is off if any cleanup turns it off. */
export function planOf(group: Registration[]): { ms: number; canBeForced: boolean; exitsByCode: boolean } | undefined {
  if (group.length === 0) return undefined;
  return {
    ms: group.reduce((longest, { graceMs }) => Math.max(longest, graceMs), 0),
    canBeForced: group.every(({ force }) => force),
    exitsByCode: exitCodeOf(group) !== undefined,
  };
}
