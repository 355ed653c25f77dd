import type { ListenerEvents, Listeners } from "../listeners.ts";
import { watchAdding, wrapMethod } from "../node/emitter.ts";
import { nodeListeners } from "../node/listeners.ts";

export function watchBunListeners({ adding, removing }: ListenerEvents): void {
  const watchAgain = watchAdding(adding);
  // Bun emits no `removeListener`.
  for (const key of ["off", "removeListener", "removeAllListeners"]) {
    wrapMethod(process, key, (name, proceed) => {
      removing(name, proceed);
      watchAgain();
    });
  }
}

export const bunListeners: Listeners = {
  ...nodeListeners,
  addingPins: true,
  // It sets the default action for an instant, and puts back a handler that is not its own.
  lastRemovalResets: false,
  usedUnseen: [],
  watch: watchBunListeners,
};
