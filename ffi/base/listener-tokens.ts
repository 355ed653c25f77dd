// Where sigwire cannot read a signal's action, `getsignal` returns one of these tokens if the runtime has a listener.

import type { ForeignHandler } from "../interface/values.ts";
import { shared } from "./shared.ts";

const tokens = shared("listener tokens", [] as ForeignHandler[]);

export function tokenOf(signum: number): ForeignHandler {
  tokens[signum] ??= Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" as const });
  return tokens[signum];
}

export function signalOfToken(token: unknown): number | undefined {
  const signum = tokens.indexOf(token as ForeignHandler);
  return token === undefined || signum < 0 ? undefined : signum;
}
