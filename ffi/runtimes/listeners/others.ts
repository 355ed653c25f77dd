// Tells exit hooks who else listens to a signal, and keeps those listeners from noticing the hooks.

import { isBun, isDeno } from "../../base/host.ts";
import { countSignalExitListeners } from "../lifecycle/exiting.ts";
import { countSeenOnDeno } from "./deno.ts";
import { hasProcess, whenProcessExists } from "./deno-process.ts";
import { countOthersOnProcess, countPlaceholders, isOwnListener, isReported, watchSilentChanges } from "./emitter.ts";
import { listeners } from "./index.ts";

/** Returns whether all of the signal's listeners are those of the signal-exit package. It must have some. */
export function onlySignalExitListens(name: string): boolean {
  const count = hasProcess() ? countOthersOnProcess(name) : 0;
  return count > 0 && count <= countSignalExitListeners() && (!isDeno || countSeenOnDeno(name) <= count);
}

/**
 * Calls `onChange` when the program is adding a listener, which may not be there yet, and after it may have removed one.
 * `name` is undefined if that may concern every signal.
 */
export function watchOtherListeners(onChange: (name: string | undefined, isAdding: boolean) => void): void {
  const hasWrappers = watchSilentChanges(onChange);
  if (isBun && !hasWrappers) listeners.watch({ adding() {}, removing: (_name, remove) => remove() });
  whenProcessExists(() => {
    process.on("newListener", (name: unknown) => isReported(name) && onChange(name, true));
    process.on("removeListener", (name: unknown) => isReported(name) && onChange(name, false));
  });
}

/**
 * Leaves the placeholder out of `process.listenerCount` and `process.listeners` whenever `isHidden` returns true. The
 * listeners of tsx and of other packages only end the process if they count no listener but their own.
 */
export function hidePlaceholders(isHidden: (name: string) => boolean): void {
  whenProcessExists(() => {
    const emitter: NodeJS.EventEmitter = process;
    // After a removal, Node counts the listeners to see if it still needs its handler, and must get the true number.
    let isRemoving = false;
    if (!isBun && !isDeno) {
      emitter.prependListener("removeListener", () => {
        isRemoving = true;
      });
      emitter.on("removeListener", () => {
        isRemoving = false;
      });
    }
    const hides = (name: unknown): name is string => !isRemoving && isReported(name) && isHidden(name);
    const { listenerCount, listeners: list } = emitter;
    emitter.listenerCount = function (name, listener) {
      const count = listenerCount.call(this, name, listener);
      return listener === undefined && hides(name) ? Math.max(0, count - countPlaceholders(name)) : count;
    };
    emitter.listeners = function (name) {
      const all = list.call(this, name);
      return hides(name) ? all.filter((listener) => !isOwnListener(listener)) : all;
    };
  });
}
