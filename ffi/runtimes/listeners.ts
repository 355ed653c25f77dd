// The runtime's own signal listeners: `process.on` and `Deno.addSignalListener`.
import { forRuntime } from "../base/host.ts";
import { bunListeners } from "./bun/listeners.ts";
import { denoListeners } from "./deno/listeners.ts";
import { nodeListeners } from "./node/listeners.ts";

/**
 * A listener of ours, through which no real signal reaches a sigwire handler. It hears `process.emit`, and
 * tells libraries that count listeners, such as signal-exit, that somebody else handles the signal.
 */
export interface Placeholder {
  /** Adds it to `process`, unless it is there. See `Listeners.addingPins`. */
  add(): void;
  /** Adds it, and makes the runtime install its native handler and keep that working. */
  pin(): void;
  /** Returns whether it was there. If it was the last listener, Node and Bun set the default action. */
  remove(): boolean;
}

/** What the program does with its listeners. sigwire's own changes are not reported. */
export interface ListenerEvents {
  /** The program is about to listen to `name`. */
  adding(name: string): void;
  /** A listener for `name`, or every listener, is gone once `remove` has been called. */
  removing(name: string | undefined, remove: () => void): void;
}

export interface Listeners {
  /** Whether `Placeholder.add` cannot help pinning. */
  readonly addingPins: boolean;
  /** Whether removing the last listener sets the default action, whatever handler the signal has. */
  readonly lastRemovalResets: boolean;
  /** Signals that the runtime listens to whenever it likes, with no listener and no event. */
  readonly usedUnseen: readonly string[];
  /** Present if the runtime installs its handler once for good, and that ends the process if nobody listens. */
  readonly permanentHandler?: {
    /** Signals whose handler is installed along with the first of any other. */
    readonly siblings: readonly string[];
    /** Signals whose handler can be installed without the program asking. */
    readonly unasked: readonly string[];
    /** Has the handler installed now, if it never was. */
    install(name: string): void;
  };
  canListen(name: string): boolean;
  /** `onCall` is told whether the call looks like the runtime's own, for a real signal. */
  createPlaceholder(name: string, onCall: (looksReal: boolean) => void): Placeholder;
  /** Whether anybody but a placeholder listens. `isQuiet` says that no signal is on its way to the listeners. */
  othersListen(name: string, isQuiet: boolean): boolean;
  watch(events: ListenerEvents): void;
  /** Brings `process.stdout.columns` up to date, ahead of the runtime's own SIGWINCH listener. */
  refreshTerminalSize(): void;
}

export const listeners: Listeners = forRuntime({ bun: bunListeners, deno: denoListeners, node: nodeListeners });
