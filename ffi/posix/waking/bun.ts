import { createSocketPair } from "../libc/descriptors.ts";
import type { Watcher } from "./index.ts";

interface BunSocket {
  ref(): void;
  unref(): void;
  terminate(): void;
}

// Bun's own types would not resolve on Deno.
declare const Bun: {
  connect(options: { fd: number; socket: { open(socket: BunSocket): void; data(): void } }): Promise<unknown>;
};

/**
 * A pipe would be a little quicker, but a socket is all that JavaScript on Bun can watch. Its net.Socket is
 * slower still, and datagram sockets, `send` and other buffer types are no quicker.
 */
export function watchOnBun(wake: () => void): Watcher {
  const [fd, writeFd] = createSocketPair();
  let socket: BunSocket | undefined;
  let alive = false;
  const keepAlive = (wanted: boolean): void => {
    alive = wanted;
    if (wanted) socket?.ref();
    else socket?.unref();
  };
  const open = (opened: BunSocket): void => {
    socket = opened;
    keepAlive(alive);
  };
  // Once more when it has connected, since Bun before 1.5 forgets an `unref` that comes before that.
  void Bun.connect({ fd, socket: { open, data: wake } }).then(() => keepAlive(alive));
  return { writeFd, keepAlive, close: () => socket?.terminate() };
}
