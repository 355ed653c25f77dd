// These functions run code that a signal or a timeout can stop at any point.
import { type Outcome, queue, type SignalBits, shared, stopping, UnsupportedError } from "../../ffi/index.ts";
import { saveHolds } from "./blocked.ts";
import { checkSignals, recordsSince, saveDepth } from "./dispatch.ts";
import { isOwner } from "./owner.ts";
import { refreshHandled } from "./subscribers.ts";
import { subscribe } from "./subscriptions.ts";
import type { SignalInfo } from "./types.ts";

const state = shared("stopping", { isWatching: false });

/** Returns a function that repairs sigwire's state after code was stopped, possibly in the middle of an update. */
function prepareRecovery(): () => void {
  // Node loads `performance` on first use, and a stop during that load would leave it permanently half loaded.
  performance.now();
  const restoreDepth = saveDepth();
  const restoreHolds = saveHolds();
  return () => {
    restoreDepth();
    if (!isOwner()) return;
    restoreHolds();
    refreshHandled();
  };
}

function watch<Result>(fn: () => Result, signals: SignalBits, timeoutMs: number | undefined): Outcome<Result> {
  if (signals === 0n) return stopping.run(fn, { signals, timeoutMs, hasCome: () => false, recover: prepareRecovery() });
  // A signal that arrives just before or just after the back end watches for it still counts as an interruption.
  let missed: SignalInfo | undefined;
  const note = (info: SignalInfo | undefined): void => {
    missed ??= info;
  };
  const start = queue.end();
  const unsubscribe = subscribe(
    signals,
    "interruptible() with signals",
    (_, info) => note(info),
    (due) => note(due[0]),
    true,
  );
  let outcome: Outcome<Result>;
  try {
    const hasCome = (): boolean => recordsSince(start, signals).length > 0;
    outcome = stopping.run(fn, { signals, timeoutMs, hasCome, recover: prepareRecovery() });
  } finally {
    unsubscribe();
  }
  return missed && !("signal" in outcome) ? { signal: missed } : outcome;
}

/** Runs `fn` until it ends, one of `signals` arrives or the timeout expires. There is a safe point before `fn`. */
export function runStoppable<Result>(
  fn: () => Result,
  signals: SignalBits,
  timeoutMs: number | undefined,
): Outcome<Result> {
  if (state.isWatching) {
    throw new UnsupportedError(
      "interruptible() cannot be nested. Give the outer call all the signals and the timeout.",
    );
  }
  checkSignals();
  state.isWatching = true;
  try {
    return watch(fn, signals, timeoutMs);
  } finally {
    state.isWatching = false;
  }
}
