// Shares signals with the runtime's own listeners. The trampoline stays in the kernel, and forwards each
// signal to the runtime's handler once somebody has listened there. docs/internals.md has the states in a table.
import { bit, has, members, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { type ListenerEvents, listeners, type Placeholder } from "../../runtimes/listeners.ts";
import { loadSet, storeAction, storeMember, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { C } from "../abi/index.ts";
import { FAULTS, nameOf, namesOf, SIG, signals } from "../numbers.ts";
import { type Action, DEFAULT_ACTION, getAction, setAction } from "../signals/actions.ts";
import { queue } from "../signals/queue.ts";
import { whileParked } from "../threads/kernel-masks.ts";
import {
  installPermanentHandler,
  isForeign,
  noteRuntimeAction,
  observe,
  runtimeActionOf,
  runtimeCanListen,
  unlessStale,
} from "./runtime-handler.ts";

interface Sharing {
  /**
   * free: the trampoline is not installed. alone: it is, and the runtime's listeners get nothing. shared: they
   * get each signal too. leaving: the trampoline is gone, and the placeholder waits for a signal on its way to them.
   */
  state: "free" | "alone" | "shared" | "leaving";
  placeholder: Placeholder | undefined;
  isPinned: boolean;
  /** How many signals had been forwarded when the runtime last called the placeholder. */
  heard: number;
  /** The program is inside `process.emit` for this signal. */
  isEmitting: boolean;
}

export interface SharingHooks {
  /** The program has emitted a handled signal. */
  onEmit(signum: number): void;
  /** Ends the quick start, whose signals this file does not know of until then. */
  endQuickStart(): void;
  /** Puts the trampoline back, if other code has replaced it. */
  retake(signum: number): void;
}

const table = shared("sharing", { bySignal: [] as Sharing[], hooks: undefined as SharingHooks | undefined });

function sharingOf(signum: number): Sharing {
  table.bySignal[signum] ??= { state: "free", placeholder: undefined, isPinned: false, heard: 0, isEmitting: false };
  return table.bySignal[signum];
}

function forwardedCount(signum: number): number {
  return Atomics.load(trampoline().words, WORD.forwarded + signum);
}

/** Whether the runtime's listeners have yet to hear a signal that sigwire has caught. @rare */
export function isOnItsWay(signum: number): boolean {
  const { heard, isEmitting } = sharingOf(signum);
  return isEmitting || heard !== forwardedCount(signum);
}

function forwardTo(signum: number, action: Action | undefined): void {
  if (action) storeAction("runtime_action", signum, action);
  storeMember("forwarding", signum, action !== undefined);
}

function isUsedUnseen(signum: number): boolean {
  return listeners.usedUnseen.includes(nameOf(signum));
}

function othersListen(signum: number): boolean {
  // Where the handler is permanent and has not been installed, nobody has ever listened.
  if (!runtimeCanListen(signum) || (listeners.permanentHandler && !runtimeActionOf(signum))) return false;
  const isQuiet = !sharingOf(signum).isPinned || !isOnItsWay(signum);
  const names = listeners.permanentHandler ? [nameOf(signum)] : namesOf(signum);
  return names.some((name) => listeners.othersListen(name, isQuiet));
}

/** @rare */
export function onPlaceholderCall(signum: number, looksReal: boolean): void {
  table.hooks?.endQuickStart();
  const sharing = sharingOf(signum);
  if (looksReal && (sharing.state !== "alone" || forwardedCount(signum) !== 0)) sharing.heard = forwardedCount(signum);
  else if (has(loadSet("handled"), signum)) emit(signum);
  // Wait until the emit is over: signal-exit counts listeners during it, and would end the process if ours were gone.
  if (sharing.state === "leaving") queueMicrotask(() => isOnItsWay(signum) || finishLeaving(signum));
}

function emit(signum: number): void {
  const sharing = sharingOf(signum);
  const { isEmitting } = sharing;
  sharing.isEmitting = true;
  try {
    table.hooks?.onEmit(signum);
  } finally {
    sharing.isEmitting = isEmitting;
  }
}

function placeholderOf(signum: number): Placeholder {
  const sharing = sharingOf(signum);
  sharing.placeholder ??= listeners.createPlaceholder(nameOf(signum), (real) => onPlaceholderCall(signum, real));
  return sharing.placeholder;
}

/** Returns whether the runtime installed its handler only now, which shows that nobody listened. */
function pin(signum: number): boolean {
  const sharing = sharingOf(signum);
  if (!sharing.isPinned) sharing.heard = forwardedCount(signum);
  sharing.isPinned = true;
  installPermanentHandler(signum);
  return observe(bit(signum), placeholderOf(signum).pin);
}

/** Returns whether there was a placeholder. If it was pinned, the runtime may set the default action. */
function removePlaceholder(signum: number): boolean {
  const sharing = sharingOf(signum);
  const { placeholder } = sharing;
  Object.assign(sharing, { state: "free", placeholder: undefined, isPinned: false });
  return placeholder?.remove() ?? false;
}

function share(signum: number): void {
  sharingOf(signum).state = "shared";
  forwardTo(signum, runtimeActionOf(signum));
}

/** Call before the trampoline is installed in place of `former`. */
export function startSharing(signum: number, former: Action): void {
  const sharing = sharingOf(signum);
  if (sharing.state === "shared") return;
  sharing.state = "alone";
  if (!runtimeCanListen(signum)) return;
  const isKnown = isUsedUnseen(signum) || othersListen(signum);
  // Other code can hide a listener, but not the runtime's handler, which has these flags.
  const isLikely =
    !listeners.permanentHandler && isForeign(former) && (former.flags & (C.SA_RESTART | C.SA_SIGINFO)) === C.SA_RESTART;
  const hadHandler = (isKnown || isLikely) && !pin(signum);
  if (hadHandler) noteRuntimeAction(signum, former);
  if (hadHandler || isKnown) share(signum);
  // Whoever had one of these two only wants to be told, and would stop working if it were not.
  else if ((signum === SIG.SIGCHLD || signum === SIG.SIGWINCH) && isForeign(former)) {
    if (former.handler !== runtimeActionOf(signum)?.handler) forwardTo(signum, former);
  }
}

/** Takes over a signal for which the quick start has installed the trampoline and added `placeholder`. */
export function adoptSharing(signum: number, placeholder: Placeholder | undefined): void {
  const isPinned = listeners.addingPins && placeholder !== undefined;
  Object.assign(sharingOf(signum), { state: "alone", placeholder, isPinned });
  if (isPinned) sharingOf(signum).heard = forwardedCount(signum);
}

/** Has `process.emit` reach the handlers of `handled` from now on. */
export function hearEmits(handled: bigint): void {
  // Pinning blocks the signal for a moment, and a real fault would then end the process.
  const candidates = members(handled & ~FAULTS & ~setOf([signals.SIGTRAP, signals.SIGSYS]));
  const unheard = candidates.filter((signum) => !sharingOf(signum).placeholder && runtimeCanListen(signum));
  if (!listeners.addingPins) for (const signum of unheard) placeholderOf(signum).add();
  // Parked together, since parking visits every thread.
  else if (unheard.length > 0) whileParked(setOf(unheard), () => unheard.forEach(pin));
}

/** Sets the action of a signal that the trampoline does not have. */
export function setPlainAction(signum: number, action: Action): void {
  const isListenedTo = isUsedUnseen(signum) || othersListen(signum);
  if (isListenedTo) noteRuntimeAction(signum, getAction(signum));
  setAction(signum, isListenedTo ? action : unlessStale(signum, action));
}

/** Removes the placeholder, or has it wait. Returns whether the runtime still listens. The signal is parked. */
function leave(signum: number): boolean {
  const sharing = sharingOf(signum);
  const isCounted = othersListen(signum);
  // A permanent handler ends the process if the signal finds no listener. The others drop it.
  if (isOnItsWay(signum) && (isCounted || listeners.permanentHandler)) {
    sharing.state = "leaving";
    return isCounted;
  }
  let wasThere = false;
  const gaveUp = observe(bit(signum), () => {
    wasThere = removePlaceholder(signum);
  });
  return listeners.lastRemovalResets && wasThere ? !gaveUp : isCounted;
}

function finishLeaving(signum: number): void {
  if (sharingOf(signum).state !== "leaving") return;
  whileParked(bit(signum), () => {
    const gaveUp = observe(bit(signum), () => removePlaceholder(signum));
    if (gaveUp) setAction(signum, unlessStale(signum, getAction(signum)));
    // Only now can it be asked for sure whether a permanent handler still has listeners.
    else if (getAction(signum).handler === 0n && othersListen(signum)) adding(nameOf(signum));
  });
}

/** Replaces the trampoline by `former`, or, unless that `isFinal`, by the runtime's handler if the runtime still listens. */
export function stopSharing(signum: number, former: Action, isFinal: boolean): void {
  const { state, isPinned } = sharingOf(signum);
  if (state === "shared") {
    whileParked(bit(signum), () => {
      forwardTo(signum, undefined);
      trampoline().call.barrier();
      const listens = leave(signum);
      setAction(
        signum,
        listens ? (isFinal ? former : (runtimeActionOf(signum) ?? former)) : unlessStale(signum, former),
      );
      // The runtime's listeners have already seen the queued signals, so those must not get this action as well.
      if (listens) queue.settle(signum);
    });
    return;
  }
  const restore = (): void => {
    if (isPinned) leave(signum);
    else removePlaceholder(signum);
    setAction(signum, unlessStale(signum, former));
  };
  if (isPinned) whileParked(bit(signum), restore);
  else restore();
  if (!has(loadSet("forwarding"), signum)) return;
  trampoline().call.barrier();
  forwardTo(signum, undefined);
  queue.settle(signum);
}

/** @rare */
function adding(name: string): void {
  table.hooks?.endQuickStart();
  const signum = signals[name];
  if (signum === undefined || !runtimeCanListen(signum)) return;
  const { state } = sharingOf(signum);
  if (state === "alone" || state === "shared") {
    if (state === "alone") pin(signum);
    share(signum);
    table.hooks?.retake(signum);
    return;
  }
  // sigwire may have taken the handler out of the kernel, and the runtime will not put it back.
  const action = runtimeActionOf(signum);
  if (action && (listeners.permanentHandler || state === "leaving")) setAction(signum, action);
}

/** @rare */
function removing(name: string | undefined, remove: () => void): void {
  table.hooks?.endQuickStart();
  const withPlaceholder = setOf(table.bySignal.map(({ placeholder }, signum) => (placeholder ? signum : undefined)));
  const affected = name === undefined ? withPlaceholder : withPlaceholder & setOf([signals[name]]);
  const removeOthers = (): void => {
    remove();
    // removeAllListeners takes the placeholder along.
    for (const signum of members(affected)) placeholderOf(signum).add();
  };
  if (listeners.addingPins && affected !== 0n) observe(affected, removeOthers);
  else removeOthers();
  // With nobody left to wait for, the placeholder would swallow the next signal.
  for (const signum of members(affected)) {
    if (sharingOf(signum).state !== "leaving" || othersListen(signum)) continue;
    if (!listeners.permanentHandler) finishLeaving(signum);
    else if (getAction(signum).handler === runtimeActionOf(signum)?.handler) setAction(signum, DEFAULT_ACTION);
  }
}

/** Returns what to do when the program changes the runtime's listeners, which is nothing if a signal `isUntouched`. */
export function followRuntime(hooks: SharingHooks, isUntouched: (name: string | undefined) => boolean): ListenerEvents {
  table.hooks = hooks;
  return {
    adding: (name) => isUntouched(name) || adding(name),
    removing: (name, remove) => (isUntouched(name) ? remove() : removing(name, remove)),
  };
}
