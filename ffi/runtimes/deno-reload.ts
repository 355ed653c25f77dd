// Before `deno run --watch` reloads a program, it calls Deno's SIGTERM listeners without sending a signal, and gives the
// program some time to end. The watcher is part of this process, so the process must not die by that SIGTERM.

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
