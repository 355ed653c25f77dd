// The runtime's own signal listeners, which a program adds with `process.on` or `Deno.addSignalListener`.

import { isBun, isDeno } from "../../base/host.ts";
import { denoListeners } from "./deno.ts";
import { hasProcess } from "./deno-process.ts";
import { othersListenOnProcess } from "./emitter.ts";
import { bunListeners, nodeListeners } from "./node-and-bun.ts";

/**
 * A listener that sigwire adds while it handles a signal. It receives `process.emit`, and shows libraries that count
 * listeners, such as signal-exit, that the signal is handled. Only without native code do real signals reach sigwire's
 * handlers through it.
 */
export interface Placeholder {
  /** Adds the listener to `process`, unless it is there. Only Bun installs its native handler in response. */
  add(): void;
  /** Adds the listener in such a way that the runtime installs its native handler, and keeps it while this stays. */
  installHandler(): void;
  /** Returns whether the listener was there. If it was the last one, Node and Bun set the default action. */
  remove(): boolean;
}

/** Reports what the program does with its listeners. sigwire's own changes are not reported. */
export interface ListenerEvents {
  /** The program is about to add a listener for the signal `name`. */
  adding(name: string): void;
  /** The program is removing a listener for `name`, or without a name all listeners. `remove` completes that. */
  removing(name: string | undefined, remove: () => void): void;
}

export interface Listeners {
  canListen(name: string): boolean;
  /**
   * `onCall` is told whether the call seems to come from the runtime, for a real signal, and not from an emit. With
   * `goesFirst`, Node and Bun call the placeholder before the listeners that are already there.
   */
  createPlaceholder(name: string, onCall: (looksReal: boolean) => void, goesFirst?: boolean): Placeholder;
  watch(events: ListenerEvents): void;
}

export const listeners: Listeners = isBun ? bunListeners : isDeno ? denoListeners : nodeListeners;

/** Brings `process.stdout.columns` up to date, ahead of the runtime's own SIGWINCH listener. */
export function refreshTerminalSize(): void {
  // Asking for a stream would create it. On Node and Bun, a terminal's stream that exists has a SIGWINCH listener.
  const mayHaveStreams = isDeno ? hasProcess() : othersListenOnProcess("SIGWINCH");
  if (!mayHaveStreams) return;
  // Only a terminal's stream has this method. It calls the stream's `resize` listeners once for each change.
  for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, "_refreshSize")?.call(stream);
}
