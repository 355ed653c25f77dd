// How the trampoline wakes the event loop. The doorbell carries no information: records are in shared
// memory, and at most one ring is ever under way.
import { shared } from "../../base/shared.ts";
import type { Doorbell } from "../../door/catching.ts";
import type { Watcher } from "../../runtimes/waking.ts";
import { trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { libc } from "../libc/index.ts";

const RUNG = WORD.rung;

const state = shared("doorbell", { watcher: undefined as Watcher | undefined });

export function expectSignals(wanted: boolean): void {
  state.watcher?.expectSignals?.(wanted);
}

/** `words` is the trampoline's memory. */
export function openDoorbell(words: Int32Array, watch: (wake: () => void) => Watcher, onWake: () => void): Doorbell {
  const watcher = watch(() => {
    // Cleared before the look at the queue, so that a record which is added after that look rings again.
    Atomics.store(words, RUNG, 0);
    onWake();
  });
  Atomics.store(words, WORD.bell_fd, watcher.writeFd);
  Atomics.store(words, RUNG, 0);
  state.watcher = watcher;
  watcher.expectSignals?.(false);
  return watcher;
}

export function closeDoorbell(): void {
  const watcher = state.watcher as Watcher;
  Atomics.store(trampoline().words, WORD.bell_fd, -1);
  if (watcher.writeFd >= 0) libc.close(watcher.writeFd);
  watcher.close();
}

/** Whether any program in this process has a doorbell. */
export function hasDoorbell(): boolean {
  return trampoline().words[WORD.bell_fd] !== -1;
}

/** Keeps the trampoline from ringing: a write to a doorbell that the runtime has closed would raise SIGPIPE. */
export function silenceDoorbell(words: Int32Array): void {
  Atomics.store(words, RUNG, 1);
}

/** Marks work as due and has the event loop come for it. */
export function ringDoorbell(): void {
  const { call, words } = trampoline();
  Atomics.store(words, WORD.due, 1);
  call.ring();
}
