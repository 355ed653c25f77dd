// Stops running JavaScript on Node and Bun. Only the runtime can do that, through the `timeout` or the `breakOnSigint`
// option of node:vm. For the latter, the runtime installs a SIGINT handler that wakes a watchdog thread. sigwire saves
// that handler, restores SIGINT's action, and has the trampoline call the handler for any of the chosen signals.

import { isBun } from "../../base/host.ts";
import { bit } from "../../base/sets.ts";
import type { Outcome, StopConditions, Stopping } from "../../interface/ending.ts";
import { runInVm, runUntilBreak, runWithTimeout } from "../../runtimes/stopping/vm.ts";
import { WORD } from "../../trampoline/layout.ts";
import { SIG } from "../abi/signals.ts";
import { createPipe } from "../libc/descriptors.ts";
import { libc } from "../libc/index.ts";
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
    // A signal that arrived before `stops_js` was set has not woken the watchdog.
    if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, withRepair(recover));
  };

  // The runtime resets SIGINT's action when its outermost `breakOnSigint` call ends. So another call encloses those
  // that get stopped. That lets this code run before the reset, and block SIGINT until its action is restored.
  let unblock = blockEverywhere(bit(SIGINT));
  const enclosing = (): void => {
    storeAction("js_stopper", 0, getAction(SIGINT));
    setAction(SIGINT, action);
    unblock();
    const repair = withRepair(recover);
    const stopped = runUntilBreak(watched, disarm);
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

/**
 * Node's watchdog for a timeout has an event loop of its own, which takes up to six descriptors, and Node aborts if it
 * cannot open them. This throws an `OSError` in that case.
 */
function requireDescriptorsForTimeout(): void {
  const opened: number[] = [];
  try {
    while (opened.length < 6) opened.push(...createPipe(false));
  } finally {
    for (const fd of opened) libc.close(fd);
  }
}

export const vmStopping: Stopping = {
  run(fn, watch) {
    const { signals, timeoutMs, recover } = watch;
    if (timeoutMs !== undefined && !isBun) requireDescriptorsForTimeout();
    return signals === 0n ? runWithTimeout(fn, timeoutMs, withRepair(recover)) : runUntilSignal(fn, watch);
  },
};
