// The one place where handlers are called. Every safe point comes here.
import { ringDoorbell } from "../../ffi/posix/signals/doorbell.ts";
import { errnoOf, osError } from "../../ffi/posix/libc/index.ts";
import { has } from "../../ffi/posix/libc/sigset.ts";
import { trampoline } from "../../ffi/trampoline/index.ts";
import { LIMIT, SIZE, WORD } from "../../ffi/trampoline/layout.ts";
import { decodeInfo, SIGINFO } from "../../ffi/posix/signals/info.ts";
import { type Entry, isOwner, type Subscriber, state } from "./subscribers.ts";
import type { SignalInfo } from "./types.ts";

/** A handler can reach a safe point itself. Deeper than this, signals wait for it to return. */
const MAX_DEPTH = 32;
/** How many queues' worth of a real-time backlog one call works off, so that a flood cannot hold it. */
const MAX_ROUNDS = 64;

const { due: DUE, rung: RUNG, head: HEAD, tail: TAIL, taken: TAKEN, ring: RING } = WORD;
const RECORD_WORDS = SIZE.record / 4;
const LAST_SLOT = LIMIT.RING_SIZE - 1;

/** Says "due" until the trampoline is loaded, so that the first safe point loads it. */
let words: Int32Array = new Int32Array([1]);
let connected = false;

function connect(): void {
  const native = trampoline();
  words = native.isMainThread ? native.words : new Int32Array(1);
  connected = true;
}

/** Positions wrap around, so they are compared by their difference. */
function isBefore(position: number, other: number): boolean {
  return ((position - other) | 0) < 0;
}

function recordAt(position: number): number {
  return RING + (position & LAST_SLOT) * RECORD_WORDS;
}

/** Clear, then look: the handler adds its record before it sets the flag. */
function settleDueFlag(): void {
  Atomics.store(words, DUE, 0);
  if (Atomics.load(words, HEAD) !== words[TAIL] || state.owed.length > 0) Atomics.store(words, DUE, 1);
}

function payOwed(): void {
  for (let next = state.owed.shift(); next; next = state.owed.shift()) {
    const [{ call, closed }, info] = next;
    settleDueFlag();
    if (!closed) call(info.signum, info);
  }
}

/** For a record with several subscribers, with a new one, or with none. */
function share(entry: Entry | undefined, info: SignalInfo, position: number): void {
  let takers = entry?.subscribers.filter(({ since }) => !isBefore(position, since)) ?? [];
  if (takers.length === 0) {
    if (entry?.settledUntil !== undefined && isBefore(position, entry.settledUntil)) return;
    takers = [...(entry?.subscribers ?? [])];
  }
  if (takers.length === 0) {
    trampoline().call.send_back(words.slice(recordAt(position), recordAt(position) + RECORD_WORDS));
    return;
  }
  state.delivered++;
  for (const taker of takers) state.owed.push([taker, info]);
  payOwed();
}

function runNext(): void {
  const position = words[TAIL] as number;
  const info = decodeInfo(words, recordAt(position), SIGINFO);
  const { signum } = info;
  words[TAKEN + signum] = (words[TAKEN + signum] as number) + 1;
  Atomics.store(words, TAIL, position + 1);
  settleDueFlag();
  const entry = state.entries[signum];
  const only = entry?.subscribers.length === 1 ? entry.subscribers[0] : undefined;
  if (only === undefined || isBefore(position, only.since)) {
    share(entry, info, position);
    return;
  }
  state.delivered++;
  const { call } = only;
  call(signum, info);
}

function warnAboutWakeupFd(): void {
  const errno = Atomics.exchange(words, WORD.wakeup_errno, 0);
  if (errno === errnoOf("EAGAIN") && !state.warnOnFullBuffer) return;
  console.error(`sigwire: could not write to the wakeup fd: ${osError(errno, "write").message}`);
}

/** Runs what was due on entry and no more, so that a flood cannot keep the caller from its own work. */
function runRound(): void {
  if (state.depth >= MAX_DEPTH) return;
  const end = Atomics.load(words, HEAD);
  const delivered = state.delivered;
  state.depth++;
  try {
    if (state.deferred.length > 0) throw state.deferred.shift();
    if (state.owed.length > 0) payOwed();
    if (end === words[TAIL]) settleDueFlag();
    while (isBefore(words[TAIL] as number, end)) runNext();
  } catch (error) {
    ringDoorbell();
    throw error;
  } finally {
    state.depth--;
    if (words[WORD.pausers] !== 0 && state.delivered !== delivered) trampoline().call.wake_pausers();
  }
  if (words[WORD.wakeup_errno] !== 0) warnAboutWakeupFd();
  if (words[WORD.backlog] !== 0) trampoline().call.release();
}

function runDue(): void {
  if (!connected) connect();
  if (isOwner()) runRound();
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
  if (Atomics.load(words, DUE) !== 0) runDue();
}

/** Whether a safe point would run anything now. */
export function isDue(): boolean {
  return Atomics.load(words, DUE) !== 0 && state.depth < MAX_DEPTH;
}

/** A safe point that also works off real-time signals that did not fit in the queue. */
export function checkBacklog(): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (!connected) connect();
    const isLast = words[WORD.backlog] === 0;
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
    state.deferred.push(error);
  }
  return result;
}

/** The safe point of the event loop. */
export function onDoorbell(): void {
  if (!connected) connect();
  Atomics.store(words, RUNG, 0);
  try {
    runRound();
  } catch (error) {
    // Thrown from here, it would count as an error of the socket.
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** The position that the next record will get. */
export function nextPosition(): number {
  return Atomics.load(trampoline().words, HEAD);
}

/** Whether one of `signals` has been recorded at or after `start`, with no safe point since. */
export function hasArrived(signals: bigint, start: number): boolean {
  const end = nextPosition();
  for (let position = start; isBefore(position, end); position++) {
    if (has(signals, trampoline().words[recordAt(position)] as number)) return true;
  }
  return false;
}

/** The signals that have arrived for `subscriber` and have not been given to it, oldest first. */
export function dueFor(subscriber: Subscriber, signums: readonly number[], end: number): SignalInfo[] {
  const infos = state.owed.filter(([taker]) => taker === subscriber).map(([, info]) => info);
  const { words } = trampoline();
  for (let position = words[TAIL] as number; isBefore(position, end); position++) {
    const at = recordAt(position);
    if (signums.includes(words[at] as number)) infos.push(decodeInfo(words, at, SIGINFO));
  }
  return infos;
}
