// Wakes Deno through the relay thread (ffi/trampoline/posix/relay.c), which calls a Deno.UnsafeCallback.

import { defer, now } from "../../base/clock.ts";
import { builtin } from "../../base/host.ts";
import { lifecycle } from "../../runtimes/lifecycle/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { denoMode } from "../libc/deno-mode.ts";
import { createPipe, setNonblocking } from "../libc/descriptors.ts";
import { libc, osError } from "../libc/index.ts";
import { errno } from "../libc/link.ts";
import { trampoline } from "../native/index.ts";
import type { Watcher } from "./index.ts";

const SIGNATURE = { parameters: [], result: "void" } as const;
const ANOTHER_TURN_MS = 20;

function startThread(): [relay: bigint, writeFd: number] {
  const [readFd, writeFd] = createPipe(false);
  setNonblocking(writeFd);
  const relay = trampoline().call.start_relay(readFd);
  if (relay !== 0n) return [relay, writeFd];
  const error = errno();
  libc.close(readFd);
  libc.close(writeFd);
  throw osError(error, "pthread_create");
}

function watchThroughRelay(wake: () => void): Watcher {
  const { call, words } = trampoline();
  const [relay, writeFd] = startThread();
  // Unlike setTimeout, this does not load Node's timers. It is saved before a test can replace it with a fake.
  const startSilentTimer = AbortSignal.timeout.bind(AbortSignal);
  let callback: Deno.UnsafeCallback<typeof SIGNATURE> | undefined;
  let keepsAlive = false;
  let expectsSignals = true;
  let hasEnded = false;
  let nextTurnAt = 0;

  /**
   * After running a callback, Deno checks for another call and only then asks to be woken for one. A call that is
   * posted between those steps waits for the next turn of the event loop, which may never come. This timer causes that
   * turn.
   */
  function ensureAnotherTurn(): void {
    const time = now();
    if (nextTurnAt - time > ANOTHER_TURN_MS / 2) return;
    nextTurnAt = time + ANOTHER_TURN_MS;
    startSilentTimer(ANOTHER_TURN_MS);
  }

  function onCall(): void {
    if (hasEnded) return;
    wake();
    ensureAnotherTurn();
  }

  function open(): void {
    if (hasEnded) return;
    if (!callback) {
      callback = new Deno.UnsafeCallback(SIGNATURE, onCall);
      // This leaves an operation pending, as Deno's own listeners do. Without one, a top-level await
      // for a signal is reported as never resolved.
      callback.ref();
      callback.unref();
    }
    call.resume_relay(relay, Deno.UnsafePointer.value(callback.pointer));
  }

  function closeIfIdle(): void {
    const isIdle = (): boolean => !keepsAlive && !expectsSignals && !hasEnded;
    if (!callback || !isIdle()) return;
    call.barrier();
    wake();
    if (!isIdle()) return;
    // Deno panics if a callback is closed while a call of it waits.
    if (call.pause_relay(relay) || Atomics.load(words, WORD.due)) {
      // The sanitizers of `deno test` wait for a few turns of the event loop, but not for a timer.
      (globalThis.setImmediate ?? setTimeout)(closeIfIdle);
      return;
    }
    callback.close();
    callback = undefined;
  }

  /** Opens the callback when it is needed. It is only closed under `deno test`, whose sanitizers report an open one. */
  function review(): void {
    if (keepsAlive || expectsSignals) open();
    else if (denoMode().isTest) defer(closeIfIdle);
  }

  function keepAlive(wanted: boolean): void {
    keepsAlive = wanted;
    review();
    if (wanted && !hasEnded) callback?.ref();
    else callback?.unref();
  }

  function expectSignals(wanted: boolean): void {
    if (wanted === expectsSignals) return;
    expectsSignals = wanted;
    review();
  }

  function close(): void {
    hasEnded = true;
    call.pause_relay(relay);
    callback?.unref();
  }

  open();
  lifecycle.onTeardown(close);
  return { writeFd, keepAlive, expectSignals, close };
}

/** Watches `fd` with `node:net`. `onread` skips the stream machinery and allocates nothing. */
function watchSocket(fd: number, wake: () => void): Omit<Watcher, "writeFd"> {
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

/**
 * A reload ends the program without another turn of its event loop, so a relay thread that was waiting for one would
 * sleep forever. A socket has no such problem, but loading node:net takes about 30 ms.
 */
function watchAcrossReloads(wake: () => void): Watcher {
  const [readFd, writeFd] = createPipe(true);
  try {
    return { ...watchSocket(readFd, wake), writeFd };
  } catch {
    // Older versions of Deno cannot make a socket from a file descriptor.
    libc.close(readFd);
    libc.close(writeFd);
    return watchThroughRelay(wake);
  }
}

export function watchOnDeno(wake: () => void): Watcher {
  const { reloads, isTest } = denoMode();
  return reloads && !isTest ? watchAcrossReloads(wake) : watchThroughRelay(wake);
}
