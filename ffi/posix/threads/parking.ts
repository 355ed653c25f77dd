// Keeps signals in the kernel's queue while somebody else's code changes their actions, so that none
// meets an action that is only there for an instant.
import { C, isLinux } from "../abi/index.ts";
import { maskOtherThreads } from "./other-threads.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { state } from "../../../src/core/subscribers.ts";

export function syncOtherThreads(): void {
  if (isLinux) maskOtherThreads(state.maskedElsewhere | state.parked);
}

/** Returns the function that lets the signals through again. */
export function park(signals: bigint): () => void {
  const added = signals & ~state.parked;
  const wasOpen = added & ~changeThreadMask(C.SIG_BLOCK, added);
  state.parked |= added;
  syncOtherThreads();
  return () => {
    state.parked &= ~added;
    changeThreadMask(C.SIG_UNBLOCK, wasOpen & ~state.masked);
    syncOtherThreads();
  };
}

export function parked<Result>(signals: bigint, change: () => Result): Result {
  const unpark = park(signals);
  try {
    return change();
  } finally {
    unpark();
  }
}
