// Shares signals with the runtime's own listeners. The kernel has one action for each signal. The trampoline takes that
// place, and calls the runtime's handler for each signal once the program has added a listener. table.ts lists the
// states that a signal can be in, and docs/internals.md has a table of the transitions.

import { isBun, isDeno } from "../../base/host.ts";
import { bit, has, members, setOf } from "../../base/sets.ts";
import { listeners } from "../../runtimes/listeners/index.ts";
import { EVERY_SIGNAL, FAULTS, SIG, signals } from "../abi/signals.ts";
import { type Action, loadSet, storeAction, storeMember, trampoline } from "../native/index.ts";
import { DEFAULT_ACTION, getAction, setAction } from "../signals/actions.ts";
import { whileBlockedEverywhere } from "../signals/kernel-masks.ts";
import { queue } from "../signals/queue.ts";
import { keepingChildExits } from "./child-exits.ts";
import { bunStrategy, nodeStrategy } from "./counting.ts";
import { denoStrategy } from "./permanent.ts";
import {
  isForeign,
  isRuntimeHandler,
  keepRuntimeHandler,
  noteRuntimeAction,
  runtimeActionOf,
  runtimeCanListen,
} from "./runtime-handler.ts";
import {
  isOnItsWay,
  placeholderOf,
  removePlaceholder,
  setEmitHandler,
  sharingOf,
  signalsWithPlaceholder,
} from "./table.ts";

/** The steps of sharing that depend on how a runtime manages its native handler. */
export interface Strategy {
  /** Is called before sigwire replaces `action`, the current action of a signal that the runtime can listen to. */
  prepareToReplace(signum: number, action: Action): void;
  /** Whether the program has a listener for the signal, or the runtime uses the signal itself. */
  needsSignal(signum: number): boolean;
  /** Whether the program is known to have a listener. Unlike `needsSignal`, this never changes any listener. */
  isListenedTo(signum: number): boolean;
  /** Whether this action suggests that there is a listener which `needsSignal` cannot see. */
  looksLikeRuntimeHandler(action: Action): boolean;
  /** Does what `installRuntimeHandler` does, with any step that the runtime needs first. */
  installHandler(signum: number): boolean;
  /** Adds a placeholder for each signal, and leaves their actions as they are. */
  addPlaceholders(signums: number[]): void;
  /** Returns the action to set in place of `action` for a signal that has no listener. */
  actionWithoutListeners(signum: number, action: Action): Action;
  /**
   * Removes the placeholder, now or later, and returns whether others listen. Unless they are known to, the signal is
   * blocked on all threads.
   */
  leave(signum: number): boolean;
  /** Is called before the program adds a listener for a signal that does not have the trampoline. */
  prepareForListener(signum: number): void;
  /** Calls `remove`, which removes listeners of the program, and leaves the actions of `affected` as they are. */
  removeListeners(affected: bigint, remove: () => void): void;
  /**
   * Is called after the program has removed a listener in the state "leaving". If that was the last one, this keeps the
   * placeholder from swallowing the next signal.
   */
  reviewLeaving(signum: number): void;
}

const strategy: Strategy = isBun ? bunStrategy : isDeno ? denoStrategy : nodeStrategy;

/** Has the trampoline call `action` for each signal too. Without an action, it stops doing so. */
function forwardTo(signum: number, action: Action | undefined): void {
  if (action) storeAction("runtime_action", signum, action);
  storeMember("forwarding", signum, action !== undefined);
}

function share(signum: number): void {
  sharingOf(signum).state = "shared";
  forwardTo(signum, runtimeActionOf(signum));
}

export function hasListeners(signum: number): boolean {
  return strategy.needsSignal(signum);
}

/** Call this before replacing a signal's action. It returns that action. */
export function prepareChange(signum: number): Action {
  const action = getAction(signum);
  if (runtimeCanListen(signum)) strategy.prepareToReplace(signum, action);
  // Preparing for SIGCHLD may have changed its action for good.
  return signum === SIG.SIGCHLD ? getAction(signum) : action;
}

/** Call this before the trampoline is installed in place of `former`. */
export function startSharing(signum: number, former: Action): void {
  const sharing = sharingOf(signum);
  if (sharing.state === "shared") return;
  sharing.state = "alone";
  if (!runtimeCanListen(signum)) return;

  if (isRuntimeHandler(signum, former) && strategy.isListenedTo(signum)) {
    // The runtime has installed its handler already, so one more listener does not change the action.
    keepRuntimeHandler(signum);
    share(signum);
    return;
  }
  const isNeeded = strategy.needsSignal(signum);
  if (isNeeded || strategy.looksLikeRuntimeHandler(former)) {
    const wasAbsent = strategy.installHandler(signum);
    if (!wasAbsent) noteRuntimeAction(signum, former);
    if (isNeeded || !wasAbsent) {
      share(signum);
      return;
    }
  }
  // Native code with a handler for one of these two only wants to be notified, and would stop working if it were not.
  const isNotification = signum === SIG.SIGCHLD || signum === SIG.SIGWINCH;
  if (isNotification && isForeign(former) && !isRuntimeHandler(signum, former)) forwardTo(signum, former);
}

