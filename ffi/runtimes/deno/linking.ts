import { C } from "../../posix/abi/index.ts";
import type { Adapter, NativeFunction, Signature, Watcher, WatchSupport } from "../linking.ts";
import { denoCore } from "./internals.ts";
import { UnsupportedError } from "../../base/errors.ts";
import { watchSocket } from "../node/waking.ts";

/**
 * A `net.Socket` wakes Deno fastest, but loading Node compatibility for it takes about 40 ms. So a
 * program starts with `poll` on a pool thread, and moves on once it has been woken this often.
 */
const WAKES_BEFORE_SOCKET = 32;

function describe({ args, returns }: Signature): Deno.ForeignFunction {
  return { parameters: args as Deno.NativeType[], result: returns };
}

function pointer(address: bigint): Deno.PointerObject<never> {
  return Deno.UnsafePointer.create(address) as Deno.PointerObject<never>;
}

function view(address: bigint, size: number): ArrayBuffer {
  return Deno.UnsafePointerView.getArrayBuffer(pointer(address), size);
}

function watch(fd: number, wake: () => void, libc: WatchSupport): Watcher {
  const { refOpPromise, unrefOpPromise } = denoCore();
  if (!refOpPromise || !unrefOpPromise) return watchSocket(fd, wake);

  const signature = { parameters: ["u64", "u64", "i32"], result: "i32", nonblocking: true } as const;
  const poll = new Deno.UnsafeFnPointer(pointer(libc.lookup("poll")), signature);
  // Native memory, because the pool thread may outlive this isolate.
  const pollfd = libc.allocate(8);
  new Int32Array(view(pollfd, 8)).set([fd, C.POLLIN]);
  const bytes = new Uint8Array(64);
  let socket: Watcher | undefined;
  let waiting: Promise<unknown>;
  let alive = false;
  let closed = false;
  let wakes = 0;

  function keepAlive(wanted: boolean): void {
    alive = wanted;
    if (socket) socket.keepAlive(wanted);
    else (wanted ? refOpPromise : unrefOpPromise)?.(waiting);
  }

  function wait(): void {
    if (wakes++ === WAKES_BEFORE_SOCKET) {
      try {
        socket = watchSocket(fd, wake);
      } catch {
        // Older versions of Deno cannot adopt a descriptor.
      }
    }
    if (!socket) {
      waiting = poll.call(pollfd, 1n, -1);
      void waiting.then(woken);
    }
    keepAlive(alive);
  }

  function woken(): void {
    if (closed) return;
    libc.read(fd, bytes);
    wake();
    wait();
  }

  function close(): void {
    closed = true;
    if (socket) socket.close();
    else libc.close(fd);
  }

  wait();
  return { keepAlive, close };
}

function bind(address: bigint, signature: Signature): NativeFunction {
  const bound = new Deno.UnsafeFnPointer(pointer(address), describe(signature));
  return bound.call.bind(bound) as NativeFunction;
}

function open(library: string, name: string, signature: Signature): NativeFunction {
  try {
    // Asked for as a function, it would start Deno's compiler for fast calls.
    const { symbols } = Deno.dlopen(library, { address: { name, type: "pointer" } });
    return bind(Deno.UnsafePointer.value(symbols.address), signature);
  } catch (cause) {
    if (Deno.permissions.querySync({ name: "ffi" }).state === "granted") throw cause;
    throw new UnsupportedError("sigwire calls libc, which Deno only allows with --allow-ffi (and no list of paths).", {
      cause,
    });
  }
}

export function denoAdapter(): Adapter {
  return {
    isMainThread: !("DedicatedWorkerGlobalScope" in globalThis),
    open,
    bind,
    view,
    addressOf: (bytes) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes as Uint8Array<ArrayBuffer>)),
    watch,
  };
}
