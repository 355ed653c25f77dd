// The way from Bun's start into the code that the other runtimes evaluate at once.
import { checkSignals, onNaturalEnd, onWake } from "../src/core/dispatch.ts";
import { on } from "../src/toolkit/on.ts";

type General = Readonly<{
  on: typeof on;
  checkSignals: typeof checkSignals;
  onWake: typeof onWake;
  onNaturalEnd: typeof onNaturalEnd;
}>;

/** scripts/parts.mjs puts all that this reaches in the usual part. @rare */
function evaluate(): General {
  return { on, checkSignals, onWake, onNaturalEnd };
}

let evaluated: General | undefined;

/** Small enough for the engine to inline, which the way into a part is not. */
export function general(): General {
  evaluated ??= evaluate();
  return evaluated;
}
