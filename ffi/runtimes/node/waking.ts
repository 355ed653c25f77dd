import { UnsupportedError } from "../../base/errors.ts";
import { builtin } from "../../base/host.ts";
import { trampoline } from "../../trampoline/index.ts";
import type { Watcher } from "../waking.ts";
import { loadKoffi } from "./koffi.ts";

/** Stands in `bell_fd` for libuv's handle, as in state.h. */
const LIBUV_DOORBELL = -2;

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

/** Wakes Node through the handle of libuv.c, since loading node:net would add half to the start-up time. */
export function watchOnNode(wake: () => void): Watcher {
  const { call } = trampoline();
  const koffi = loadKoffi();
  const callback = koffi.register(wake, koffi.pointer(koffi.proto("void", [])));
  const replaced = call.watch_libuv(koffi.node.env, callback);
  if (replaced === 0n) {
    koffi.unregister(callback);
    throw new UnsupportedError("sigwire wakes Node through libuv, which this build does not export. Use process.on.");
  }
  try {
    // It would keep the whole of an earlier test file in memory.
    if (replaced !== callback) koffi.unregister(replaced);
  } catch {
    // It belongs to another copy of koffi.
  }
  const keepAlive = (wanted: boolean): void => call.keep_libuv_alive(wanted ? 1 : 0);
  return { writeFd: LIBUV_DOORBELL, keepAlive, close: () => keepAlive(false) };
}