/** Makes `process.emit` reach the handlers of the signals in `handled` from now on. */
export function watchEmits(handled: bigint): void {
  // Adding a placeholder can block the signal for a moment, and a real fault would then end the process.
  const candidates = members(handled & ~FAULTS & ~setOf([signals.SIGTRAP, signals.SIGSYS]));
  const unwatched = candidates.filter((signum) => !sharingOf(signum).placeholder && runtimeCanListen(signum));
  if (unwatched.length > 0) strategy.addPlaceholders(unwatched);
}

/** Sets the action of a signal that does not have the trampoline. */
export function setPlainAction(signum: number, action: Action): void {
  const isNeeded = strategy.needsSignal(signum);
  if (isNeeded) noteRuntimeAction(signum, getAction(signum));
  setAction(signum, isNeeded ? keepingChildExits(signum, action) : strategy.actionWithoutListeners(signum, action));
}

/**
 * Gives the signal to the runtime's handler, which stays because the program listens. Each signal reaches that handler,
 * directly or by being forwarded, so no thread has to block it.
 */
function releaseToListeners(signum: number, action: Action, stopCatching: () => void): void {
  setAction(signum, action);
  stopCatching();
  trampoline().call.barrier();
  forwardTo(signum, undefined);
  queue.settle(signum);
  if (isOnItsWay(signum)) strategy.leave(signum);
  else removePlaceholder(signum);
}

function releaseShared(signum: number, former: Action, isFinal: boolean): void {
  whileBlockedEverywhere(bit(signum), () => {
    forwardTo(signum, undefined);
    trampoline().call.barrier();
    const othersListen = strategy.leave(signum);
    if (!othersListen) {
      setAction(signum, strategy.actionWithoutListeners(signum, former));
      return;
    }
    setAction(signum, isFinal ? former : (runtimeActionOf(signum) ?? former));
    // The runtime's handler has had the signals that are still in the queue, so they must not go to it a second time.
    queue.settle(signum);
  });
}

function releaseUnshared(signum: number, former: Action): void {
  const action = strategy.actionWithoutListeners(signum, former);
  if (!sharingOf(signum).keepsRuntimeHandler) {
    removePlaceholder(signum);
    setAction(signum, action);
  } else if (action.handler === DEFAULT_ACTION.handler && !isOnItsWay(signum)) {
    // The runtime sets the default action when the placeholder goes. Only the flags have to be restored after that.
    setAction(signum, action);
    removePlaceholder(signum);
    setAction(signum, action);
  } else {
    whileBlockedEverywhere(bit(signum), () => {
      strategy.leave(signum);
      setAction(signum, action);
    });
  }
  // `startSharing` may have forwarded the signal to a handler of other native code.
  if (!has(loadSet("forwarding"), signum)) return;
  trampoline().call.barrier();
  forwardTo(signum, undefined);
  queue.settle(signum);
}

/**
 * Replaces the trampoline by `former`. If the program still has listeners, the runtime's handler gets the signal
 * instead, unless `isFinal` says that the program has asked for `former` in spite of them. `stopCatching` has to
 * keep the trampoline from recording the signal.
 */
export function stopSharing(signum: number, former: Action, isFinal: boolean, stopCatching: () => void): void {
  const isShared = sharingOf(signum).state === "shared";
  const runtimeAction = runtimeActionOf(signum);
  if (isShared && runtimeAction && !isFinal && strategy.isListenedTo(signum)) {
    releaseToListeners(signum, runtimeAction, stopCatching);
    return;
  }
  if (isShared) releaseShared(signum, former, isFinal);
  else releaseUnshared(signum, former);
  stopCatching();
}

function onAdding(name: string, retake: (signum: number) => void): void {
  const signum = signals[name];
  if (signum === undefined || !runtimeCanListen(signum)) return;
  const { state } = sharingOf(signum);
  if (state === "free" || state === "leaving") {
    strategy.prepareForListener(signum);
    return;
  }
  if (state === "alone") strategy.installHandler(signum);
  share(signum);
  retake(signum);
}

function onRemoving(name: string | undefined, remove: () => void): void {
  const affected = signalsWithPlaceholder() & (name === undefined ? EVERY_SIGNAL : setOf([signals[name]]));
  if (affected === 0n) {
    remove();
    return;
  }
  strategy.removeListeners(affected, () => {
    remove();
    // removeAllListeners removes the placeholder too.
    for (const signum of members(affected)) placeholderOf(signum).add();
  });
  for (const signum of members(affected)) if (sharingOf(signum).state === "leaving") strategy.reviewLeaving(signum);
}

/**
 * Follows the program's changes to the runtime's listeners from now on. `onEmit` is called when the program emits a
 * handled signal. `retake` has to install the trampoline again if other code has replaced it.
 */
export function followListeners(onEmit: (signum: number) => void, retake: (signum: number) => void): void {
  setEmitHandler(onEmit);
  listeners.watch({ adding: (name) => onAdding(name, retake), removing: onRemoving });
}
