// A flag is a word of JavaScript's memory in which the trampoline stores the number of a signal that arrives.

import { shared } from "../../base/shared.ts";
import { linker } from "../libc/link.ts";
import { allocated, trampoline } from "../native/index.ts";

/** Keeps the words from being collected while native code knows their addresses. */
const watchedWords = shared("flags", new Set<Int32Array>());

export function watchWord(signals: bigint, word: Int32Array): () => void {
  const { call } = trampoline();
  const address = allocated(call.add_flag(linker().ffi.addressOf(word), signals));
  watchedWords.add(word);
  return () => {
    call.remove_flag(address);
    watchedWords.delete(word);
  };
}

/** Call this when the program ends, because the words are freed along with its heap. */
export function dropFlags(): void {
  if (watchedWords.size > 0) trampoline().call.remove_flag(0n);
}
