// The queue of signals, as the DLL fills it. A record is one word: a signal's number and the flags in `RECORD`.

import { createQueue, type RingLayout, type RingSystem } from "../base/ring.ts";
import { shared } from "../base/shared.ts";
import type { Queue } from "../interface/queue.ts";
import type { SignalInfo } from "../interface/values.ts";
import { dll, LIMIT, RECORD, WORD } from "./dll.ts";
import { facts } from "./facts.ts";
import { giveFormerAction, shareLater } from "./sharing.ts";
import { warnAboutWakeupSocket } from "./sockets.ts";

const state = shared("windows.queue", {
  /** Keeps the record that was taken last from going to the runtime's listeners. */
  cancelSharing: (): void => {},
});

/** Decodes a record. Windows reports no sender, so this uses Linux's codes for terminal signals and raised signals. */
export function infoOf(record: number): SignalInfo {
  const signum = record & RECORD.SIGNUM_MASK;
  const name = facts.nameOf(signum);
  if (!(record & RECORD.RAISED)) return { signum, name, code: 0x80, cause: "SI_KERNEL", errno: 0 };
  return { signum, name, code: -6, cause: "SI_TKILL", errno: 0, pid: process.pid };
}

const system: RingSystem = {
  decode: (words, at) => infoOf(words[at] as number),
  onTake(words, at) {
    const record = words[at] as number;
    state.cancelSharing = record & RECORD.EMITTED ? () => {} : shareLater(record & RECORD.SIGNUM_MASK);
  },
  sendBack(words, at) {
    const record = words[at] as number;
    state.cancelSharing();
    if (!(record & RECORD.EMITTED)) giveFormerAction(record & RECORD.SIGNUM_MASK);
  },
  finishRound(words, ranHandlers) {
    if (ranHandlers && words[WORD.pausers] !== 0) dll.wake_pausers();
    if (words[WORD.wakeup_error] !== 0) warnAboutWakeupSocket();
  },
  hasBacklog: () => false,
  wake: () => dll.wake(),
  inject: (signum) => void dll.raise(signum | RECORD.RAISED | RECORD.EMITTED),
};

const layout: RingLayout = { WORD, LIMIT, stopWord: WORD.stopped_by, wordsPerRecord: 1 };

export const queue: Queue = /* @__PURE__ */ createQueue(layout, system);
