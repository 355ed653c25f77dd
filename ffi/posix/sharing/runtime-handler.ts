// Finds out which native handler the runtime uses for its listeners, without letting that handler take the signal.

import { bit, members } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { listeners } from "../../runtimes/listeners/index.ts";
import { nameOf, SIG } from "../abi/signals.ts";
import { type Action, trampoline } from "../native/index.ts";
import { getAction, setAction } from "../signals/actions.ts";
import { whileBlockedEverywhere } from "../signals/kernel-masks.ts";
import { forwardedCount, placeholderOf, sharingOf } from "./table.ts";

/** For each signal, the action that the runtime installs, once that has been seen. */
const runtimeActions = shared("runtime actions", [] as Action[]);

/** Whether the action has a handler function that is not the trampoline. */
export function isForeign(action: Action): boolean {
  return action.handler > 1n && action.handler !== trampoline().handler;
}

export function runtimeCanListen(signum: number): boolean {
  return signum < 32 && signum !== SIG.SIGKILL && signum !== SIG.SIGSTOP && listeners.canListen(nameOf(signum));
}

export function runtimeActionOf(signum: number): Action | undefined {
  return runtimeActions[signum];
}

export function isRuntimeHandler(signum: number, action: Action): boolean {
  return action.handler === runtimeActions[signum]?.handler;
}

/** Call this with the action that a signal has while the runtime is known to listen to it. */
export function noteRuntimeAction(signum: number, action: Action): void {
  if (isForeign(action)) runtimeActions[signum] ??= action;
}

/** Gives the signal to the runtime's handler, if that is known. */
export function restoreRuntimeAction(signum: number): void {
  const action = runtimeActions[signum];
  if (action) setAction(signum, action);
}

/**
 * Runs `change`, in which the runtime may set the actions of `affected`. Then notes the runtime's handler and restores
 * the actions. No thread takes one of the signals meanwhile. Returns whether the runtime changed any handler.
 */
export function keepingActions(affected: bigint, change: () => void): boolean {
  return whileBlockedEverywhere(affected, () => {
    const before = members(affected).map((signum) => [signum, getAction(signum)] as const);
    change();
    let hasChanged = false;
    for (const [signum, action] of before) {
      const now = getAction(signum);
      if (now.handler === action.handler) continue;
      hasChanged = true;
      noteRuntimeAction(signum, now);
      setAction(signum, action);
    }
    return hasChanged;
  });
}

/** Makes the runtime set up its handler for the signal, and keep that working for as long as the placeholder stays. */
export function keepRuntimeHandler(signum: number): void {
  const sharing = sharingOf(signum);
  if (!sharing.keepsRuntimeHandler) sharing.heard = forwardedCount(signum);
  sharing.keepsRuntimeHandler = true;
  placeholderOf(signum).installHandler();
}

/**
 * Does what `keepRuntimeHandler` does, and leaves the signal's action as it is. Returns whether the handler was absent,
 * which shows that nobody was listening.
 */
export function installRuntimeHandler(signum: number): boolean {
  return keepingActions(bit(signum), () => keepRuntimeHandler(signum));
}
