// Passes console events on to the listeners of `Deno.addSignalListener`, which `process.emit` does not reach.

import { defer } from "../base/clock.ts";
import { isDeno } from "../base/host.ts";
import { shared } from "../base/shared.ts";
import { hasDenoListener } from "../runtimes/listeners/deno.ts";
import { quietly, wrapMethod } from "../runtimes/listeners/emitter.ts";
import { dll } from "./dll.ts";
import { facts, SIG } from "./facts.ts";

/** Listeners that are not on `process`, and that only the runtime's own console handler can reach. */
interface OwnListeners {
  /** Call this before the DLL adds its console handler. */
  start(): void;
  /**
   * Passes the signal to these listeners. If this returns true, the listeners on `process` receive it too, and `done`
   * is called after them.
   */
  share(signum: number, done?: () => void): boolean;
  /** Returns whether the program has such a listener for the signal. */
  exist(signum: number): boolean;
  /** Passes the signal to these listeners, or may end the process if there are none. Returns whether it did either. */
  replay(signum: number): boolean;
}

/** Only these can be replayed. Deno's handler returns at once from other events, and Windows then ends the process. */
const REPLAYABLE: Readonly<Record<number, Deno.Signal>> = { [SIG.SIGINT]: "SIGINT", [SIG.SIGBREAK]: "SIGBREAK" };

/** The listeners for SIGHUP and SIGTERM that were added since sigwire started. Deno does not show its own list. */
const closeListeners = shared("windows.deno", new Map<string | undefined, Set<() => void>>());

function callCloseListeners(signum: number): boolean {
  const listeners = [...(closeListeners.get(facts.nameOf(signum)) ?? [])];
  for (const listener of listeners) defer(listener);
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
  const remove = (): void => quietly(() => Deno.removeSignalListener(name, guard));
  // Without a listener, Deno's handler would pass the event on to the default handler, which ends the process.
  const guard = (): void => {
    remove();
    if (done) defer(done);
  };
  quietly(() => Deno.addSignalListener(name, guard));
  const isReplayed = replay(signum);
  if (!isReplayed || !done) remove();
  return isReplayed;
}

const denoListeners: OwnListeners = {
  start() {
    // Deno adds its console handler for the first listener. That has to happen before the DLL adds its own, because
    // Windows calls the newest handler first.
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
  exist: (signum) =>
    signum in REPLAYABLE
      ? hasDenoListener(facts.nameOf(signum))
      : Boolean(closeListeners.get(facts.nameOf(signum))?.size),
  replay,
};

export const ownListeners: OwnListeners | undefined = isDeno ? denoListeners : undefined;
