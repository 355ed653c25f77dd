// Decides which input mode the console gets when sigwire terminates the process. All processes on a console share that
// mode, so a process must only turn off a raw mode that it has turned on.

import { isDeno, isMainThread } from "../base/host.ts";
import { shared } from "../base/shared.ts";
import { dll } from "./dll.ts";

const ENABLE_LINE_INPUT = 2;
/** Processed input, line input and echo. libuv sets this mode when a program leaves raw mode. */
const COOKED = 7;

const state = shared("windows.console", {
  /** The mode that the console has apart from this program, or -1 if stdin is not a console. */
  mode: undefined as number | undefined,
  /** Whether this process ends in place of a supervised child, which may have left the console in raw mode. */
  answersForChild: false,
});

function isRaw(mode: number): boolean {
  return mode >= 0 && (mode & ENABLE_LINE_INPUT) === 0;
}

/** Saves the mode that the console has apart from this program. Only the first call has an effect. */
export function rememberConsole(): void {
  if (state.mode !== undefined || !isMainThread()) return;
  const mode = dll.console_mode();
  state.mode = isRaw(mode) && process.stdin.isRaw ? COOKED : mode;
  dll.save_console_mode(state.mode, 0);
}

export function answerForChild(): void {
  state.answersForChild = true;
}

/** Call this just before the process terminates. It keeps a mode that another process has set in the meantime. */
export function settleConsole(): void {
  rememberConsole();
  const mode = dll.console_mode();
  if (mode < 0 || state.mode === undefined) return;
  // Deno.stdin does not report whether it is in raw mode.
  const isForeign = isRaw(mode) ? !(isDeno || state.answersForChild || process.stdin.isRaw) : isRaw(state.mode);
  dll.save_console_mode(isForeign ? mode : state.mode, 1);
}
