// The strategies for Node and Bun. Both count a signal's listeners: they install their native handler for the first
// listener, and give the signal up when the last one goes.

import { defer } from "../../base/clock.ts";
import { bit, setOf } from "../../base/sets.ts";
import { othersListenOnProcess } from "../../runtimes/listeners/emitter.ts";
import { C } from "../abi/index.ts";
import { namesOf, SIG } from "../abi/signals.ts";
import type { Action } from "../native/index.ts";
import { DEFAULT_ACTION, getAction, setAction } from "../signals/actions.ts";
import { whileBlockedEverywhere } from "../signals/kernel-masks.ts";
import { keepingChildExits, reportsChildExits, startWaiterOnBun } from "./child-exits.ts";
import type { Strategy } from "./index.ts";
import {
  installRuntimeHandler,
  isForeign,
  isRuntimeHandler,
  keepingActions,
  restoreRuntimeAction,
  runtimeActionOf,
  runtimeCanListen,
} from "./runtime-handler.ts";
import { isOnItsWay, leaveLater, placeholderOf, removePlaceholder, sharingOf } from "./table.ts";

function othersListen(signum: number): boolean {
  return runtimeCanListen(signum) && namesOf(signum).some(othersListenOnProcess);
}

/** Once the runtime has no listener, its handler would swallow the signal, so the default action takes its place. */
function actionWithoutListeners(signum: number, action: Action): Action {
  return keepingChildExits(signum, isRuntimeHandler(signum, action) ? DEFAULT_ACTION : action);
}

/** Other code can hide a listener, but it cannot hide the runtime's handler, which has these flags. */
function looksLikeRuntimeHandler(action: Action): boolean {
  return isForeign(action) && (action.flags & (C.SA_RESTART | C.SA_SIGINFO)) === C.SA_RESTART;
}

/** `gaveUp` says that the runtime changed the action in response, which it does when it has no listener left. */
function removeAndObserve(signum: number): { wasThere: boolean; gaveUp: boolean } {
  let wasThere = false;
  const gaveUp = keepingActions(bit(signum), () => {
    wasThere = removePlaceholder(signum);
  });
  return { wasThere, gaveUp };
}

function finishLeaving(signum: number): void {
  whileBlockedEverywhere(bit(signum), () => {
    const { gaveUp } = removeAndObserve(signum);
    if (gaveUp) setAction(signum, actionWithoutListeners(signum, getAction(signum)));
  });
}

/** `isReliable` says whether the runtime's response to the removal of the placeholder shows if others listen. */
function leave(signum: number, isReliable: boolean): boolean {
  const hasListeners = othersListen(signum);
  if (hasListeners && isOnItsWay(signum)) {
    leaveLater(signum, () => finishLeaving(signum));
    return true;
  }
  const { wasThere, gaveUp } = removeAndObserve(signum);
  return isReliable && wasThere ? !gaveUp : hasListeners;
}

function prepareForListener(signum: number): void {
  // While the placeholder stays, the runtime believes that its handler is installed, and will not install it again.
  if (sharingOf(signum).state === "leaving") restoreRuntimeAction(signum);
}

function prepareForListenerOnBun(signum: number): void {
  prepareForListener(signum);
  if (signum !== SIG.SIGCHLD || !runtimeActionOf(signum) || !reportsChildExits(signum)) return;
  // The listener would replace the handler for the ends of children, unless it finds the placeholder there already.
  installRuntimeHandler(signum);
  defer(() => sharingOf(signum).state === "free" && removeAndObserve(signum));
}

function reviewLeaving(signum: number): void {
  if (!othersListen(signum)) finishLeaving(signum);
}

export const nodeStrategy: Strategy = {
  prepareToReplace() {},
  // libuv takes SIGCHLD at the first spawn, with no listener and no event.
  needsSignal: (signum) => signum === SIG.SIGCHLD || othersListen(signum),
  isListenedTo: othersListen,
  looksLikeRuntimeHandler,
  installHandler: installRuntimeHandler,
  addPlaceholders(signums) {
    for (const signum of signums) placeholderOf(signum).add();
  },
  actionWithoutListeners,
  // Node sets the default action when the last listener goes, so even listeners that others hide are noticed.
  leave: (signum) => leave(signum, true),
  prepareForListener,
  removeListeners: (_affected, remove) => remove(),
  reviewLeaving,
};

/** Bun changes a signal's action for any listener that comes or goes, even for the placeholder. */
export const bunStrategy: Strategy = {
  prepareToReplace(signum) {
    if (reportsChildExits(signum)) startWaiterOnBun();
  },
  needsSignal: (signum) => reportsChildExits(signum) || othersListen(signum),
  isListenedTo: othersListen,
  looksLikeRuntimeHandler,
  installHandler: installRuntimeHandler,
  // The signals are blocked together, because each change of the mask has to visit every thread.
  addPlaceholders: (signums) => whileBlockedEverywhere(setOf(signums), () => signums.forEach(installRuntimeHandler)),
  actionWithoutListeners,
  // Bun sets the default action for an instant only, and then puts back a handler that is not its own.
  leave: (signum) => leave(signum, false),
  prepareForListener: prepareForListenerOnBun,
  removeListeners: (affected, remove) => void keepingActions(affected, remove),
  reviewLeaving,
};
