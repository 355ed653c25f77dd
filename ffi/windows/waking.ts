// How the DLL wakes each runtime's event loop.

import { defer } from "../base/clock.ts";
import { builtin, isBun, isDeno } from "../base/host.ts";
import { shared } from "../base/shared.ts";
import type { Waker } from "../interface/catching.ts";
import { denoCore } from "../runtimes/deno-internals.ts";
import { savedError } from "../runtimes/linking/saved-errors.ts";
import { dll } from "./dll.ts";
import { osError, windowsError } from "./errors.ts";
import { fallible } from "./fallible-calls.ts";
import { addressIn, ffi, INVALID_HANDLE, kernel32, randomName, wide } from "./kernel32.ts";

type Socket = import("node:net").Socket;

interface WindowsWaker extends Waker {
  /** Call this after the DLL has been given another waker, or none. */
  close(): void;
}

const PIPE_ACCESS_DUPLEX = 3;
const FILE_FLAG_FIRST_PIPE_INSTANCE = 0x80000;
const PIPE_REJECT_REMOTE_CLIENTS = 8;
const GENERIC_READ_AND_WRITE = 0xc0000000;
const OPEN_EXISTING = 3;
const FILE_FLAG_OVERLAPPED = 0x40000000;

/** What exits.ts needs in order to share this program's waker. */
export const waking: { event: bigint; listeners: Set<() => void> } = shared("windows.waking", {
  /** The waker, if it is an event. */
  event: 0n,
  /** These are called after each wake-up. */
  listeners: new Set<() => void>(),
});

/** Opens the pipe through a file descriptor. Node's permission model takes `net.connect` for a use of the network. */
function connectOnNode(path: string): Socket {
  const address = addressIn(kernel32.GetModuleHandleW(null), "uv_open_osfhandle");
  const toDescriptor = ffi().bind(address, { args: ["u64"], returns: "i32" }) as (handle: bigint) => number;
  const { CreateFileW } = fallible;
  const handle = CreateFileW(wide(path), GENERIC_READ_AND_WRITE, 0, null, OPEN_EXISTING, FILE_FLAG_OVERLAPPED, 0n);
  if (handle === INVALID_HANDLE) throw windowsError(savedError(), "CreateFile");
  const fd = toDescriptor(handle);
  if (fd >= 0) return new (builtin("net").Socket)({ fd, readable: true, writable: false });
  kernel32.CloseHandle(handle);
  throw osError("EMFILE", "uv_open_osfhandle");
}

/** The waker is a named pipe with room for one client, which is this event loop. */
function openOnNodeOrBun(wake: () => void): WindowsWaker {
  const path = `\\\\.\\pipe\\sigwire-${process.pid}-${randomName()}`;
  const mode = PIPE_ACCESS_DUPLEX | FILE_FLAG_FIRST_PIPE_INSTANCE;
  const pipe = fallible.CreateNamedPipeW(wide(path), mode, PIPE_REJECT_REMOTE_CLIENTS, 1, 4096, 4096, 0, null);
  if (pipe === INVALID_HANDLE) throw windowsError(savedError(), "CreateNamedPipe");
  let socket: Socket;
  try {
    socket = isBun ? builtin("net").connect(path) : connectOnNode(path);
  } catch (error) {
    kernel32.CloseHandle(pipe);
    throw error;
  }
  dll.set_waker(pipe, 1);
  let isAlive = false;
  const keepAlive = (wanted: boolean): void => {
    isAlive = wanted;
    if (wanted) socket.ref();
    else socket.unref();
  };
  // Bun connects later, and a wake-up before then writes nothing, so `wake` is called once on connecting.
  socket.on("connect", () => {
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
  const event = fallible.CreateEventW(null, 0, 0, null);
  if (event === 0n) throw windowsError(savedError(), "CreateEvent");
  waking.event = event;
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
    void waiting.then((result) => {
      if (isClosed) return;
      if (result !== 0) throw osError("EIO", "WaitForSingleObject");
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
export function openWaker(wake: () => void): WindowsWaker {
  return (isDeno ? openOnDeno : openOnNodeOrBun)(() => {
    wake();
    // Each listener gets a microtask, so that an error from it is not taken for an error of the waker.
    for (const listener of waking.listeners) defer(listener);
  });
}
