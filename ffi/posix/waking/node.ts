import { UnsupportedError } from "../../base/errors.ts";
import { loadKoffi } from "../../runtimes/linking/koffi.ts";
import { trampoline } from "../native/index.ts";
import type { Watcher } from "./index.ts";

/** The value of `waker_fd` when the waker is libuv's async handle. It matches LIBUV_WAKER in state.h. */
const LIBUV_WAKER = -2;

/** Wakes Node through the async handle in libuv.c, because loading node:net would add half to the start-up time. */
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
    // The replaced callback would keep the whole of an earlier test file in memory.
    if (replaced !== callback) koffi.unregister(replaced);
  } catch {
    // The replaced callback belongs to another copy of koffi.
  }
  const keepAlive = (wanted: boolean): void => call.keep_libuv_alive(wanted ? 1 : 0);
  return { writeFd: LIBUV_WAKER, keepAlive, close: () => keepAlive(false) };
}
