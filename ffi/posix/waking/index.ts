// How the trampoline wakes the event loop. A wake-up carries no information, since the records are in shared memory.
// The word `is_waking` ensures that at most one wake-up is under way at a time.

import { isBun, isDeno } from "../../base/host.ts";
import { shared } from "../../base/shared.ts";
import type { Waker } from "../../interface/catching.ts";
import { WORD } from "../../trampoline/layout.ts";
import { libc } from "../libc/index.ts";
import { trampoline } from "../native/index.ts";
import { watchOnBun } from "./bun.ts";
import { watchOnDeno } from "./deno.ts";
import { watchOnNode } from "./node.ts";

/** A runtime's way of being woken. After each wake-up it calls a function from the event loop. */
export interface Watcher extends Waker {
  /**
   * The non-blocking descriptor that the trampoline writes a byte to, or -2 for libuv's handle. The caller closes it.
   */
  readonly writeFd: number;
  /** Tells the watcher whether any signal is handled. While none is, it may release the runtime's resources. */
  expectSignals?(wanted: boolean): void;
  close(): void;
}

const watch: (wake: () => void) => Watcher = isBun ? watchOnBun : isDeno ? watchOnDeno : watchOnNode;

const state = shared("waker", { watcher: undefined as Watcher | undefined });

export function expectSignals(wanted: boolean): void {
  state.watcher?.expectSignals?.(wanted);
}

export function openWaker(onWake: () => void): Waker {
  const { words } = trampoline();
  const watcher = watch(() => {
    // This is cleared before the queue is read, so that a record which is added afterwards wakes the loop again.
    Atomics.store(words, WORD.is_waking, 0);
    onWake();
  });
  Atomics.store(words, WORD.waker_fd, watcher.writeFd);
  Atomics.store(words, WORD.is_waking, 0);
  state.watcher = watcher;
  watcher.expectSignals?.(false);
  return watcher;
}

export function closeWaker(): void {
  const watcher = state.watcher as Watcher;
  Atomics.store(trampoline().words, WORD.waker_fd, -1);
  if (watcher.writeFd >= 0) libc.close(watcher.writeFd);
  watcher.close();
}

/** Whether any run of a program in this process has opened a waker and not closed it. */
export function hasWaker(): boolean {
  return trampoline().words[WORD.waker_fd] !== -1;
}

/** Stops further wake-ups. A write to a descriptor whose other end the runtime has closed would raise SIGPIPE. */
export function silenceWaker(): void {
  Atomics.store(trampoline().words, WORD.is_waking, 1);
}
