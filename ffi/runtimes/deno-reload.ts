// Before `deno run --watch` reloads a program, it calls Deno's SIGTERM listeners without sending a signal, and gives
// the program some time to end. The watcher is part of this process, so the process must not die by that SIGTERM.

import { startTimer } from "../base/clock.ts";
import { shared } from "../base/shared.ts";
import type { DenoMode } from "./deno-mode.ts";

/** SIGTERM has this number on every system. */
const SIGTERM = 15;

const state = shared("reload", { hasBegun: false });

/** Whether the watcher calls the listeners of this signal before a reload. */
export function announcesReloads(signum: number, mode: () => DenoMode): boolean {
  return signum === SIGTERM && mode().reloads && !mode().isTest;
}

export function noteReload(): void {
  state.hasBegun = true;
}

/** Whether an ending by this signal has to end only the program, since the watcher is about to reload it. */
export function endsOnlyProgram(signum: number): boolean {
  return state.hasBegun && signum === SIGTERM;
}

/**
 * Call this before an exit. Under the watcher, an exit only stops the running JavaScript, and Deno can miss that stop
 * inside a microtask. This timer then exits again, with the same code.
 */
export function backUpExit(mode: DenoMode): void {
  if (mode.reloads && !mode.isTest) startTimer(() => Deno.exit(), 0);
}

/** Call this before dying by a signal. It ends the program instead, if that is all that the signal has to end. */
export function exitIfReloading(signum: number, mode: () => DenoMode): void {
  if (!endsOnlyProgram(signum)) return;
  backUpExit(mode());
  Deno.exit(128 + signum);
}
