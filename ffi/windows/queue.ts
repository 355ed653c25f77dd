// The reading end of the DLL's ring.
import { shared } from "../base/shared.ts";
import type { Queue } from "../door/queue.ts";
import type { SignalInfo } from "../door/values.ts";
import { dll, LIMIT, RECORD, WORD, words } from "./dll.ts";
import { facts } from "./facts.ts";
import { giveFormerAction, shareLater } from "./sharing.ts";
import { warnAboutWakeupSocket } from "./sockets.ts";

const state = shared("windows.queue", {
  /** The DLL's memory once this thread reads the ring. Until then nothing is ever due. */
  words: new Int32Array(WORD.ring) as Int32Array,
  /** For each signal, the position before which its records are dealt with. */
  settledUntil: [] as number[],
  /** Keeps the record that was taken last from going to the runtime's listeners. */
  cancelSharing: (): void => {},
});

/** Makes the calling thread the ring's reader. */
export function openQueue(): void {
  state.words = words();
}

/** Windows tells nothing of a sender. The codes are Linux's for a raised signal and one from the terminal. */
export function infoOf(record: number): SignalInfo {
  const signum = record & RECORD.SIGNUM_MASK;
  const name = facts.nameOf(signum);
  if (!(record & RECORD.RAISED)) return { signum, name, code: 0x80, cause: "SI_KERNEL", errno: 0 };
  return { signum, name, code: -6, cause: "SI_TKILL", errno: 0, pid: process.pid };
}

function recordAt(position: number): number {
  return state.words[WORD.ring + (position & (LIMIT.RING_SIZE - 1))] as number;
}

function start(): number {
  return state.words[WORD.tail] as number;
}

function end(): number {
  return Atomics.load(state.words, WORD.head);
}

/** Clear, then look: the handler adds its record before it sets the flag. */
function refreshDue(): void {
  Atomics.store(state.words, WORD.due, 0);
  if (end() !== start()) Atomics.store(state.words, WORD.due, 1);
}

function take(): SignalInfo {
  const record = recordAt(start());
  Atomics.add(state.words, WORD.tail, 1);
  refreshDue();
  state.cancelSharing = record & RECORD.EMITTED ? () => {} : shareLater(record & RECORD.SIGNUM_MASK);
  return infoOf(record);
}

export const queue: Queue = {
  limits: { total: LIMIT.QUEUE_LIMIT, perSignal: LIMIT.QUEUE_SHARE },
  isDue: () => Atomics.load(state.words, WORD.due) !== 0,
  isBeingStopped: () => Atomics.load(state.words, WORD.stopped_by) !== 0,
  start,
  end,
  peek: (position) => infoOf(recordAt(position)),
  take,
  refreshDue,
  markDue: () => void Atomics.store(state.words, WORD.due, 1),
  wake: () => dll.ring(),
  finishRound(ranHandlers) {
    if (ranHandlers && state.words[WORD.pausers] !== 0) dll.wake_pausers();
    if (state.words[WORD.wakeup_error] !== 0) warnAboutWakeupSocket();
  },
  hasBacklog: () => false,
  inject: (signum) => void dll.raise(signum | RECORD.RAISED | RECORD.EMITTED),
  sendBack(position) {
    const record = recordAt(position);
    state.cancelSharing();
    if (!(record & RECORD.EMITTED)) giveFormerAction(record & RECORD.SIGNUM_MASK);
  },
  settle(signum) {
    state.settledUntil[signum] = end();
  },
  isSettled: (signum, position) => ((position - (state.settledUntil[signum] ?? position)) | 0) < 0,
};
