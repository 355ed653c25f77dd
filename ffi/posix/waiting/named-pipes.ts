// On macOS, poll reports a named pipe only while it contains data, and never reports end-of-file. select does, but a
// signal that arrives just before the call cannot cancel it. So poll sleeps for short periods, and after each one
// select checks the file descriptors without blocking.

import type { MustNotSleep } from "../../interface/waiting.ts";
import { C, isLinux } from "../abi/index.ts";
import { libc } from "../libc/index.ts";
import { tryPoll } from "./abortable-calls.ts";

const LOOK_EVERY_MS = 50;

/** Returns those of `fds` that select(2) reports as readable now. All of them must be open. */
function readableNow(fds: number[]): number[] {
  const count = fds.reduce((highest, fd) => Math.max(highest, fd)) + 1;
  const bits = new Int32Array(2 * Math.ceil(count / 64));
  for (const fd of fds) bits[fd >> 5] = (bits[fd >> 5] as number) | (1 << fd);
  const select = isLinux ? libc.select : libc.select$DARWIN_EXTSN;
  if (select(count, bits, null, null, new BigInt64Array(2)) <= 0) return [];
  return fds.filter((fd) => (bits[fd >> 5] as number) & (1 << fd));
}

/** Works like `tryPoll`, and like it may return early with no events. */
export function tryPollWithNamedPipes(
  wanted: ReadonlyMap<number, number>,
  timeoutMs: number,
  mustNotSleep: MustNotSleep,
): Map<number, number> {
  const readFds = [...wanted].filter(([, events]) => events & C.POLLIN).map(([fd]) => fd);
  if (readFds.length === 0) return tryPoll(wanted, timeoutMs, mustNotSleep);
  const happened = tryPoll(wanted, Math.min(timeoutMs, LOOK_EVERY_MS), mustNotSleep);
  for (const fd of readableNow(readFds)) happened.set(fd, (happened.get(fd) ?? 0) | C.POLLIN);
  return happened;
}
