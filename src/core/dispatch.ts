// This is the only file that calls handlers. Every safe point goes through it.
import {
  callsOfOtherVersion,
  has,
  isBefore,
  queue,
  refreshTerminalSize,
  type SignalBits,
  shared,
  throwUncaught,
} from "../../ffi/index.ts";
import { SIGWINCH } from "./constants.ts";
import { borrowersAmong } from "./lending.ts";
import { observerOf, type Subscriber, subscribersOf } from "./subscribers.ts";
import type { SignalInfo } from "./types.ts";

/** The limit on nested safe points. At this depth, further signals wait until the running handler returns. */
const MAX_DEPTH = 32;
/** The most times that one call empties the queue for a real-time backlog, so that it returns even in a flood. */
const MAX_ROUNDS = 64;

const state = shared("dispatch", {
  /** The records that have left the queue and have several subscribers, with those that have yet to be called. */
  pendingCalls: [] as { readonly info: SignalInfo; readonly takers: Set<Subscriber> }[],
  /** The errors that handlers threw during a call that could not throw them. The next safe points throw them. */
  deferredErrors: [] as unknown[],
  /** The number of nested rounds of handlers that are running. */
  depth: 0,
  /** For each depth, the signal whose handler is running at that depth. */
  running: [0],
  /** The number of signals that have been passed to handlers. */
  delivered: 0,
});

function runPendingCalls(): void {
  for (let record = state.pendingCalls[0]; record; record = state.pendingCalls[0]) {
    const { info, takers } = record;
    for (const taker of takers) {
      takers.delete(taker);
      // If this handler reaches a safe point, that safe point must see that the remaining calls are due.
      if (takers.size > 0 || state.pendingCalls.length > 1) queue.markDue();
      else queue.refreshDue();
      state.running[state.depth] = info.signum;
      const { call, closed } = taker;
      if (!closed) call(info.signum, info);
    }
    // Such a safe point removes the record itself.
    if (state.pendingCalls[0] === record) state.pendingCalls.shift();
  }
}

/** Dispatches a record that has an observer, several subscribers, none, or one that subscribed after it arrived. */
function distribute(subscribers: readonly Subscriber[], info: SignalInfo, position: number): void {
  let takers: readonly Subscriber[] = subscribers.filter(({ since }) => !isBefore(position, since));
  const isSettled = takers.length === 0 && queue.isSettled(info.signum, position);
  if (takers.length === 0 && !isSettled) takers = subscribers;
  const borrowers = borrowersAmong(takers, info.signum);
  if (borrowers.length > 0) takers = borrowers;
  const observer = borrowers.length > 0 ? undefined : observerOf(info.signum);
  state.running[state.depth] = info.signum;
  if (observer?.onSignal(info, isSettled || takers.length > 0)) state.delivered++;
  if (takers.length === 0) {
    if (!isSettled && !observer) queue.sendBack(position);
    return;
  }
  state.delivered++;
  if (info.signum === SIGWINCH) takers = [{ call: refreshTerminalSize, since: position, closed: false }, ...takers];
  state.pendingCalls.push({ info, takers: new Set(takers) });
  runPendingCalls();
}

function runRecord(position: number): void {
  const info = queue.take();
  const subscribers = subscribersOf(info.signum);
  const only = subscribers.length === 1 && info.signum !== SIGWINCH ? subscribers[0] : undefined;
  if (only === undefined || isBefore(position, only.since) || observerOf(info.signum)) {
    distribute(subscribers, info, position);
    return;
  }
  state.delivered++;
  state.running[state.depth] = info.signum;
  const { call } = only;
  call(info.signum, info);
}

/**
 * Runs the handlers for the records before position `end`. Later records wait, so that a flood of signals cannot keep
 * the caller from its own work.
 */
