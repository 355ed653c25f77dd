// Stops running JavaScript. Only the runtime can do that, and it offers two ways: the `timeout` and the
// `breakOnSigint` of node:vm. For the second it installs a SIGINT handler that wakes a watchdog thread.
// We take that handler out of the kernel again and have the trampoline call it, for any signal we like.

import { bit } from "../../base/sets.ts";
import type { Outcome, StopConditions, Stopping } from "../../interface/ending.ts";
import { runInVm, runWithTimeout } from "../../runtimes/stopping/vm.ts";
import { WORD } from "../../trampoline/layout.ts";
import { SIG } from "../abi/signals.ts";
import { storeAction, storeSet, trampoline } from "../native/index.ts";
import { getAction, setAction } from "../signals/actions.ts";
import { decodeInfo, SIGINFO } from "../signals/info.ts";
import { blockEverywhere } from "../signals/kernel-masks.ts";
import { withRepair } from "./repair.ts";

function runUntilSignal<Result>(
  fn: () => Result,
  { signals, timeoutMs, hasCome, recover }: StopConditions,
): Outcome<Result> {
  const { SIGINT } = SIG;
  const { words, call } = trampoline();
  let outcome: Outcome<Result> = { timedOut: true };
  let action = getAction(SIGINT);

  const disarm = (): boolean => {
    storeSet("stops_js", 0n);
    call.barrier();
    return Atomics.load(words, WORD.stop_requested) !== 0;
  };
  const watched = (): void => {
    storeSet("stops_js", signals);
    // One that came before this line has woken no watchdog.
    if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, withRepair(recover));
    // The watchdog has been woken, and would stop whatever ran next.
    if (disarm()) for (;;);
  };

  // The runtime resets SIGINT when its outermost watch ends. With a second watch around the one that
  // gets stopped, we are back in control before that, and can keep SIGINT away until it is repaired.
  let unblock = blockEverywhere(bit(SIGINT));
  const enclosing = (): void => {
    storeAction("js_stopper", 0, getAction(SIGINT));
    setAction(SIGINT, action);
    unblock();
    const repair = withRepair(recover);
    const stopped = runInVm(watched, { breakOnSigint: true });
    disarm();
    if (stopped) repair();
    action = getAction(SIGINT);
    unblock = blockEverywhere(bit(SIGINT));
  };
  try {
    runInVm(enclosing, { breakOnSigint: true });
    return disarm() ? { signal: decodeInfo(words, WORD.stopped_by, SIGINFO) } : outcome;
  } finally {
    disarm();
    Atomics.store(words, WORD.stop_requested, 0);
    setAction(SIGINT, action);
    unblock();
  }
}

export const vmStopping: Stopping = {
  run: (fn, watch) =>
    watch.signals === 0n ? runWithTimeout(fn, watch.timeoutMs, withRepair(watch.recover)) : runUntilSignal(fn, watch),
};
