// Relays messages between a supervised child and the IPC channel that this process has from its parent.

import { warn } from "../base/warn.ts";

/** This process's end of its channel to the child. */
export interface ChildEnd {
  send(message: unknown): void;
  disconnect(): void;
}

export interface MessageRelay {
  fromChild(message: unknown): void;
  /** Stops relaying, and resolves when the child's messages have been written to the parent. */
  close(): Promise<void>;
}

export function hasParentChannel(): boolean {
  return typeof process.send === "function" && process.connected;
}

export function relayMessages(child: ChildEnd): MessageRelay {
  let lastSent: Promise<unknown> = Promise.resolve();
  const toChild = (message: unknown): void => {
    try {
      child.send(message);
    } catch (error) {
      warn(`could not pass a message on to the child: ${(error as Error).message}`);
    }
  };
  // A listener keeps the process alive, and makes the runtime hand over the messages that have been waiting for one.
  process.on("message", toChild).on("disconnect", child.disconnect);
  return {
    fromChild(message) {
      if (!process.connected) return;
      // With a callback, a failed write is not an uncaught error.
      lastSent = new Promise((resolve) => process.send?.(message ?? null, resolve));
    },
    async close() {
      process.off("message", toChild).off("disconnect", child.disconnect);
      await lastSent;
    },
  };
}
