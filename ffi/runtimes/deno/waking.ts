import { C } from "../../posix/abi/index.ts";
import { createPipe } from "../../posix/libc/descriptors.ts";
import { libc } from "../../posix/libc/index.ts";
import { linker } from "../../posix/libc/link.ts";
import { allocated } from "../../trampoline/index.ts";
import { watchSocket } from "../node/waking.ts";
import type { Watcher } from "../waking.ts";
import { denoCore } from "./internals.ts";
import { pointer } from "./linking.ts";

/**
 * A `net.Socket` wakes Deno fastest, but loading Node compatibility for it takes about 40 ms. So a
 * program starts with `poll` on a pool thread, and moves on once it has been woken this often.
 */
const WAKES_BEFORE_SOCKET = 32;

export function watchOnDeno(wake: () => void): Watcher {
  const [fd, writeFd] = createPipe(true);
  const { refOpPromise, unrefOpPromise } = denoCore();
  if (!refOpPromise || !unrefOpPromise) return { ...watchSocket(fd, wake), writeFd };

  const signature = { parameters: ["u64", "u64", "i32"], result: "i32", nonblocking: true } as const;
  const poll = new Deno.UnsafeFnPointer(pointer(linker().lookup("poll")), signature);
  // Native memory, because the pool thread may outlive this isolate.
  const pollfd = allocated(libc.calloc(1n, 8n));
  new Int32Array(linker().ffi.view(pollfd, 8)).set([fd, C.POLLIN]);
  const bytes = new Uint8Array(64);
  let socket: Omit<Watcher, "writeFd"> | undefined;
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
    libc.read(fd, bytes, 64n);
    wake();
    wait();
  }

  function close(): void {
    closed = true;
    if (socket) socket.close();
    else libc.close(fd);
  }

  wait();
  return { writeFd, keepAlive, close };
}
