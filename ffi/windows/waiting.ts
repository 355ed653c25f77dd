import type { Waiting } from "../interface/waiting.ts";
import { dll, WORD, words } from "./dll.ts";
import { refuse } from "./facts.ts";
import { ffi } from "./kernel32.ts";

/** Longer sleeps are made in parts. */
const MAX_SLEEP_MS = 86_400_000;

export const waiting: Waiting = {
  sleep(timeoutMs, mustNotSleep) {
    // Work that is due already and does not stop the sleep is work that the caller cannot do now.
    const endsWhenDue = ffi().isMainThread && Atomics.load(words(), WORD.due) === 0;
    if (!mustNotSleep()) dll.sleep(Math.ceil(Math.min(Math.max(timeoutMs, 0), MAX_SLEEP_MS)), endsWhenDue ? 1 : 0);
  },
  takeSignal: () => refuse("sigwait"),
  pauseWorker: () => dll.pause(),
  isInterrupted: () => false,
  clearInterruption() {},
};
