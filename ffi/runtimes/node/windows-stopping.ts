// Stops running JavaScript with the `breakOnSigint` of node:vm, which adds a console handler that wakes a watchdog.
// The DLL's handler goes ahead of that one, and passes on only the event that is to stop the code.
import { runtime } from "../../base/host.ts";
import { setOf } from "../../base/sets.ts";
import type { Outcome, Stopping, Watch } from "../../door/stopping.ts";
import { dll, storeSet, WORD, words } from "../../windows/dll.ts";
import { SIG } from "../../windows/facts.ts";
import { infoOf } from "../../windows/queue.ts";
import { isListenedTo } from "../../windows/sharing.ts";
import { runInVm, runWithTimeout } from "./vm.ts";

/** Node adds its handler at the first watch and leaves it there. Bun adds its own at each. */
let watchdogIsAdded = false;

function runUntilSignal<Result>(fn: () => Result, { signals, timeoutMs, hasCome, recover }: Watch): Outcome<Result> {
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
    watchdogIsAdded = runtime === "node";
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

/** `stopsOn` are the events that the runtime's watchdog hears. Other signals take effect when the code has returned. */
export function watchdogStopping(...stopsOn: ("SIGINT" | "SIGBREAK")[]): Stopping {
  return {
    run(fn, watch) {
      const signals = watch.signals & setOf(stopsOn.map((name) => SIG[name]));
      // While a close is being held, adding the watchdog's handler would wait for good.
      if (signals === 0n || dll.is_closing()) return runWithTimeout(fn, watch.timeoutMs, watch.recover);
      return runUntilSignal(fn, { ...watch, signals });
    },
  };
}
