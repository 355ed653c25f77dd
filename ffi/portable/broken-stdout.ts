// Finds out whether stdout has lost its reader. SIGPIPE does not say which write caused it, and without native code
// only a write to stdout can tell. `process.stdout` reports such a failure, but the `console` of Bun and Deno does not.

import { builtin, isBun, isDeno } from "../base/host.ts";
import { shared } from "../base/shared.ts";

const METHODS = ["log", "info", "debug"] as const;

const state = shared("portable.stdout", { users: 0, isDiverted: false });

/** Makes the next line of the console go through `process.stdout`. */
function divertNextLine(): void {
  if (state.isDiverted) return;
  state.isDiverted = true;
  let isWanted = true;
  const restores = METHODS.map((key) => {
    const original = console[key];
    const diverted = (...args: unknown[]): void => {
      // The program may have kept this function, or wrapped it.
      const isFirst = isWanted;
      state.isDiverted = isWanted = false;
      for (const restore of restores) restore();
      if (isFirst && state.users > 0) process.stdout.write(`${builtin("util").format(...args)}\n`);
      else original.apply(console, args);
    };
    console[key] = diverted;
    return (): void => {
      if (console[key] === diverted) console[key] = original;
    };
  });
}

export function guardStdout(step: 1 | -1): void {
  state.users += step;
}

/** Is called after each SIGPIPE. The answer comes later, as an error of `process.stdout`. */
export function isStdoutBroken(): boolean {
  if ((isBun || isDeno) && state.users > 0) divertNextLine();
  return false;
}
