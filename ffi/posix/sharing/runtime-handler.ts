// Finds out which native handler the runtime uses for its own listeners, without letting it take the signal.
import { bit, members, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { listeners } from "../../runtimes/listeners.ts";
import { loadAction, trampoline } from "../../trampoline/index.ts";
import { nameOf, SIG, signals } from "../numbers.ts";
import { type Action, DEFAULT_ACTION, getAction, setAction } from "../signals/actions.ts";
import { whileParked } from "../threads/kernel-masks.ts";

const state = shared("runtime handler", {
  /** By signal, once seen. */
  actions: [] as Action[],
  /** The signals whose permanent handler has been installed, and so never will be again. */
  installed: 0n,
});

export function isForeign(action: Action): boolean {
  return action.handler > 1n && action.handler !== trampoline().handler;
}

export function runtimeCanListen(signum: number): boolean {
  return signum < 32 && signum !== SIG.SIGKILL && signum !== SIG.SIGSTOP && listeners.canListen(nameOf(signum));
}

export function runtimeActionOf(signum: number): Action | undefined {
  return state.actions[signum];
}

/** Call with the action that a signal has while the runtime is known to listen to it. */
export function noteRuntimeAction(signum: number, action: Action): void {
  if (isForeign(action)) state.actions[signum] ??= action;
}

/** Takes over what the quick start has seen the runtime do to `observed`. */
export function adoptRuntimeActions(observed: bigint): void {
  for (const signum of members(observed)) noteRuntimeAction(signum, loadAction("runtime_action", signum));
  if (listeners.permanentHandler) state.installed |= observed;
}

/** Lets the runtime set the actions of `affected`, notes its handler, and puts back what was there. */
export function observe(affected: bigint, change: () => void): boolean {
  return whileParked(affected, () => {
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

/** Where the runtime installs its handler once for good, has that happen now and not behind our back. */
export function installPermanentHandler(signum: number): void {
  const permanent = listeners.permanentHandler;
  if (!permanent || state.installed & bit(signum)) return;
  const affected = (bit(signum) | setOf(permanent.siblings.map((name) => signals[name]))) & ~state.installed;
  observe(affected, () => permanent.install(nameOf(signum)));
  state.installed |= affected;
  for (const member of members(affected)) noteRuntimeAction(member, getAction(member));
}

/** Call before replacing a signal's action. Returns that action. */
export function prepareChange(signum: number): Action {
  const action = getAction(signum);
  if (!runtimeCanListen(signum)) return action;
  const permanent = listeners.permanentHandler;
  if (permanent && (isForeign(action) || permanent.unasked.includes(nameOf(signum)))) installPermanentHandler(signum);
  return action;
}

/** The action to set in place of `action`: Node's and Bun's handlers swallow a signal once they have no listener. */
export function unlessStale(signum: number, action: Action): Action {
  return !listeners.permanentHandler && action.handler === state.actions[signum]?.handler ? DEFAULT_ACTION : action;
}

/** A runtime with permanent handlers believes that they are in place, and the next program in this process relies on it. */
export function handBackToRuntime(): void {
  state.actions.forEach((action, signum) => {
    setAction(signum, action);
  });
}
