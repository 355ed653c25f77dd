// This file decides for each signal whether the exit hooks run before its default action, or whether it is left to
// others who handle it. The back end has to know that in advance, since JavaScript may be stuck when the signal comes.
import {
  bit,
  catching,
  defer,
  ending,
  exitSignals,
  has,
  hidePlaceholders,
  isDroppedAsInit,
  lifecycle,
  members,
  onlySignalExitListens,
  queue,
  shared,
  supportsFeature,
  watchOtherListeners,
} from "../../../ffi/index.ts";
import { Signals } from "../../core/constants.ts";
import { undelivered } from "../../core/ending.ts";
import { nameOf, toSet } from "../../core/names.ts";
import { observerOf, setObserved, setObserver, subscribersOf } from "../../core/subscribers.ts";
import type { SignalInfo } from "../../core/types.ts";
import { isMeantToBeIgnored, onUnhandledSignal } from "./causes.ts";
import { updatePlans } from "./plans.ts";
import { hooks } from "./registrations.ts";
import { watchClock } from "./run.ts";
import { graceTime, state } from "./state.ts";
import { makesExitWait, noteLeftToOthers, startInterceptingExit, stopInterceptingExit } from "./waiting-exit.ts";

/** Who listens to a signal through the runtime. */
type Listening = "nobody" | "signal-exit" | "somebody";

const watch = shared("shutdown.hook signals", {
  /** The signals that the hooks can run for. It is empty until the first hook has been registered. */
  signals: 0n,
  /** The signals that somebody listened to when that was last checked. */
  listened: 0n,
  /** The signals that have lost such a listener since the last microtask. */
  justLeft: 0n,
  /** The signals that somebody has ever listened to. */
  everListened: 0n,
});

function whoListens(signum: number): Listening {
  if (!catching.hasListeners(signum)) return "nobody";
  // PID 1 survives the signal that signal-exit sends after its callbacks.
  return onlySignalExitListens(nameOf(signum)) && !isDroppedAsInit(signum) ? "signal-exit" : "somebody";
}

/** Returns whether the signal has arrived at a time when only the hooks kept it from killing the process. */
function isCaughtForHooks(signum: number): boolean {
  return has(state.hookSignals, signum) && graceTime()?.signum === signum;
}

function isHandledByOthers(signum: number): boolean {
  return subscribersOf(signum).length > 0 || has(watch.listened | watch.justLeft, signum);
}

function isHidden(name: string): boolean {
  const signum = Signals[name];
  if (signum === undefined || !observerOf(signum) || subscribersOf(signum).length > 0) return false;
  if (has(watch.listened | watch.justLeft, signum)) return true;
  // A listener from `once` may count the others long after it has gone. signal-exit has to see the placeholder, so that
  // it waits for the hooks.
  return has(watch.everListened, signum) && !onlySignalExitListens(name);
}

function setHookSignal(signum: number, isWanted: boolean): void {
  state.hookSignals = isWanted ? state.hookSignals | bit(signum) : state.hookSignals & ~bit(signum);
  updatePlans(bit(signum));
}

function reviewObserved(signum: number): void {
  const listening = whoListens(signum);
  const hasSubscribers = subscribersOf(signum).length > 0;
  watch.listened = listening === "somebody" ? watch.listened | bit(signum) : watch.listened & ~bit(signum);
  // With signal-exit's listeners, stuck JavaScript would not be killed without the hooks either.
  const isDeadly = listening === "nobody" && !hasSubscribers && !isDroppedAsInit(signum);
  // Without native code, the signal that a listener from `once` has just received may not have been queued yet.
  const mayBeLate = has(watch.justLeft, signum) && !supportsFeature("native");
  setHookSignal(signum, (isDeadly && !mayBeLate) || isCaughtForHooks(signum));
  if (makesExitWait(signum) && isHandledByOthers(signum)) startInterceptingExit(isHandledByOthers);
  if (watch.everListened === 0n && watch.listened !== 0n) hidePlaceholders(isHidden);
  watch.everListened |= watch.listened;
}

/** Call this when the hooks have changed, or anything else that decides what `signals` do. */
export function reviewSignals(signals: bigint = watch.signals): void {
  const hasHooks = hooks.size > 0 || state.hasReachedHooks;
  let observed = 0n;
  let changed = 0n;
  for (const signum of members(signals & watch.signals)) {
    const isWanted = hasHooks && !isMeantToBeIgnored(signum);
    if (isWanted) observed |= bit(signum);
    if (isWanted !== (observerOf(signum) !== undefined)) changed |= bit(signum);
    else if (isWanted) reviewObserved(signum);
    else if (has(state.hookSignals, signum)) setHookSignal(signum, false);
  }
  // This calls back for the changed signals, which are reviewed then.
  if (changed !== 0n) setObserved(changed, observed);
  if (!hasHooks) stopInterceptingExit();
}

function onListenerRemoved(signum: number): void {
  if (!has(watch.listened, signum)) return;
  // The listener has had the signals that are waiting, even if it has removed itself, as one from `once` does.
  queue.settle(signum);
  watch.justLeft |= bit(signum);
  defer(() => {
    watch.justLeft &= ~bit(signum);
    const isLate = !supportsFeature("native") && undelivered(bit(signum)).some(({ pid }) => pid === undefined);
    if (isLate) queue.settle(signum);
    reviewSignals(bit(signum));
  });
}

function onListenerChange(name: string | undefined, isAdding: boolean): void {
  for (const signum of members(watch.signals)) {
    if ((name !== undefined && Signals[name] !== signum) || !observerOf(signum)) continue;
    if (isAdding) {
      if (!isCaughtForHooks(signum)) setHookSignal(signum, false);
      defer(() => reviewSignals(bit(signum)));
    } else {
      onListenerRemoved(signum);
      reviewObserved(signum);
    }
  }
}

function onSignal(info: SignalInfo, isTaken: boolean): boolean {
  const { signum } = info;
  const isTheirs = !isCaughtForHooks(signum) && (isTaken || whoListens(signum) === "somebody");
  const isDeadly = !isTheirs && !isDroppedAsInit(signum);
  if (isTheirs) noteLeftToOthers(signum);
  // A framework such as Nest ends by sending the signal again, just as it runs out of work.
  if (isTheirs) ending.watchOwnSignals?.();
  // On Windows, the listeners receive the signal after this, and one may remove itself.
  if (isTheirs) defer(() => reviewSignals(bit(signum)));
  if (isDeadly) onUnhandledSignal(info);
  // The signal may have forced the end.
  if (state.run) watchClock();
  return isDeadly;
}

/** Without the hooks, an emit that finds no listener would do nothing. Bun's watcher emits SIGTERM before a reload. */
function ignoresEmit(signum: number): boolean {
  return has(state.hookSignals, signum) && !lifecycle.mayReloadAtOnce();
}

/** Call this on the main thread, once it has been set up to handle signals. */
export function watchSignalsForHooks(): void {
  if (watch.signals !== 0n) return;
  watch.signals = toSet(exitSignals);
  setObserver({ onSignal, onChange: reviewSignals, ignoresEmit });
  watchOtherListeners(onListenerChange);
  state.afterReset = reviewSignals;
}
