// Converts between actions and the dispositions that programs save and restore, without losing flags or masks.

import { shared } from "../../base/shared.ts";
import type { ForeignHandler, PlainDisposition } from "../../interface/values.ts";
import type { Action } from "../native/index.ts";
import { DEFAULT_ACTION, IGNORE_ACTION } from "../signals/actions.ts";

const state = shared("dispositions", {
  tokens: new WeakMap<object, { readonly signum: number; readonly action: Action }>(),
  /** For each signal, the token that was returned last, so that the same handler gives the same token. */
  lastTokens: [] as ForeignHandler[],
  /**
   * The last SIG_DFL action seen for each signal, at index 2 * signum, and the last SIG_IGN action at the next index.
   */
  plainActions: [] as Action[],
});

/** Records a SIG_DFL or SIG_IGN action, so that its flags and mask can be restored along with it. */
export function rememberPlain(signum: number, action: Action): void {
  if (action.handler <= 1n) state.plainActions[2 * signum + Number(action.handler)] = action;
}

export function toDisposition(signum: number, action: Action): PlainDisposition {
  if (action.handler <= 1n) return action.handler === 0n ? 0 : 1;
  const last = state.lastTokens[signum];
  const known = last && toAction(signum, last);
  if (last && known?.handler === action.handler && known.flags === action.flags && known.mask === action.mask) {
    return last;
  }
  const token: ForeignHandler = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" as const });
  state.tokens.set(token, { signum, action });
  state.lastTokens[signum] = token;
  return token;
}

export function toAction(signum: number, disposition: PlainDisposition): Action {
  if (typeof disposition === "object") return state.tokens.get(disposition)?.action as Action;
  return state.plainActions[2 * signum + disposition] ?? (disposition === 1 ? IGNORE_ACTION : DEFAULT_ACTION);
}

export function signalOfToken(token: unknown): number | undefined {
  return state.tokens.get(token as object)?.signum;
}
