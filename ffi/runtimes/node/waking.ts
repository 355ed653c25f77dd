import type { Watcher } from "../linking.ts";
import { builtin } from "../../base/host.ts";

/** Watches `fd` with `node:net`. `onread` skips the stream machinery and allocates nothing. */
export function watchSocket(fd: number, wake: () => void): Watcher {
  const callback = (): boolean => {
    wake();
    return true;
  };
  const options = { fd, readable: true, writable: false, onread: { buffer: new Uint8Array(64), callback } };
  const socket = new (builtin("net").Socket)(options);
  socket.resume().unref();
  return {
    keepAlive: (wanted) => void (wanted ? socket.ref() : socket.unref()),
    close: () => void socket.destroy(),
  };
}
