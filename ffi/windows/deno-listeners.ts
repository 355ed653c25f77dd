// Passes console events on to the listeners of `Deno.addSignalListener`, which `process.emit` does not reach.

import { isDeno } from "../base/host.ts";
import { shared } from "../base/shared.ts";
import { wrapMethod } from "../runtimes/listeners/emitter.ts";
import { dll } from "./dll.ts";
import { facts, SIG } from "./facts.ts";

/** Listeners that are not on `process`, and that only the runtime's own console handler can reach. */
interface OwnListeners {
  /** Call before the DLL adds its console handler. */
  start(): void;
  /** Gives them the signal. If it returns true, those on `process` get it too, and `done` is called after them. */
  share(signum: number, done?: () => void): boolean;
  /** Gives them the signal or, if there are none, may end the process. Returns whether it has done either. */
  replay(signum: number): boolean;
}

/** Deno's handler returns at once from the other events, upon which Windows would end the process. */
const REPLAYABLE: Readonly<Record<number, Deno.Signal>> = { [SIG.SIGINT]: "SIGINT", [SIG.SIGBREAK]: "SIGBREAK" };

/** The listeners for SIGHUP and SIGTERM that were added since sigwire started. Deno does not show its own list. */
const closeListeners = shared("windows.deno", new Map<string | undefined, Set<() => void>>());

function callCloseListeners(signum: number): boolean {
  const listeners = [...(closeListeners.get(facts.nameOf(signum)) ?? [])];
  for (const listener of listeners) queueMicrotask(listener);
  return listeners.length > 0;
}

function replay(signum: number): boolean {
  return signum in REPLAYABLE ? dll.replay(signum) !== 0 : callCloseListeners(signum);
}

function share(signum: number, done?: () => void): boolean {
  const name = REPLAYABLE[signum];
  if (!name) {
    callCloseListeners(signum);
    return false;
  }
  const remove = (): void => Deno.removeSignalListener(name, guard);
  // Without a listener, Deno's handler would pass the event on to the one that ends the process.
  const guard = (): void => {
    remove();
    if (done) queueMicrotask(done);
  };
  Deno.addSignalListener(name, guard);
  const isReplayed = replay(signum);
  if (!isReplayed || !done) remove();
  return isReplayed;
}

const denoListeners: OwnListeners = {
  start() {
    // Deno adds its console handler at the first listener, and must not get ahead of the DLL's.
    const listener = (): void => {};
    Deno.addSignalListener("SIGBREAK", listener);
    Deno.removeSignalListener("SIGBREAK", listener);
    for (const name of ["SIGHUP", "SIGTERM"]) closeListeners.set(name, new Set());
    for (const [key, change] of [
      ["addSignalListener", "add"],
      ["removeSignalListener", "delete"],
    ] as const) {
      wrapMethod(Deno, key, (name, proceed, changed) => {
        proceed();
        closeListeners.get(name)?.[change](changed as () => void);
      });
    }
  },
  share,
  replay,
};

export const ownListeners: OwnListeners | undefined = isDeno ? denoListeners : undefined;
