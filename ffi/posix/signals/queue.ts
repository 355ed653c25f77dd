// The reading end of the trampoline's ring.
import { shared } from "../../base/shared.ts";
import type { Queue } from "../../door/queue.ts";
import type { SignalInfo } from "../../door/values.ts";
import { trampoline } from "../../trampoline/index.ts";
import { LIMIT, SIZE, WORD } from "../../trampoline/layout.ts";
import { catchUpOnRealtime } from "../threads/kernel-masks.ts";
import { ringDoorbell } from "./doorbell.ts";
import { decodeInfo, SIGINFO } from "./info.ts";
import { warnAboutWakeupFd } from "./wakeup-fd.ts";

const { due: DUE, head: HEAD, tail: TAIL, taken: TAKEN, ring: RING } = WORD;
const RECORD_WORDS = SIZE.record / 4;
const LAST_SLOT = LIMIT.RING_SIZE - 1;

const state = shared("queue", {
  /** The trampoline's memory once this thread reads the ring. Until then nothing is ever due. */
  words: new Int32Array(RING) as Int32Array,
  /** For each signal, the position before which its records are dealt with. */
  settledUntil: [] as number[],
});

/** Makes the calling thread the reader of the ring in `words`, the trampoline's memory. */
export function openQueue(words: Int32Array): void {
  state.words = words;
}

function recordAt(position: number): number {
  return RING + (position & LAST_SLOT) * RECORD_WORDS;
}

/** Clear, then look: the handler adds its record before it sets the flag. */
function refreshDue(): void {
  const { words } = state;
  Atomics.store(words, DUE, 0);
  if (Atomics.load(words, HEAD) !== words[TAIL]) Atomics.store(words, DUE, 1);
}

function take(): SignalInfo {
  const { words } = state;
  const position = words[TAIL] as number;
  const info = decodeInfo(words, recordAt(position), SIGINFO);
  words[TAKEN + info.signum] = (words[TAKEN + info.signum] as number) + 1;
  Atomics.store(words, TAIL, position + 1);
  refreshDue();
  return info;
}

function finishRound(ranHandlers: boolean): void {
  const { words } = state;
  if (ranHandlers && words[WORD.paused_workers] !== 0) trampoline().call.wake_paused_workers();
  if (words[WORD.wakeup_errno] !== 0) warnAboutWakeupFd();
  if (words[WORD.backlog] !== 0) trampoline().call.release();
}

function end(): number {
  return Atomics.load(state.words, HEAD);
}

export const queue: Queue = {
  limits: { total: LIMIT.QUEUE_LIMIT, perSignal: LIMIT.QUEUE_SHARE },
  isDue: () => Atomics.load(state.words, DUE) !== 0,
  isBeingStopped: () => Atomics.load(state.words, WORD.stop_requested) !== 0,
  start: () => state.words[TAIL] as number,
  end,
  peek: (position) => decodeInfo(state.words, recordAt(position), SIGINFO),
  take,
  refreshDue,
  markDue: () => void Atomics.store(state.words, DUE, 1),
  wake: ringDoorbell,
  finishRound,
  hasBacklog() {
    catchUpOnRealtime();
    return state.words[WORD.backlog] !== 0;
  },
  inject: (signum) => trampoline().call.inject(signum),
  sendBack(position) {
    trampoline().call.send_back(state.words.slice(recordAt(position), recordAt(position) + RECORD_WORDS));
  },
  settle(signum) {
    state.settledUntil[signum] = end();
  },
  isSettled: (signum, position) => ((position - (state.settledUntil[signum] ?? position)) | 0) < 0,
};
