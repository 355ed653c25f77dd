// Stops running JavaScript with the `breakOnSigint` of node:vm, which adds a console handler that wakes a watchdog.
// The DLL's handler goes ahead of that one, and passes on only the event that is to stop the code.

import { isBun } from "../base/host.ts";
import { setOf } from "../base/sets.ts";
import type { Outcome, StopConditions, Stopping } from "../interface/ending.ts";
import { runInVm, runWithTimeout } from "../runtimes/stopping/vm.ts";
import { dll, storeSet, WORD, words } from "./dll.ts";
import { SIG } from "./facts.ts";
import { infoOf } from "./queue.ts";
import { isListenedTo } from "./sharing.ts";

/** Node adds its handler at the first watch and leaves it there. Bun adds its own at each. */
let watchdogIsAdded = false;

function runUntilSignal<Result>(
  fn: () => Result,
  { signals, timeoutMs, hasCome, recover }: StopConditions,
): Outcome<Result> {
  let outcome: Outcome<Result> = { timedOut: true };
  // Bound now, since a stop halfway through binding would be the end of it.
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
    // One that came before this line has woken no watchdog.
    if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, recover);
    // The watchdog is being woken, and would stop whatever ran next.
    if (disarm()) for (;;);
  };
  storeSet("listened", setOf([SIG.SIGINT, SIG.SIGBREAK].filter(isListenedTo)));
  if (watchdogIsAdded) go_first(1);
  try {
    if (!runInVm(watched, { breakOnSigint: true })) return outcome;
    const record = disarm();
    recover();
    // Without a record, the event came in the instant in which the watchdog was first, and the DLL has not seen it.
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
    // While a close is being held, adding the watchdog's handler would wait for good.
    if (signals === 0n || dll.is_closing()) return runWithTimeout(fn, watch.timeoutMs, watch.recover);
    return runUntilSignal(fn, { ...watch, signals });
  },
};
