// On Node and Bun, all signal listeners are listeners of `process`.

import {
  addPlaceholder,
  noteSilentChange,
  quietly,
  removePlaceholder,
  watchAdding,
  watchRemoval,
  wrapMethod,
} from "./emitter.ts";
import type { Listeners, Placeholder } from "./index.ts";

function createPlaceholder(name: string, onCall: (looksReal: boolean) => void, goesFirst = false): Placeholder {
  // The runtime emits a real signal with its name and its number.
  const listener = (_name: unknown, signum: unknown): void => onCall(typeof signum === "number");
  const add = (): void => addPlaceholder(name, listener, goesFirst);
  return {
    add,
    installHandler() {
      add();
      // Any ordinary listener installs the handler, which then stays because the runtime counts the placeholder.
      const passing = (): void => {};
      quietly(() => process.on(name as NodeJS.Signals, passing).off(name, passing));
    },
    remove: () => removePlaceholder(name, listener),
  };
}

export const nodeListeners: Listeners = {
  canListen: () => true,
  createPlaceholder,
  watch({ adding, removing }) {
    watchAdding(adding);
    watchRemoval(removing);
  },
};

/** Bun removes a listener from `once` without any sign. So the placeholder goes first, and says that this may follow. */
function createPlaceholderOnBun(name: string, onCall: (looksReal: boolean) => void): Placeholder {
  const listener = (looksReal: boolean): void => {
    onCall(looksReal);
    noteSilentChange(name, false);
  };
  return createPlaceholder(name, listener, true);
}

export const bunListeners: Listeners = {
  canListen: () => true,
  createPlaceholder: createPlaceholderOnBun,
  watch({ adding, removing }) {
    const watchAgain = watchAdding(adding);
    // Bun emits no `removeListener` event, so the methods are wrapped instead.
    for (const key of ["off", "removeListener", "removeAllListeners"]) {
      wrapMethod(process, key, (name, proceed) => {
        removing(name, proceed);
        watchAgain();
      });
    }
  },
};
