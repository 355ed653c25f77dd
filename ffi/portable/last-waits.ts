// Without native code, the process has to die by its signal before the runtime's own exit has begun. These waits keep
// that from cutting short what the exit would have allowed.

import { delay, now } from "../base/clock.ts";
import { isAtLeast, isDeno, runtime } from "../base/host.ts";
import { signals } from "../runtimes/signal-names.ts";
import { graceTime, waitSinceArrival } from "./grace.ts";
import { maySignalSelf } from "./kill.ts";

/** `deno run --watch` drops a program 500 ms after it has announced a reload. */
const RELOAD_MS = 600;
/** A file call can block forever, as a read from a terminal does. */
const FILE_CALLS_MS = 1000;
/** The wait for file calls leaves this much of the grace time, so that it does not make the shutdown count as late. */
const MARGIN_MS = 50;

/**
 * Since Deno 2.7.7, the watcher calls the SIGTERM listeners before a reload. It is part of this process, which must
 * then not die by SIGTERM. Only native code can tell that call from a signal, so this waits to see if a reload follows.
 */
async function awaitReload(): Promise<void> {
  if (mayBeReloading()) await waitSinceArrival(signals.SIGTERM as number, RELOAD_MS);
}

export function mayBeReloading(): boolean {
  return isDeno && graceTime()?.signum === signals.SIGTERM && isAtLeast(Deno.version.deno, "2.7.7") && maySignalSelf();
}

/** Node's exit waits for the file calls in its thread pool, and loggers such as pino rely on that. */
async function awaitFileCalls(): Promise<void> {
  const end = now() + Math.min(FILE_CALLS_MS, (graceTime()?.leftMs ?? 0) - MARGIN_MS);
  while (now() < end && process.getActiveResourcesInfo().some((kind) => kind.startsWith("FSReq"))) {
    await delay(1);
  }
}

export async function beforeDeath(): Promise<void> {
  if (isDeno) await awaitReload();
  else if (runtime === "node") await awaitFileCalls();
}
