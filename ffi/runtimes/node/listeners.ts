import type { Listeners, Placeholder } from "../listeners.ts";
import {
  addPlaceholder,
  othersListenOnProcess,
  quietly,
  refreshStreamSizes,
  removePlaceholder,
  watchAdding,
  watchRemoval,
} from "./emitter.ts";

export function createPlaceholder(name: string, onCall: (looksReal: boolean) => void): Placeholder {
  // The runtime emits a real signal with its name and its number.
  const listener = (_name: unknown, signum: unknown): void => onCall(typeof signum === "number");
  const add = (): void => addPlaceholder(name, listener);
  return {
    add,
    pin() {
      add();
      // Any listener installs the handler, which then stays because the placeholder is counted.
      const passing = (): void => {};
      quietly(() => process.on(name as NodeJS.Signals, passing).off(name, passing));
    },
    remove: () => removePlaceholder(name, listener),
  };
}

export const nodeListeners: Listeners = {
  addingPins: false,
  lastRemovalResets: true,
  // libuv takes it at the first spawn.
  usedUnseen: ["SIGCHLD"],
  canListen: () => true,
  createPlaceholder,
  othersListen: othersListenOnProcess,
  watch({ adding, removing }) {
    watchAdding(adding);
    watchRemoval(removing);
  },
  refreshTerminalSize() {
    // Without a listener no stream has been made, and asking for one would make it.
    if (othersListenOnProcess("SIGWINCH")) refreshStreamSizes();
  },
};
