// What differs between the runtimes on Windows.
import { forRuntime } from "../base/host.ts";
import type { Doorbell } from "../door/catching.ts";
import { denoOnWindows } from "./deno/windows.ts";
import { nodeOnWindows } from "./node/windows.ts";

export interface WindowsDoorbell extends Doorbell {
  /** Call once the DLL has another doorbell, or none. */
  close(): void;
}

/** Listeners that are not on `process`, and that only the runtime's own console handler can reach. */
export interface OwnListeners {
  /** Call before the DLL adds its console handler. */
  start(): void;
  /** Gives them the signal. If it returns true, those on `process` get it too, and `done` is called after them. */
  share(signum: number, done?: () => void): boolean;
  /** Gives them the signal or, if there are none, may end the process. Returns whether it has done either. */
  replay(signum: number): boolean;
}

export interface WindowsRuntime {
  readonly ownListeners?: OwnListeners;
  /** Methods to call on `process`, for a listener that only `process.emit` calls while the DLL takes the events. */
  plainEmitter(): Pick<NodeJS.EventEmitter, "on" | "off">;
  /** Gives the DLL a doorbell. Each time it rings, `wake` is called from the event loop. */
  openDoorbell(wake: () => void): WindowsDoorbell;
}

export const windowsRuntime: WindowsRuntime = forRuntime({
  bun: nodeOnWindows,
  deno: denoOnWindows,
  node: nodeOnWindows,
});
