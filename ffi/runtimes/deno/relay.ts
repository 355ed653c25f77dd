// Wakes Deno through the thread of relay.c, which calls a Deno.UnsafeCallback.
import { C } from "../../posix/abi/index.ts";
import { createPipe } from "../../posix/libc/descriptors.ts";
import { errno, libc, osError } from "../../posix/libc/index.ts";
import { trampoline } from "../../trampoline/index.ts";
import { lifecycle } from "../lifecycle.ts";
import type { Watcher } from "../waking.ts";

function startThread(): [relay: bigint, writeFd: number] {
  const [readFd, writeFd] = createPipe(true);
  libc.fcntl(readFd, C.F_SETFL, 0);
  const relay = trampoline().call.start_relay(readFd);
  if (relay !== 0n) return [relay, writeFd];
  const error = errno();
  libc.close(readFd);
  libc.close(writeFd);
  throw osError(error, "pthread_create");
}

export function watchThroughRelay(wake: () => void): Watcher {
  const { call } = trampoline();
  const [relay, writeFd] = startThread();
  let hasEnded = false;
  // Never closed: Deno panics if a call is waiting then.
  const callback = new Deno.UnsafeCallback({ parameters: [], result: "void" }, () => {
    if (!hasEnded) wake();
  });
  // This leaves an operation pending, as Deno's own listeners do. Without one, a top-level await
  // for a signal is reported as never resolved.
  callback.ref();
  callback.unref();
  call.resume_relay(relay, Deno.UnsafePointer.value(callback.pointer));

  function close(): void {
    hasEnded = true;
    call.pause_relay(relay);
    callback.unref();
  }

  lifecycle.onTeardown(close);
  return { writeFd, keepAlive: (wanted) => void (wanted ? callback.ref() : callback.unref()), close };
}
