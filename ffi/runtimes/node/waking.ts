import { builtin } from "../../base/host.ts";
import { createPipe } from "../../posix/libc/descriptors.ts";
import type { Watcher } from "../waking.ts";

/** Watches `fd` with `node:net`. `onread` skips the stream machinery and allocates nothing. */
export function watchSocket(fd: number, wake: () => void): Omit<Watcher, "writeFd"> {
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

export function watchOnNode(wake: () => void): Watcher {
  const [readFd, writeFd] = createPipe(true);
  return { ...watchSocket(readFd, wake), writeFd };
}
