import { shared } from "../../base/shared.ts";
import { dll } from "../../windows/dll.ts";
import { facts, SIG } from "../../windows/facts.ts";
import { kernel32 } from "../../windows/kernel32.ts";
import { wrapMethod } from "../node/emitter.ts";
import type { OwnListeners, WindowsDoorbell, WindowsRuntime } from "../windows.ts";
import { denoCore } from "./internals.ts";

/** Deno's handler returns at once from the other events, upon which Windows would end the process. */
const REPLAYABLE: Readonly<Record<number, Deno.Signal>> = { [SIG.SIGINT]: "SIGINT", [SIG.SIGBREAK]: "SIGBREAK" };
const INFINITE = 0xffffffff;
/** How often to look at the doorbell if Deno has no way to wait for it without keeping the process alive. */
const POLL_MS = 20;

/** The doorbell is an event that a thread of Deno's pool waits for. A named pipe would need `--allow-all`. */
function openDoorbell(wake: () => void): WindowsDoorbell {
  const signature = { name: "WaitForSingleObject", parameters: ["u64", "u32"], result: "u32" } as const;
  const { symbols } = Deno.dlopen("kernel32.dll", { look: signature, wait: { ...signature, nonblocking: true } });
  const event = kernel32.CreateEventW(null, 0, 0, null);
  dll.set_doorbell(event, 0);
  const { refOpPromise, unrefOpPromise } = denoCore();
  if (!refOpPromise || !unrefOpPromise) {
    const timer = setInterval(() => symbols.look(event, 0) === 0 && wake(), POLL_MS) as unknown as number;
    Deno.unrefTimer(timer);
    return {
      keepAlive: (wanted) => (wanted ? Deno.refTimer : Deno.unrefTimer)(timer),
      close: () => clearInterval(timer),
    };
  }

  let waiting: Promise<unknown>;
  let isAlive = false;
  let isClosed = false;
  const keepAlive = (wanted: boolean): void => {
    isAlive = wanted;
    (wanted ? refOpPromise : unrefOpPromise)(waiting);
  };
  const wait = (): void => {
    waiting = symbols.wait(event, INFINITE);
    keepAlive(isAlive);
    void waiting.then(() => {
      if (isClosed) return;
      wait();
      wake();
    });
  };
  wait();
  return {
    keepAlive,
    close() {
      isClosed = true;
      // The handle stays open: the pool's thread may not have begun its wait yet.
      kernel32.SetEvent(event);
    },
  };
}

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

const ownListeners: OwnListeners = {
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

export const denoOnWindows: WindowsRuntime = {
  ownListeners,
  // Deno's `process.on` also adds a listener of Deno's own, which would hear each replayed event.
  plainEmitter: () => process.getBuiltinModule("node:events").prototype,
  openDoorbell,
};
