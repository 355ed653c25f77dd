// The shell only watches us, so we stop when the child does. A child such as a shell also moves to a
// group of its own and takes the terminal, which the shell above gives to our group alone.

import { isBefore } from "../../base/ring.ts";
import { has, setOf } from "../../base/sets.ts";
import { C } from "../abi/index.ts";
import { signals } from "../abi/signals.ts";
import { libc } from "../libc/index.ts";
import { cString } from "../libc/link.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { queue } from "../signals/queue.ts";
import { calls } from "./calls.ts";

function withTerminal<Result>(use: (fd: number) => Result): Result | undefined {
  const fd = libc.open(cString("/dev/tty"), C.O_RDONLY | C.O_NONBLOCK | C.O_CLOEXEC, 0);
  if (fd < 0) return undefined;
  const result = use(fd);
  libc.close(fd);
  return result;
}

/** The group that has our terminal; undefined if we have none. */
export function foregroundGroup(): number | undefined {
  return withTerminal(libc.tcgetpgrp);
}

/** Gives the terminal to the group `to`, if the group `from` has it. */
export function passTerminal(from: number, to: number): void {
  if (from === to) return;
  withTerminal((fd) => {
    // From the background, the call would stop us otherwise.
    const ttou = setOf([signals.SIGTTOU]);
    const mask = changeThreadMask(C.SIG_BLOCK, ttou);
    if (libc.tcgetpgrp(fd) === from) calls.tcsetpgrp(fd, to);
    changeThreadMask(C.SIG_UNBLOCK, ~mask & ttou);
  });
}

/** Whether one of the signals waits for its handlers, and so has come after the one that is being handled. */
export function isQueued(wanted: bigint): boolean {
  if (wanted === 0n) return false;
  for (let position = queue.start(); isBefore(position, queue.end()); position++) {
    if (has(wanted, queue.peek(position).signum)) return true;
  }
  return false;
}
