import { isDeno, os } from "../base/host.ts";
import { probeDenoListeners } from "../runtimes/listeners/deno.ts";
import { isDeadly, nameOf } from "../runtimes/signal-names.ts";
import { attempt, die } from "./death.ts";
import { sendSignal } from "./kill.ts";
import { dispositionOf, emitLater } from "./listening.ts";

function wouldKill(signum: number): boolean {
  if (dispositionOf(signum) !== 0 || !isDeadly(signum)) return false;
  // Deno's listeners from before sigwire started only show in a probe, which is too intrusive to make any sooner.
  if (isDeno) attempt(() => probeDenoListeners(nameOf(signum)));
  return dispositionOf(signum) === 0;
}

/** Does what the signal does while sigwire has no handler for it. */
export function takeFormerAction(signum: number): void {
  if (dispositionOf(signum) === 1) return;
  // Windows has no signal to send, and Deno takes the default action on another thread while the program goes on.
  if ((os === "win32" || isDeno) && wouldKill(signum)) die(signum);
  if (os === "win32") emitLater(signum);
  else sendSignal(process.pid, signum);
}
