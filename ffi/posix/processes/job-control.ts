// Helpers for job control. The parent shell only watches this process, so this process stops when its child does. A
// child such as a shell also moves to a process group of its own and takes the terminal. The parent shell only gives
// the terminal to this process's group, so it has to be passed on.

import { isBefore } from "../../base/ring.ts";
import { has, setOf } from "../../base/sets.ts";
import { C } from "../abi/index.ts";
import { signals } from "../abi/signals.ts";
import { lackedDescriptor, libc } from "../libc/index.ts";
import { cString } from "../libc/link.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { queue } from "../signals/queue.ts";
import { BOTH, calls } from "./calls.ts";

function withTerminal<Result>(use: (fd: number) => Result): Result | undefined {
  const fd = libc.open(cString("/dev/tty"), C.O_RDONLY | C.O_NONBLOCK | C.O_CLOEXEC, 0);
  if (fd < 0) {
    // tcgetpgrp only succeeds for a descriptor of the controlling terminal.
    const standard = lackedDescriptor() ? [0, 1, 2].find((other) => libc.tcgetpgrp(other) !== -1) : undefined;
    return standard === undefined ? undefined : use(standard);
  }
  const result = use(fd);
  libc.close(fd);
  return result;
}

/** Returns the foreground process group of the controlling terminal, or undefined if there is no terminal. */
export function foregroundGroup(): number | undefined {
  return withTerminal(libc.tcgetpgrp);
}

/** Makes `to` the terminal's foreground process group, if that is currently `from`. */
export function passTerminal(from: number, to: number): void {
  if (from === to) return;
  withTerminal((fd) => {
    // Unless SIGTTOU is blocked, tcsetpgrp stops a process that is in the background.
    const ttou = setOf([signals.SIGTTOU]);
    const mask = changeThreadMask(C.SIG_BLOCK, ttou);
    if (libc.tcgetpgrp(fd) === from) calls.tcsetpgrp(fd, to);
    changeThreadMask(C.SIG_UNBLOCK, ~mask & ttou);
  });
}

/** Only a file or a terminal as stdout rules out a later stage of a pipeline, which may change the mode, as a pager does. */
function mayFeedPipeline(): boolean {
  const isSeekable = BigInt.asIntN(64, calls.lseek(1, 0n, BOTH.SEEK_CUR)) >= 0n;
  return !isSeekable && libc.tcgetattr(1, new Int32Array(32)) !== 0;
}

/** Returns a function that gives the terminal its present mode back. In the background, the mode is another job's. */
export function saveTerminalMode(): () => void {
  const mode = new Int32Array(32);
  const isOurs = (fd: number): boolean => libc.tcgetpgrp(fd) === libc.getpgrp();
  const isSaved = withTerminal((fd) => isOurs(fd) && !mayFeedPipeline() && libc.tcgetattr(fd, mode) === 0);
  return () => void (isSaved && withTerminal((fd) => isOurs(fd) && libc.tcsetattr(fd, C.TCSANOW, mode)));
}

/** Whether one of the signals is still in the queue, and so arrived after the one that is being handled. */
export function isQueued(wanted: bigint): boolean {
  if (wanted === 0n) return false;
  for (let position = queue.start(); isBefore(position, queue.end()); position++) {
    if (has(wanted, queue.peek(position).signum)) return true;
  }
  return false;
}
