// The queue of signals, as the POSIX trampoline fills it. A record is the start of a `siginfo_t`.

import { createQueue, type RingLayout, type RingSystem } from "../../base/ring.ts";
import type { Queue } from "../../interface/queue.ts";
import { LIMIT, SIZE, WORD } from "../../trampoline/layout.ts";
import { trampoline } from "../native/index.ts";
import { decodeInfo, SIGINFO } from "./info.ts";
import { catchUpOnRealtime } from "./kernel-masks.ts";
import { warnAboutWakeupFd } from "./wakeup-fd.ts";

const wordsPerRecord = SIZE.record / 4;

const system: RingSystem = {
  decode: (words, at) => decodeInfo(words, at, SIGINFO),
  onTake(words, at) {
    const counter = WORD.taken + (words[at] as number);
    words[counter] = (words[counter] as number) + 1;
  },
  sendBack: (words, at) => trampoline().call.send_back(words.slice(at, at + wordsPerRecord)),
  finishRound(words, ranHandlers) {
    if (ranHandlers && words[WORD.paused_workers] !== 0) trampoline().call.wake_paused_workers();
    if (words[WORD.wakeup_errno] !== 0) warnAboutWakeupFd();
    if (words[WORD.backlog] !== 0) trampoline().call.release();
  },
  hasBacklog(words) {
    catchUpOnRealtime();
    return words[WORD.backlog] !== 0;
  },
  wake() {
    const { call, words } = trampoline();
    Atomics.store(words, WORD.due, 1);
    call.wake();
  },
  inject: (signum) => trampoline().call.inject(signum),
};

const layout: RingLayout = { WORD, LIMIT, stopWord: WORD.stop_requested, wordsPerRecord };

export const queue: Queue = /* @__PURE__ */ createQueue(layout, system);
