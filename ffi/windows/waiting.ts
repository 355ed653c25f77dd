import { isMainThread } from "../base/host.ts";
import type { Waiting } from "../interface/waiting.ts";
import { dll, WORD, words } from "./dll.ts";
import { refuse } from "./facts.ts";
import { kernel32 } from "./kernel32.ts";

/** A longer sleep is split into several calls. */
const MAX_SLEEP_MS = 86_400_000;

/** Microsoft documents that neither call can fail. */
function now(): number {
  const [ticks, perSecond] = [new BigInt64Array(1), new BigInt64Array(1)];
  kernel32.QueryPerformanceCounter(ticks);
  kernel32.QueryPerformanceFrequency(perSecond);
  return (Number(ticks[0]) * 1000) / Number(perSecond[0]);
}

export const waiting: Waiting = {
  now,
  sleep(timeoutMs, mustNotSleep) {
    // If work is already due and `mustNotSleep` still returns false, the caller cannot do that work now. The sleep must
    // then ignore `due`, or it would return at once.
    const endsWhenDue = isMainThread() && Atomics.load(words(), WORD.due) === 0;
    if (!mustNotSleep()) dll.sleep(Math.ceil(Math.min(Math.max(timeoutMs, 0), MAX_SLEEP_MS)), endsWhenDue ? 1 : 0);
  },
  takeSignal: () => refuse("sigwait"),
  pauseWorker: () => dll.pause(),
  isInterrupted: () => false,
  clearInterruption() {},
};
