// The exports that take the place of mod.ts's in the file that Bun imports.
import { general } from "./general.ts";

export { on } from "./on.ts";

export function checkSignals(): void {
  general().checkSignals();
}
