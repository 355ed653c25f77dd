import { C } from "../../ffi/posix/abi/index.ts";
import { type Action, DEFAULT_ACTION, getAction, IGNORE_ACTION, setAction } from "../../ffi/posix/signals/actions.ts";
import { bit, has } from "../../ffi/posix/libc/sigset.ts";
import { loadAction, loadSet, trampoline } from "../../ffi/trampoline/index.ts";
import { boolean, describe } from "../core/arguments.ts";
import { prepareChange, setPlainAction } from "../../ffi/posix/signals/sharing.ts";
import { SIG_DFL, SIG_IGN, SIGINT, SIGPIPE } from "../core/constants.ts";
import { checkAfter, checkSignals } from "../core/dispatch.ts";
import { KeyboardInterrupt } from "../core/errors.ts";
import { discardHeld } from "./masks.ts";
import { nameOf, toSignum } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import { createSubscriber, reconcile, remember, requireCatchable, setFormer, setSubscribers } from "../../ffi/posix/signals/installing.ts";
import { entryOf, state } from "../core/subscribers.ts";
import type { Disposition, ForeignHandler, Handler, Signal, SignalInfo } from "../core/types.ts";

function toDisposition(signum: number, action: Action): Disposition {
  if (action.handler <= 1n) return action.handler === 0n ? SIG_DFL : SIG_IGN;
  const entry = entryOf(signum);
  const known = entry.token && state.tokens.get(entry.token)?.action;
  if (!entry.token || known?.handler !== action.handler || known.flags !== action.flags || known.mask !== action.mask) {
    const token: ForeignHandler = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" as const });
    state.tokens.set(token, { signum, action });
    entry.token = token;
  }
  return entry.token;
}

function checkDisposition(signum: number, disposition: unknown): void {
  if (typeof disposition === "function" || disposition === SIG_DFL || disposition === SIG_IGN) return;
  const token = state.tokens.get(disposition as object);
  if (token?.signum === signum) return;
  throw new TypeError(
    token
      ? `This handler belongs to ${nameOf(token.signum)} and cannot be given to ${nameOf(signum)}.`
      : `A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not ${describe(disposition)}.`,
  );
}

function setHandler(signum: number, handler: Handler): void {
  const entry = entryOf(signum);
  if (entry.handler) entry.handler.call = handler;
  else {
    entry.handler = createSubscriber(handler);
    setSubscribers(signum, [entry.handler, ...entry.subscribers]);
  }
  entry.interrupts = true;
  reconcile(bit(signum));
}

function setOtherDisposition(signum: number, disposition: Exclude<Disposition, Handler>): void {
  const entry = entryOf(signum);
  const isOwned = entry.former !== undefined;
  if (!isOwned) remember(signum, prepareChange(signum));
  const action =
    typeof disposition === "object"
      ? (state.tokens.get(disposition)?.action as Action)
      : (entry.plain[disposition] ?? (disposition === SIG_IGN ? IGNORE_ACTION : DEFAULT_ACTION));
  if (!isOwned) {
    setPlainAction(signum, action);
    return;
  }
  // Takes the signal back first, if somebody has replaced the trampoline.
  if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
  entry.ignoreWanted = disposition === SIG_IGN && (entry.ignoreWanted || entry.former?.handler !== 1n);
  setFormer(signum, action);
  if (entry.handler) entry.handler.closed = true;
  entry.handler = entry.interrupts = undefined;
  setSubscribers(
    signum,
    entry.subscribers.filter(({ closed }) => !closed),
  );
  if (disposition === SIG_IGN && entry.subscribers.length === 0) discardHeld(signum);
  reconcile(bit(signum));
}

/**
 * Returns what a signal does now: a handler set by {@link signal}, `SIG_DFL`, `SIG_IGN`, or a token for
 * somebody else's handler. Subscriptions and masks do not show. In a worker, a handler of the main
 * thread is a token too.
 */
export function getsignal(signal: Signal): Disposition {
  const signum = toSignum(signal);
  const { handler, isMainThread } = trampoline();
  const action = getAction(signum);
  if (action.handler !== handler) return toDisposition(signum, action);
  if (!isMainThread && has(loadSet("handled"), signum)) return toDisposition(signum, action);
  return state.entries[signum]?.handler?.call ?? toDisposition(signum, loadAction("former", signum));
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
  requireCatchable(signum);
  becomeOwner("signal()");
  // Signals that have come so far are the old handler's. A handler that sets handlers must not start
  // the next one, or a queue of signals would be handled last to first.
  if (state.depth === 0) checkSignals();
  const previous = getsignal(signum);
  if (typeof handler === "function") setHandler(signum, handler);
  else setOtherDisposition(signum, handler);
  return state.depth === 0 ? checkAfter(previous) : previous;
}

/** Sets whether a signal fails a slow system call with EINTR (true) or lets it restart (false). */
export function siginterrupt(signal: Signal, interrupt: boolean): void {
  const signum = toSignum(signal);
  boolean(interrupt, "interrupt");
  requireCatchable(signum);
  becomeOwner("siginterrupt()");
  const entry = entryOf(signum);
  if (entry.former) {
    entry.interrupts = interrupt;
    reconcile(bit(signum));
    return;
  }
  const action = getAction(signum);
  setAction(signum, { ...action, flags: interrupt ? action.flags & ~C.SA_RESTART : action.flags | C.SA_RESTART });
}

/** A handler that throws {@link KeyboardInterrupt}. */
export function defaultIntHandler(_signum?: number, info?: SignalInfo): never {
  throw new KeyboardInterrupt(info);
}

/** Does what Python does at start-up: ignores SIGPIPE, and makes Ctrl-C throw unless SIGINT is ignored. */
export function installDefaultHandlers(): void {
  becomeOwner("installDefaultHandlers()");
  signal(SIGPIPE, SIG_IGN);
  if (getsignal(SIGINT) !== SIG_IGN) signal(SIGINT, defaultIntHandler);
}
