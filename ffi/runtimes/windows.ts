// What differs between the runtimes on Windows.
import { forRuntime } from "../base/host.ts";
import type { Doorbell } from "../door/catching.ts";
import { denoOnWindows } from "./deno/windows.ts";
import { nodeOnWindows } from "./node/windows.ts";

export interface WindowsDoorbell extends Doorbell {
  close(): void;
}

/** Listeners that are not on `process`, and that only the runtime's own console handler can reach. */
export interface OwnListeners {
  /** Has the runtime add its console handler now, so that it cannot get ahead of the DLL's later. */
  installHandler(): void;
  /** Gives the signal to all of the runtime's listeners. Returns whether it could, and then calls `done` after them. */
  share(signum: number, done?: () => void): boolean;
  /** The same, but without a listener the signal ends the process. */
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
