// The queue of signals, as sigwire's listeners fill it. A record is one word: a signal's number and its origin.

import { defer } from "../base/clock.ts";
import { os } from "../base/host.ts";
import { createQueue, openQueue, type RingLayout, type RingSystem } from "../base/ring.ts";
import { has } from "../base/sets.ts";
import { shared } from "../base/shared.ts";
import type { Queue } from "../interface/queue.ts";
import type { SignalBits, SignalInfo } from "../interface/values.ts";
import { nameOf } from "../runtimes/signal-names.ts";
import { takeFormerAction } from "./former-action.ts";
import { noteSignal } from "./grace.ts";
import { othersListen } from "./listening.ts";

const WORD = { due: 0, head: 1, tail: 2, stop: 3, ring: 4 } as const;
const LIMIT = { QUEUE_LIMIT: 4096, QUEUE_SHARE: 32, RING_SIZE: 8192 } as const;

const SIGNUM_MASK = 0xff;
/** The program has raised or emitted the signal, or has sent it to itself with `kill`. */
const RAISED = 0x100;
const KILLED = 0x200;
/** The signal does not get its former action if its last subscriber goes away. */
const SETTLED = 0x400;

const ORIGINS = { runtime: 0, raise: RAISED, emit: RAISED | SETTLED, kill: KILLED } as const;

const state = shared("portable.queue", {
  words: new Int32Array(0),
  flags: new Map<Int32Array, SignalBits>(),
  isWaking: false,
  lent: 0n,
  onWake: (): void => {},
});

export function startQueue(onWake: () => void): void {
  state.words = new Int32Array(WORD.ring + LIMIT.RING_SIZE);
  state.onWake = onWake;
  openQueue(state.words);
}

function wake(): void {
  state.words[WORD.due] = 1;
  if (state.isWaking) return;
  state.isWaking = true;
  defer(() => {
    state.isWaking = false;
    state.onWake();
  });
}

function slotOf(position: number): number {
  return WORD.ring + (position & (LIMIT.RING_SIZE - 1));
}

function isFullFor(signum: number): boolean {
  const start = queue.start();
  const length = (queue.end() - start) | 0;
  if (length < LIMIT.QUEUE_LIMIT) return false;
  let count = 0;
  for (let index = 0; index < length; index++) {
    if (((state.words[slotOf(start + index)] as number) & SIGNUM_MASK) === signum) count++;
  }
  return count >= LIMIT.QUEUE_SHARE;
}

/** Does what the native signal handler would do for a handled signal. */
export function record(signum: number, origin: keyof typeof ORIGINS): void {
  if (!has(state.lent, signum)) {
    for (const [word, signals] of state.flags) if (has(signals, signum)) Atomics.store(word, 0, signum);
    noteSignal(signum, origin === "runtime");
  }
  if (isFullFor(signum)) return;
  const position = queue.end();
  state.words[slotOf(position)] = signum | ORIGINS[origin] | (othersListen(signum) ? SETTLED : 0);
  state.words[WORD.head] = position + 1;
  wake();
}

export function setLent(signals: SignalBits): void {
  state.lent = signals;
}

export function watchWord(signals: SignalBits, word: Int32Array): () => void {
  state.flags.set(word, signals);
  return () => void state.flags.delete(word);
}

/** A listener learns nothing but the signal's name. Where the cause is known anyway, it gets Linux's code. */
function decode(words: Int32Array, at: number): SignalInfo {
  const record = words[at] as number;
  const signum = record & SIGNUM_MASK;
  const name = nameOf(signum);
  if (record & RAISED) return { signum, name, code: -6, cause: "SI_TKILL", errno: 0, pid: process.pid };
  if (record & KILLED) return { signum, name, code: 0, cause: "SI_USER", errno: 0, pid: process.pid };
  // On Windows, only the console sends signals.
  if (os === "win32") return { signum, name, code: 0x80, cause: "SI_KERNEL", errno: 0 };
  return { signum, name, code: 0, cause: "UNKNOWN", errno: 0 };
}

const system: RingSystem = {
  decode,
  onTake() {},
  sendBack(words, at) {
    const record = words[at] as number;
    if (!(record & SETTLED)) takeFormerAction(record & SIGNUM_MASK);
  },
  finishRound() {},
  hasBacklog: () => false,
  wake,
  inject: (signum) => record(signum, "emit"),
};

const layout: RingLayout = { WORD, LIMIT, stopWord: WORD.stop, wordsPerRecord: 1 };

export const queue: Queue = /* @__PURE__ */ createQueue(layout, system);
