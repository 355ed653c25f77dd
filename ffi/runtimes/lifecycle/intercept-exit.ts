import { whenProcessExists } from "../listeners/deno-process.ts";

/**
 * Replaces `process.exit` by a function that returns if `isPutOff` does, and otherwise exits as before. `isPutOff` is
 * called once the code has been set. The returned function undoes this, unless other code has wrapped it in turn.
 */
export function interceptExit(isWanted: () => boolean, isPutOff: () => boolean): () => void {
  let isActive = true;
  let restore = (): void => {};
  whenProcessExists(() => {
    if (!isActive) return;
    const original = process.exit;
    function exit(this: unknown, ...args: Parameters<typeof original>): unknown {
      if (isActive && isWanted()) {
        // This throws for a bad code, as the runtime's function does.
        if (args[0] !== undefined) process.exitCode = args[0] ?? 0;
        if (isPutOff()) return undefined;
      }
      return original.apply(this, args);
    }
    Reflect.set(process, "exit", exit);
    restore = () => process.exit === exit && Reflect.set(process, "exit", original);
  });
  return () => {
    isActive = false;
    restore();
  };
}
