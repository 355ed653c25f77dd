// The one place where handlers are called. Every safe point comes here.
import { has, isBefore, queue, refreshTerminalSize, type SignalBits, shared } from "../../ffi/index.ts";
import { SIGWINCH } from "./constants.ts";
import { type Subscriber, subscribersOf } from "./subscribers.ts";
import type { SignalInfo } from "./types.ts";

/** A handler can reach a safe point itself. Deeper than this, signals wait for it to return. */
const MAX_DEPTH = 32;
/** How many queues' worth of a real-time backlog one call works off, so that a flood cannot hold it. */
const MAX_ROUNDS = 64;

const state = shared("dispatch", {
  /** Calls that are due and whose record has left the queue, because it has several subscribers. */
  pendingCalls: [] as [Subscriber, SignalInfo][],
  /** What handlers threw where no call could pass it on. */
  deferredErrors: [] as unknown[],
  /** How many rounds of handlers are running, one inside the other. */
  depth: 0,
  /** By depth, the signal whose handler is running there. */
  running: [0],
  /** Counts the signals that were given to handlers. */
  delivered: 0,
});

function runPendingCalls(): void {
  for (let next = state.pendingCalls.shift(); next; next = state.pendingCalls.shift()) {
    const [{ call, closed }, info] = next;
    // A safe point inside this handler is to find the remaining calls due.
    if (state.pendingCalls.length > 0) queue.markDue();
    else queue.refreshDue();
    state.running[state.depth] = info.signum;
    if (!closed) call(info.signum, info);
  }
}

/** For a record with several subscribers, with a new one, or with none. */
function distribute(subscribers: readonly Subscriber[], info: SignalInfo, position: number): void {
  let takers: readonly Subscriber[] = subscribers.filter(({ since }) => !isBefore(position, since));
  if (takers.length === 0) {
    if (queue.isSettled(info.signum, position)) return;
    takers = subscribers;
  }
  if (takers.length === 0) {
    queue.sendBack(position);
    return;
  }
  state.delivered++;
  if (info.signum === SIGWINCH) takers = [{ call: refreshTerminalSize, since: position, closed: false }, ...takers];
  for (const taker of takers) state.pendingCalls.push([taker, info]);
  runPendingCalls();
}

function runRecord(position: number): void {
  const info = queue.take();
  const subscribers = subscribersOf(info.signum);
  const only = subscribers.length === 1 && info.signum !== SIGWINCH ? subscribers[0] : undefined;
  if (only === undefined || isBefore(position, only.since)) {
    distribute(subscribers, info, position);
    return;
  }
  state.delivered++;
  state.running[state.depth] = info.signum;
  const { call } = only;
  call(info.signum, info);
}

/** Runs what was due before position `end` and no more, so that a flood cannot keep the caller from its own work. */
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
 * Runs the handlers that are due, and throws what one of them throws. Call it in a long synchronous
 * loop: with nothing due, it costs one memory read.
 *
 * @example
 * ```ts
 * import { checkSignals, installDefaultHandlers } from "sigwire";
 * installDefaultHandlers();
 * for (let step = 0; step < 1e6; step++) checkSignals(); // Ctrl-C throws KeyboardInterrupt here
 * ```
 */
export function checkSignals(): void {
  if (!queue.isDue()) return;
  const end = queue.end();
  // The stop would land in a handler, or between the queue and the handler. They run once the code has been stopped.
  if (!queue.isBeingStopped()) runRound(end);
}

/** Whether a safe point would run anything now. */
export function isDue(): boolean {
  return queue.isDue() && state.depth < MAX_DEPTH;
}

/** A safe point that also works off real-time signals that did not fit in the queue. */
export function checkBacklog(): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const isLast = !queue.hasBacklog();
    checkSignals();
    if (isLast) return;
  }
}

/**
 * The safe point of a call that has a result which must not be lost, such as bytes that it has read.
 * What a handler throws here comes out of the next safe point.
 */
export function checkAfter<Result>(result: Result): Result {
  try {
    checkSignals();
  } catch (error) {
    state.deferredErrors.push(error);
  }
  return result;
}

/** The safe point of the event loop. */
export function onWake(): void {
  try {
    runRound(queue.end());
  } catch (error) {
    // Thrown from here, it would count as an error of whatever woke the loop.
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** The safe point when the event loop has run dry. Returns whether any handler ran. */
export function onNaturalEnd(): boolean {
  const { delivered } = state;
  checkBacklog();
  return state.delivered !== delivered;
}

/**
 * Treats `process.emit` of a signal's name as that signal, unless one of the signal's own handlers is the emitter.
 */
export function onEmit(signum: number): void {
  if (state.running.slice(1, state.depth + 1).includes(signum)) return;
  queue.inject(signum);
  checkSignals();
}

/** A number that grows with each signal that is given to handlers. */
export function deliveredCount(): number {
  return state.delivered;
}

export function isInHandler(): boolean {
  return state.depth > 0;
}

/** Returns the function to call after code was stopped, which may have been in the middle of a handler. */
export function saveDepth(): () => void {
  const { depth } = state;
  return () => {
    state.depth = depth;
  };
}

/** The records of `signals` from position `start` on, oldest first. They stay in the queue. */
export function recordsSince(start: number, signals: SignalBits): SignalInfo[] {
  const infos: SignalInfo[] = [];
  for (let position = start, end = queue.end(); isBefore(position, end); position++) {
    const info = queue.peek(position);
    if (has(signals, info.signum)) infos.push(info);
  }
  return infos;
}

/** The signals that have arrived for `subscriber` and have not been given to it, oldest first. */
export function dueFor(subscriber: Subscriber, signals: SignalBits): SignalInfo[] {
  const taken = state.pendingCalls.filter(([taker]) => taker === subscriber).map(([, info]) => info);
  return [...taken, ...recordsSince(queue.start(), signals)];
}
