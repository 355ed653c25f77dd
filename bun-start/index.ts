// The exports that take the place of mod.ts's in the file that Bun imports.
import { general } from "./general.ts";

export { on } from "./on.ts";

/** A tail call, whose frame Bun drops: in a handler's stack, the program's function is next to the real `checkSignals`. */
export const checkSignals = (): void => general().checkSignals();
