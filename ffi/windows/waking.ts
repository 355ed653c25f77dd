// How the DLL wakes each runtime's event loop.

import { builtin, isDeno } from "../base/host.ts";
import type { Waker } from "../interface/catching.ts";
import { denoCore } from "../runtimes/deno-internals.ts";
import { dll } from "./dll.ts";
import { windowsError } from "./errors.ts";
import { INVALID_HANDLE, kernel32, randomName, wide } from "./kernel32.ts";

interface WindowsWaker extends Waker {
  /** Call this after the DLL has been given another waker, or none. */
  close(): void;
}

const PIPE_ACCESS_DUPLEX = 3;
const FILE_FLAG_FIRST_PIPE_INSTANCE = 0x80000;
const PIPE_REJECT_REMOTE_CLIENTS = 8;

/** The waker is a named pipe with room for one client, which is this event loop. */
function openOnNodeOrBun(wake: () => void): WindowsWaker {
  const path = `\\\\.\\pipe\\sigwire-${process.pid}-${randomName()}`;
  const { CreateNamedPipeW, GetLastError } = kernel32;
  const mode = PIPE_ACCESS_DUPLEX | FILE_FLAG_FIRST_PIPE_INSTANCE;
  const pipe = CreateNamedPipeW(wide(path), mode, PIPE_REJECT_REMOTE_CLIENTS, 1, 4096, 4096, 0, null);
  if (pipe === INVALID_HANDLE) throw windowsError(GetLastError(), "CreateNamedPipe");
  dll.set_waker(pipe, 1);
  let isAlive = false;
  const keepAlive = (wanted: boolean): void => {
    isAlive = wanted;
    if (wanted) socket.ref();
    else socket.unref();
  };
  // A wake-up before the pipe is connected writes nothing, so `wake` is called once on connecting.
  const socket = builtin("net").connect(path, () => {
    keepAlive(isAlive);
    wake();
  });
  socket.on("data", wake).unref();
  return {
    keepAlive,
    close: () => void socket.destroy(),
  };
}

const INFINITE = 0xffffffff;
/** How often to poll the waker if Deno has no way to wait for it without keeping the process alive. */
const POLL_MS = 20;

/** The waker is an event that a thread of Deno's pool waits for. A named pipe would need `--allow-all`. */
function openOnDeno(wake: () => void): WindowsWaker {
  const signature = { name: "WaitForSingleObject", parameters: ["u64", "u32"], result: "u32" } as const;
  const { symbols } = Deno.dlopen("kernel32.dll", { look: signature, wait: { ...signature, nonblocking: true } });
  const event = kernel32.CreateEventW(null, 0, 0, null);
  dll.set_waker(event, 0);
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
      // The handle stays open, because the pool's thread may not have begun its wait yet.
      kernel32.SetEvent(event);
    },
  };
}

/** Gives the DLL a way to wake the event loop. After each wake-up, `wake` is called from the event loop. */
export const openWaker: (wake: () => void) => WindowsWaker = isDeno ? openOnDeno : openOnNodeOrBun;
