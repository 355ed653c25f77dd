import { isDeno, os } from "../base/host.ts";
import { isDeadly } from "../runtimes/signal-names.ts";
import { die } from "./death.ts";
import { sendSignal } from "./kill.ts";
import { dispositionOf, emitLater } from "./listening.ts";

/** Does what the signal does while sigwire has no handler for it. */
export function takeFormerAction(signum: number): void {
  const disposition = dispositionOf(signum);
  if (disposition === 1) return;
  // Windows has no signal to send, and Deno takes the default action on another thread while the program goes on.
  if (disposition === 0 && isDeadly(signum) && (os === "win32" || isDeno)) die(signum);
  if (os === "win32") emitLater(signum);
  else sendSignal(process.pid, signum);
}
