// Stops running JavaScript with the `breakOnSigint` of node:vm, which adds a console handler that wakes a watchdog. The
// DLL's handler runs before that one, and only passes on an event that is meant to stop the code.

import { isBun } from "../base/host.ts";
import { setOf } from "../base/sets.ts";
import type { Outcome, StopConditions, Stopping } from "../interface/ending.ts";
import { runUntilBreak, runWithTimeout } from "../runtimes/stopping/vm.ts";
import { dll, storeSet, WORD, words } from "./dll.ts";
import { SIG } from "./facts.ts";
import { infoOf } from "./queue.ts";
import { isListenedTo } from "./sharing.ts";

/** Node adds the watchdog's handler for the first `breakOnSigint` call and keeps it. Bun adds it for each call. */
let watchdogIsAdded = false;

function runUntilSignal<Result>(
  fn: () => Result,
  { signals, timeoutMs, hasCome, recover }: StopConditions,
): Outcome<Result> {
  let outcome: Outcome<Result> = { timedOut: true };
  // These functions are bound now, because stopping the code halfway through a binding would leave it broken.
  const { barrier, go_first } = dll;
  const disarm = (): number => {
    storeSet("stopping", 0n);
    barrier();
    return Atomics.load(words(), WORD.stopped_by);
  };
  const watched = (): void => {
    go_first(1);
    watchdogIsAdded = !isBun;
    storeSet("stopping", signals);
    // A signal that arrived before `stopping` was set has not woken the watchdog.
    if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, recover);
  };
  storeSet("listened", setOf([SIG.SIGINT, SIG.SIGBREAK].filter(isListenedTo)));
  if (watchdogIsAdded) go_first(1);
  try {
    const isStopped = runUntilBreak(watched, () => disarm() !== 0);
    const record = disarm();
    if (!isStopped && record === 0) return outcome;
    recover();
    // With no record, the event arrived while the watchdog's handler was still first, so the DLL has not seen it.
    if (record === 0) dll.raise(SIG.SIGINT);
    return { signal: infoOf(record || SIG.SIGINT) };
  } finally {
    disarm();
    Atomics.store(words(), WORD.stopped_by, 0);
    go_first(0);
  }
}

export const vmStopping: Stopping = {
  run(fn, watch) {
    // The watchdog only receives these events. Other signals take effect when the code has returned.
    const signals = watch.signals & setOf(isBun ? [SIG.SIGINT] : [SIG.SIGINT, SIG.SIGBREAK]);
    // While the DLL's handler is delaying a close event, adding the watchdog's handler would block forever.
    if (signals === 0n || dll.is_closing()) return runWithTimeout(fn, watch.timeoutMs, watch.recover);
    return runUntilSignal(fn, { ...watch, signals });
  },
};
