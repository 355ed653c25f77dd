// This file keeps the cleanups that were passed to onShutdown, and combines their options. All copies of the package
// share the cleanups.
import { type GracePlan, has, members, shared } from "../../../ffi/index.ts";
import type { SignalInfo } from "../../core/types.ts";
import { count, emptyTally, planOf, type Settings, type Tally } from "./tally.ts";

export interface Registration extends Settings {
  readonly cleanup: (info: SignalInfo | undefined) => unknown;
  readonly signals: bigint;
  readonly always: boolean;
}

/** The signal number that stands for a shutdown which no signal began. */
export const NO_SIGNAL = 0;

/** The registered cleanups, oldest first. */
export const registrations: Set<Registration> = shared("shutdown.registrations", new Set());

/** For each signal, the combined options of its cleanups. */
const tallies = shared("shutdown.tallies", [] as Tally[]);

function tallyOf(signum: number): Tally {
  tallies[signum] ??= emptyTally();
  return tallies[signum];
}

export function register(registration: Registration): void {
  registrations.add(registration);
  for (const signum of members(registration.signals)) count(tallyOf(signum), registration, 1);
}

export function unregister(registration: Registration): void {
  registrations.delete(registration);
  for (const signum of members(registration.signals)) count(tallyOf(signum), registration, -1);
}

export function registeredFor(signum: number): Registration[] {
  return [...registrations].filter(({ signals, always }) => (signum === NO_SIGNAL ? always : has(signals, signum)));
}

/** Returns the highest exit code in the group, or undefined if no cleanup has one. */
export function exitCodeOf(group: Registration[]): number | undefined {
  const codes = group.flatMap(({ exitCode }) => exitCode ?? []);
  return codes.length > 0 ? codes.reduce((highest, code) => Math.max(highest, code)) : undefined;
}

export function planForSignal(signum: number): GracePlan | undefined {
  return planOf(tallyOf(signum));
}

export function planForGroup(group: Registration[]): GracePlan | undefined {
  const tally = emptyTally();
  for (const registration of group) count(tally, registration, 1);
  return planOf(tally);
}
