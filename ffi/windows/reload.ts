// Passes on the SIGTERM with which `deno run --watch` announces a reload. It only reaches Deno's own listeners.

import { announcesReloads, noteReload } from "../runtimes/deno-reload.ts";
import { quietly } from "../runtimes/listeners/emitter.ts";
import { denoMode } from "./kernel32.ts";

/**
 * Calls `onReload` for each reload that this signal announces, until the returned function is called. No console event
 * reaches the listener while sigwire handles the signal, because the DLL's handler comes before Deno's.
 */
export function watchReloads(signum: number, onReload: () => void): (() => void) | undefined {
  if (!announcesReloads(signum, denoMode)) return undefined;
  const listener = (): void => {
    noteReload();
    onReload();
  };
  try {
    quietly(() => Deno.addSignalListener("SIGTERM", listener));
  } catch {
    // Older versions of Deno have no SIGTERM on Windows.
    return undefined;
  }
  return () => quietly(() => Deno.removeSignalListener("SIGTERM", listener));
}
