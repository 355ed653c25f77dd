// The strategy for Deno. Deno installs its native handler for a signal once, and never removes or reinstalls it. That
// handler ends the process if the signal finds no listener.

import { bit, has, members, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { announcesReloads } from "../../runtimes/deno-reload.ts";
import { othersListenOnDeno, probeDenoListeners } from "../../runtimes/listeners/deno.ts";
import { C } from "../abi/index.ts";
import { nameOf, SIG } from "../abi/signals.ts";
import { denoMode } from "../libc/deno-mode.ts";
import { createPipe } from "../libc/descriptors.ts";
import { libc } from "../libc/index.ts";
import { DEFAULT_ACTION, getAction, setAction } from "../signals/actions.ts";
import { whileBlockedEverywhere } from "../signals/kernel-masks.ts";
import { keepingChildExits, reportsChildExits } from "./child-exits.ts";
import type { Strategy } from "./index.ts";
import {
  installRuntimeHandler,
  isForeign,
  isRuntimeHandler,
  keepingActions,
  noteRuntimeAction,
  restoreRuntimeAction,
  runtimeActionOf,
  runtimeCanListen,
} from "./runtime-handler.ts";
import { isOnItsWay, leaveLater, placeholderOf, removePlaceholder, sharingOf } from "./table.ts";

const state = shared("permanent handlers", {
  /** The signals whose handler Deno has installed. */
  installed: 0n,
  /** Two descriptors that are kept for Deno until it installs its first handler. */
  reserved: undefined as number[] | undefined,
});

/**
 * Deno opens a pair of sockets for its first handler, and panics if it cannot. Call this before anything has changed,
 * so that a lack of descriptors is an error of that call and cannot be one later.
 */
export function reserveDescriptorsForDeno(): void {
  state.reserved ??= createPipe(false);
}

function releaseDescriptors(): void {
  for (const fd of state.reserved?.splice(0) ?? []) libc.close(fd);
}

/** Deno installs its handler for these signals together with its first handler for any signal. */
function companions(): bigint {
  return setOf([SIG.SIGHUP, SIG.SIGINT, SIG.SIGTERM]);
}

/** Makes Deno install its handler now, while that can be undone, and not later in place of the trampoline. */
function installOnce(signum: number): void {
  if (has(state.installed, signum)) return;
  const affected = (bit(signum) | companions()) & ~state.installed;
  releaseDescriptors();
  keepingActions(affected, () => probeDenoListeners(nameOf(signum)));
  state.installed |= affected;
  for (const member of members(affected)) noteRuntimeAction(member, getAction(member));
}

function installHandler(signum: number): boolean {
  installOnce(signum);
  return installRuntimeHandler(signum);
}

/** Returns whether the program listens. To find out, this may add and remove a listener of its own. */
function findListeners(signum: number): boolean {
  // If Deno has not installed its handler, nobody has ever listened.
  if (!runtimeCanListen(signum) || !runtimeActionOf(signum)) return false;
  // A signal on its way to Deno's thread would find no listener during the probe, and would end the process.
  const canProbe = !sharingOf(signum).keepsRuntimeHandler || !isOnItsWay(signum);
  if (canProbe) probeDenoListeners(nameOf(signum));
  return othersListenOnDeno(nameOf(signum));
}

function finishLeaving(signum: number): void {
  whileBlockedEverywhere(bit(signum), () => {
    keepingActions(bit(signum), () => removePlaceholder(signum));
    if (getAction(signum).handler !== DEFAULT_ACTION.handler) return;
    // No signal is on its way any more, so the answer is now certain.
    const hasListeners = findListeners(signum);
    if (hasListeners) restoreRuntimeAction(signum);
  });
}

export const denoStrategy: Strategy = {
  prepareToReplace(signum, action) {
    // Half a second after it starts, Deno listens to SIGUSR1 by itself, and so installs handlers for `companions` too.
    const isTakenUnasked = has(companions() | bit(SIG.SIGUSR1), signum);
    if (isTakenUnasked || isForeign(action) || reportsChildExits(signum)) installOnce(signum);
  },
  needsSignal: (signum) => reportsChildExits(signum) || findListeners(signum),
  // For SIGCHLD, it does no harm if that finds no listener, since the default action is to do nothing.
  isListenedTo: (signum) => reportsChildExits(signum) || othersListenOnDeno(nameOf(signum)),
  // The handler stays after its listeners have gone, so it is no sign of a listener.
  looksLikeRuntimeHandler: () => false,
  installHandler,
  addPlaceholders(signums) {
    for (const signum of signums) {
      // The watcher only calls Deno's own listeners.
      if (announcesReloads(signum, denoMode)) installHandler(signum);
      else placeholderOf(signum).add();
    }
  },
  actionWithoutListeners: keepingChildExits,
  leave(signum) {
    const hasListeners = findListeners(signum);
    // Even if nobody else listens, a signal on its way must find the placeholder, or Deno would end the process.
    if (isOnItsWay(signum)) leaveLater(signum, () => finishLeaving(signum));
    else keepingActions(bit(signum), () => removePlaceholder(signum));
    return hasListeners;
  },
  // sigwire may have replaced Deno's handler since it was installed.
  prepareForListener(signum) {
    releaseDescriptors();
    restoreRuntimeAction(signum);
  },
  removeListeners: (_affected, remove) => remove(),
  reviewLeaving(signum) {
    const isNeeded = reportsChildExits(signum) || findListeners(signum);
    if (!isNeeded && isRuntimeHandler(signum, getAction(signum))) setAction(signum, DEFAULT_ACTION);
  },
};

/** Deno believes that its handlers are installed, and the next program that it runs in this process relies on that. */
export function handBackToDeno(): void {
  releaseDescriptors();
  for (let signum = 1; signum < C.NSIG; signum++) restoreRuntimeAction(signum);
}
