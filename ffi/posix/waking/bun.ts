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
 * Wakes Bun through a socket pair. A pipe would be a little quicker, but JavaScript on Bun can only watch a socket.
 * Bun's net.Socket is slower, and datagram sockets, `send` and other buffer types are no quicker.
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
  // `keepAlive` is repeated once the socket has connected, because Bun before 1.5 forgets an earlier `unref`.
  void Bun.connect({ fd, socket: { open, data: wake } }).then(() => keepAlive(alive));
  return { writeFd, keepAlive, close: () => socket?.terminate() };
}
