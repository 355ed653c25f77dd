// Reads the ring buffer in which the native handler leaves a record for each signal. The handler writes at the head
// and the main thread reads at the tail. Both positions are 32-bit counters that wrap around.

import type { Queue } from "../interface/queue.ts";
import type { SignalInfo } from "../interface/values.ts";
import { shared } from "./shared.ts";

/** The index of the flag "a safe point has work to do". It is the same on every back end. */
const DUE = 0;

/** Where a system's ring buffer lies among the 32-bit words of the memory that native code shares. */
export interface RingLayout {
  /** The indexes of the `DUE` flag, of the two positions, and of the first record. */
  readonly WORD: { readonly due: typeof DUE; readonly head: number; readonly tail: number; readonly ring: number };
  readonly LIMIT: { readonly QUEUE_LIMIT: number; readonly QUEUE_SHARE: number; readonly RING_SIZE: number };
  /** The index of the word that is not 0 while a signal is stopping the running JavaScript. */
  readonly stopWord: number;
  readonly wordsPerRecord: number;
}

/** The part of a queue that depends on the system. `words` is the shared memory, and a record starts at `words[at]`. */
export interface RingSystem extends Pick<Queue, "wake" | "inject"> {
  decode(words: Int32Array, at: number): SignalInfo;
  /** Is called for each record just before it leaves the queue. */
  onTake(words: Int32Array, at: number): void;
  sendBack(words: Int32Array, at: number): void;
  finishRound(words: Int32Array, ranHandlers: boolean): void;
  hasBacklog(words: Int32Array): boolean;
}

/** On every system, the flags and positions lie within this many words from the start. */
const HEADER_WORDS = 32;

const state = shared("queue", {
  /** The shared memory, once this thread is the reader. Until then these are zeros, so no signal is ever waiting. */
  words: new Int32Array(HEADER_WORDS) as Int32Array,
  /** For each signal, the position before which its records must not be passed to another action. */
  settledUntil: [] as number[],
});

/** Makes the calling thread the reader of the ring buffer in `words`. */
export function openQueue(words: Int32Array): void {
  state.words = words;
}

/** This can be asked before a back end has been chosen. */
export function isDue(): boolean {
  return Atomics.load(state.words, DUE) !== 0;
}

/** Positions wrap around, so they are compared by their difference. */
export function isBefore(position: number, other: number): boolean {
  return ((position - other) | 0) < 0;
}

export function createQueue({ WORD, LIMIT, stopWord, wordsPerRecord }: RingLayout, system: RingSystem): Queue {
  const { due, head, tail, ring } = WORD;
  const lastSlot = LIMIT.RING_SIZE - 1;
  const recordAt = (position: number): number => ring + (position & lastSlot) * wordsPerRecord;
  const start = (): number => state.words[tail] as number;
  const end = (): number => Atomics.load(state.words, head);

  // The handler adds its record before it sets the flag. So if the flag is cleared first and the head is read second,
  // a signal that arrives meanwhile is either seen here or sets the flag again.
  function refreshDue(): void {
    Atomics.store(state.words, due, 0);
    if (end() !== start()) Atomics.store(state.words, due, 1);
  }

  function take(): SignalInfo {
    const { words } = state;
    const position = start();
    const at = recordAt(position);
    const info = system.decode(words, at);
    system.onTake(words, at);
    Atomics.store(words, tail, position + 1);
    refreshDue();
    return info;
  }

  return {
    limits: { total: LIMIT.QUEUE_LIMIT, perSignal: LIMIT.QUEUE_SHARE },
    isDue,
    isBeingStopped: () => Atomics.load(state.words, stopWord) !== 0,
    start,
    end,
    peek: (position) => system.decode(state.words, recordAt(position)),
    take,
    refreshDue,
    markDue: () => void Atomics.store(state.words, due, 1),
    wake: system.wake,
    finishRound: (ranHandlers) => system.finishRound(state.words, ranHandlers),
    hasBacklog: () => system.hasBacklog(state.words),
    inject: system.inject,
    sendBack: (position) => system.sendBack(state.words, recordAt(position)),
    settle(signum) {
      state.settledUntil[signum] = end();
    },
    isSettled: (signum, position) => isBefore(position, state.settledUntil[signum] ?? position),
  };
}
