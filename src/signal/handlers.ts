import { catching, facts, offer, requireFeature } from "../../ffi/index.ts";
import { boolean, describe } from "../core/arguments.ts";
import { discardPending } from "../core/blocked.ts";
import { SIG_DFL, SIG_IGN, SIGINT, SIGPIPE } from "../core/constants.ts";
import { checkAfter, checkSignals, isInHandler } from "../core/dispatch.ts";
import { KeyboardInterrupt } from "../core/errors.ts";
import { nameOf, toSignum } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import { handlerOf, setHandler, subscribersOf } from "../core/subscribers.ts";
import type { Disposition, Signal, SignalInfo } from "../core/types.ts";

const otherVersion = /* @__PURE__ */ offer({ getsignal, signal, siginterrupt });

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
 * Returns a signal's current disposition: a handler set by {@link signal}, `SIG_DFL`, `SIG_IGN`, or a token for a
 * handler that other code installed. Subscriptions and masks do not affect the result. In a worker, a handler that the
 * main thread set is also returned as a token.
 */
export function getsignal(signal: Signal): Disposition {
  if (otherVersion.getsignal) return otherVersion.getsignal(signal);
  const signum = toSignum(signal);
  const handler = handlerOf(signum);
  return handler && catching.isCaught(signum) ? handler : catching.dispositionOf(signum);
}

/**
 * Sets a signal's disposition, and returns the previous one. `handler` is a function, `SIG_DFL`, `SIG_IGN`, or a value
 * that this function returned earlier for the same signal. The disposition stays until it is set again.
 *
 * Setting a function also makes the signal interrupt slow system calls. This call is a safe point, except inside a
 * handler.
 *
 * @example
 * ```ts
 * import { signal, SIGHUP } from "sigwire";
 * const previous = signal(SIGHUP, (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * signal(SIGHUP, previous);
 * ```
 */
export function signal(signal: Signal, handler: Disposition): Disposition {
  if (otherVersion.signal) return otherVersion.signal(signal, handler);
  const signum = toSignum(signal);
  checkDisposition(signum, handler);
  catching.requireCatchable(signum);
  becomeOwner("signal()");
  // Signals that have already arrived belong to the old handler, so handle them first. Inside a handler this is
  // skipped: if each handler started the next one here, a queue of signals would be handled last to first.
  if (!isInHandler()) checkSignals();
  const previous = getsignal(signum);
  setDisposition(signum, handler);
  return isInHandler() ? previous : checkAfter(previous);
}

/** Sets whether a signal makes slow system calls fail with EINTR (true) or lets them restart (false). */
export function siginterrupt(signal: Signal, interrupt: boolean): void {
  if (otherVersion.siginterrupt) return void otherVersion.siginterrupt(signal, interrupt);
  requireFeature("siginterrupt");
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

/**
 * Does what Python does at start-up. It ignores SIGPIPE, and it sets {@link defaultIntHandler} for SIGINT, so that
 * Ctrl-C throws `KeyboardInterrupt`. If SIGINT is ignored, it stays ignored.
 */
export function installDefaultHandlers(): void {
  if (!otherVersion.signal) becomeOwner("installDefaultHandlers()");
  if (!facts.isAbsent("SIGPIPE")) signal(SIGPIPE, SIG_IGN);
  if (getsignal(SIGINT) !== SIG_IGN) signal(SIGINT, defaultIntHandler);
}