function runRound(end: number): void {
  if (state.depth >= MAX_DEPTH) return;
  const { delivered } = state;
  state.depth++;
  try {
    if (state.deferredErrors.length > 0) throw state.deferredErrors.shift();
    if (state.pendingCalls.length > 0) runPendingCalls();
    if (end === queue.start()) queue.refreshDue();
    for (let position = queue.start(); isBefore(position, end); position = queue.start()) runRecord(position);
  } catch (error) {
    queue.wake();
    throw error;
  } finally {
    state.depth--;
    queue.finishRound(state.delivered !== delivered);
  }
}

/**
 * Runs the handlers of the signals that are waiting. If a handler throws, this call throws that error.
 *
 * Call it in a long synchronous loop. It costs one memory read when no signal is waiting.
 *
 * @example
 * ```ts
 * import { checkSignals, installDefaultHandlers } from "sigwire";
 * installDefaultHandlers();
 * for (let step = 0; step < 1e6; step++) checkSignals(); // Ctrl-C throws KeyboardInterrupt here
 * ```
 */
export function checkSignals(): void {
  callsOfOtherVersion()?.checkSignals?.();
  if (!queue.isDue()) return;
  const end = queue.end();
  // If `interruptible` is about to stop this code, the stop could come inside a handler, or after a record is taken and
  // before its handler is called. The handlers therefore run after the code has been stopped.
  if (!queue.isBeingStopped()) runRound(end);
}

/** Returns whether a safe point would run anything now. */
export function isDue(): boolean {
  return queue.isDue() && state.depth < MAX_DEPTH;
}

/** Runs a safe point that also handles the real-time signals that did not fit in the queue. */
export function checkBacklog(): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const isLast = !queue.hasBacklog();
    checkSignals();
    if (isLast) return;
  }
}

/**
 * Runs the safe point of a call whose result must not be lost, such as bytes that it has read. If a handler throws,
 * this still returns `result`, and the next safe point throws the error.
 */
export function checkAfter<Result>(result: Result): Result {
  try {
    checkSignals();
  } catch (error) {
    state.deferredErrors.push(error);
  }
  return result;
}

/** Runs the safe point of the event loop. */
export function onWake(): void {
  try {
    runRound(queue.end());
  } catch (error) {
    // If the error were thrown from here, the runtime would treat it as an error of the waker.
    throwUncaught(error);
  }
}

/** Runs a safe point when the event loop has run out of work. Returns whether any handler ran. */
export function onNaturalEnd(): boolean {
  const { delivered } = state;
  checkBacklog();
  return state.delivered !== delivered;
}

/** Treats `process.emit` of a signal's name as that signal, unless one of that signal's handlers emitted it. */
export function onEmit(signum: number): void {
  if (state.running.slice(1, state.depth + 1).includes(signum) || observerOf(signum)?.ignoresEmit(signum)) return;
  queue.inject(signum);
  checkSignals();
}

/** Returns the number of signals that have been passed to handlers. */
export function deliveredCount(): number {
  return state.delivered;
}

export function isInHandler(): boolean {
  return state.depth > 0;
}

/**
 * Returns a function to call after `interruptible` has stopped code. It restores the nesting depth, because the stop
 * may have come in the middle of a handler.
 */
export function saveDepth(): () => void {
  const { depth } = state;
  return () => {
    state.depth = depth;
  };
}

/** Returns the records of `signals` from position `start` on, oldest first. They stay in the queue. */
export function recordsSince(start: number, signals: SignalBits): SignalInfo[] {
  const infos: SignalInfo[] = [];
  for (let position = start, end = queue.end(); isBefore(position, end); position++) {
    const info = queue.peek(position);
    if (has(signals, info.signum)) infos.push(info);
  }
  return infos;
}

/** Returns the signals that have arrived for `subscriber` and have not been passed to it yet, oldest first. */
export function dueFor(subscriber: Subscriber, signals: SignalBits): SignalInfo[] {
  const taken = state.pendingCalls.filter(({ takers }) => takers.has(subscriber)).map(({ info }) => info);
  return [...taken, ...recordsSince(queue.start(), signals)];
}
