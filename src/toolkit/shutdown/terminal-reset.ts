// This file gives the back end the `terminalReset` texts of the cleanups that have yet to run.
import { ending, shared } from "../../../ffi/index.ts";
import { string } from "../../core/arguments.ts";
import { once } from "../../core/once.ts";

/** The back end has room for this many bytes. */
const MAX_BYTES = 4096;

/** For each text, the number of cleanups that have it. The oldest text is first. */
const users = shared("shutdown.terminal resets", new Map<string, number>());

function encode(texts: Iterable<string>): Uint8Array {
  return new TextEncoder().encode([...texts].reverse().join(""));
}

export function checkTerminalReset(value: unknown): string {
  const text = string(value, "terminalReset");
  if (text !== "" && !users.has(text) && encode([...users.keys(), text]).length > MAX_BYTES) {
    throw new RangeError(`The terminalReset texts of all cleanups together can have at most ${MAX_BYTES} bytes.`);
  }
  return text;
}

function count(text: string, step: 1 | -1): void {
  const total = (users.get(text) ?? 0) + step;
  if (total === 0) users.delete(text);
  else users.set(text, total);
  ending.setTerminalReset(encode(users.keys()));
}

/** Returns a function that withdraws the text. */
export function addTerminalReset(text: string): () => void {
  if (text === "") return () => {};
  count(text, 1);
  return once(() => count(text, -1));
}
