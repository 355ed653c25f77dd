import { catching, facts } from "../../ffi/index.ts";
import { boolean, describe } from "../core/arguments.ts";
import { discardPending } from "../core/blocked.ts";
import { SIG_DFL, SIG_IGN, SIGINT, SIGPIPE } from "../core/constants.ts";
import { checkAfter, checkSignals, isInHandler } from "../core/dispatch.ts";
import { KeyboardInterrupt } from "../core/errors.ts";
import { nameOf, toSignum } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import { handlerOf, setHandler, subscribersOf } from "../core/subscribers.ts";
import type { Disposition, Signal, SignalInfo } from "../core/types.ts";

function checkDisposition(signum: number, disposition: unknown): void {
  if (typeof disposition === "function" || disposition === SIG_DFL || disposition === SIG_IGN) return;
  const owner = catching.signalOfToken(disposition);
  if (owner === signum) return;
  throw new TypeError(
    owner
      ? `This handler belongs to ${nameOf(owner)} and cannot be given to ${nameOf(signum)}.`
      : `A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not ${describe(disposition)}.`,
  );
}

function setDisposition(signum: number, disposition: Disposition): void {
  if (typeof disposition === "function") {
    setHandler(signum, disposition);
    return;
  }
  catching.setDisposition(signum, disposition);
  setHandler(signum, undefined);
  if (disposition === SIG_IGN && subscribersOf(signum).length === 0) discardPending(signum);
}

/**
 * Returns what a signal does now: a handler set by {@link signal}, `SIG_DFL`, `SIG_IGN`, or a token for
 * somebody else's handler. Subscriptions and masks do not show. In a worker, a handler of the main
 * thread is a token too.
 */
export function getsignal(signal: Signal): Disposition {
  const signum = toSignum(signal);
  const handler = handlerOf(signum);
  return handler && catching.isCaught(signum) ? handler : catching.dispositionOf(signum);
}

/**
 * Sets what a signal does until it is set again, and returns what it did before. The signal then
 * interrupts slow system calls. A safe point, except inside a handler.
 *
 * @example
 * ```ts
 * import { signal, SIGHUP } from "sigwire";
 * const previous = signal(SIGHUP, (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * signal(SIGHUP, previous);
 * ```
 */
export function signal(signal: Signal, handler: Disposition): Disposition {
  const signum = toSignum(signal);
  checkDisposition(signum, handler);
  catching.requireCatchable(signum);
  becomeOwner("signal()");
  // Signals that have come so far are the old handler's. A handler that sets handlers must not start
  // the next one, or a queue of signals would be handled last to first.
  if (!isInHandler()) checkSignals();
  const previous = getsignal(signum);
  setDisposition(signum, handler);
  return isInHandler() ? previous : checkAfter(previous);
}

/** Sets whether a signal fails a slow system call with EINTR (true) or lets it restart (false). */
export function siginterrupt(signal: Signal, interrupt: boolean): void {
  facts.require("siginterrupt");
  const signum = toSignum(signal);
  boolean(interrupt, "interrupt");
  catching.requireCatchable(signum);
  becomeOwner("siginterrupt()");
  catching.setInterrupts(signum, interrupt);
}

/** A handler that throws {@link KeyboardInterrupt}. */
export function defaultIntHandler(_signum?: number, info?: SignalInfo): never {
  throw new KeyboardInterrupt(info);
}

/** Does what Python does at start-up: ignores SIGPIPE, and makes Ctrl-C throw unless SIGINT is ignored. */
export function installDefaultHandlers(): void {
  becomeOwner("installDefaultHandlers()");
  if (!facts.isAbsent("SIGPIPE")) signal(SIGPIPE, SIG_IGN);
  if (getsignal(SIGINT) !== SIG_IGN) signal(SIGINT, defaultIntHandler);
}
