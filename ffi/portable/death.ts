// Terminates the process by a signal, by taking away all of that signal's listeners and then sending it.

import { blockThread } from "../base/clock.ts";
import { isBun, isDeno, isMainThread, os } from "../base/host.ts";
import { shared } from "../base/shared.ts";
import { STATUS_CONTROL_C_EXIT } from "../base/signal-numbers.ts";
import { callsOfOtherVersion } from "../base/versions.ts";
import { denoCore } from "../runtimes/deno-internals.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { listeners } from "../runtimes/listeners/index.ts";
import { nameOf } from "../runtimes/signal-names.ts";
import { maySignalSelf, sendSignal } from "./kill.ts";
import { refuse } from "./lacking.ts";
import { listen, removeAllListeners } from "./listening.ts";

/** How long the signal may take. Deno acts on it in another thread. */
const DEATH_MS = 1000;

/** No failure of a step may keep the process alive. */
export function attempt(step: () => unknown): void {
  try {
    step();
  } catch {
    // The next step is tried anyway.
  }
}

const terminal = shared("portable.terminal", { reset: new Uint8Array(0) as Uint8Array });

export function setTerminalReset(text: Uint8Array): void {
  terminal.reset = text;
}

export function writeTerminalReset(): void {
  const { reset } = terminal;
  if (reset.length === 0) return;
  terminal.reset = new Uint8Array(0);
  attempt(() => [process.stdout, process.stderr].find(({ isTTY }) => isTTY)?.write(reset));
}

/** Undoes the modes that the runtime has set, since death by a signal skips the runtime's own restoring of them. */
function restoreStdio(): void {
  writeTerminalReset();
  attempt(() => lifecycle.mayBeRaw() && lifecycle.setRaw(false));
  if (isBun || isDeno) return;
  for (const name of ["stdin", "stdout", "stderr"] as const) {
    attempt(() => Reflect.get(process[name], "_handle")?.setBlocking?.(true));
  }
}

/** Deno has no public way to find the listeners of `Deno.addSignalListener`. Each signal has a resource for them. */
function closeDenoListeners(): void {
  const core = denoCore();
  for (const [id, kind] of Object.entries(core.resources?.() ?? {})) if (kind === "signal") core.close?.(Number(id));
}

function sendFatalSignal(signum: number): void {
  // A listener that comes and goes also replaces an ignore, and the runtime's own handler.
  attempt(() => listeners.canListen(nameOf(signum)) && nameOf(signum) !== "SIGKILL" && listen(signum));
  attempt(() => removeAllListeners(signum));
  if (isDeno) attempt(closeDenoListeners);
  sendSignal(process.pid, signum);
  blockThread(DEATH_MS);
}

function exitCodeFor(signum: number): number {
  // Bun keeps only the low 8 bits of an exit code.
  const isConsoleEvent = os === "win32" && !isBun && /^SIG(INT|BREAK|HUP)$/.test(nameOf(signum));
  return isConsoleEvent ? STATUS_CONTROL_C_EXIT | 0 : 128 + signum;
}

/** `exit` ends the process with a code and runs no more of the program. It is used if the signal cannot end it. */
export function die(signum: number, exit: (code: number) => void = exitAtOnce): never {
  if (!isMainThread()) refuse("Ending the process from a worker");
  // The handlers of another version would catch the signal, and only that version can remove them.
  callsOfOtherVersion()?.dieBy?.(signum as never);
  restoreStdio();
  // The kernel drops a signal that PID 1 does not handle.
  if (os !== "win32" && process.pid !== 1 && maySignalSelf()) attempt(() => sendFatalSignal(signum));
  exit(exitCodeFor(signum));
  throw new Error("unreachable");
}

function exitAtOnce(code: number): void {
  process.removeAllListeners("exit");
  if (isDeno) Deno.exit(code);
  (Reflect.get(process, "reallyExit") ?? process.exit).call(process, code);
}

/** Makes the last step of the next `process.exit` death by the signal. */
export function dieAtExit(signum: number): void {
  if (isDeno) {
    lifecycle.onTeardown(() => die(signum, Deno.exit));
    return;
  }
  // An exit listener could not be sure to run, since an earlier one may throw or exit.
  const reallyExit: (code: number) => void = Reflect.get(process, "reallyExit");
  Reflect.set(process, "reallyExit", () => die(signum, (code) => reallyExit.call(process, code)));
}
