import { dll } from "../../windows/dll.ts";
import { kernel32 } from "../../windows/kernel32.ts";
import type { OwnListeners, WindowsDoorbell, WindowsRuntime } from "../windows.ts";
import { denoCore } from "./internals.ts";

/** Deno's handler returns at once from the other events, upon which Windows would end the process. */
const REPLAYABLE: Readonly<Record<number, Deno.Signal>> = { 2: "SIGINT", 21: "SIGBREAK" };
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
    const timer = Number(setInterval(() => symbols.look(event, 0) === 0 && wake(), POLL_MS));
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
      kernel32.SetEvent(event);
    },
  };
}

function replay(signum: number): boolean {
  return signum in REPLAYABLE && dll.replay(signum) !== 0;
}

function share(signum: number, done?: () => void): boolean {
  const name = REPLAYABLE[signum];
  if (!name) return false;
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
  installHandler() {
    const listener = (): void => {};
    Deno.addSignalListener("SIGBREAK", listener);
    Deno.removeSignalListener("SIGBREAK", listener);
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
