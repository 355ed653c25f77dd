// libc for the test process itself, so that the sender of a signal is not the code under test.
import { setImmediate as turn } from "node:timers/promises";
import koffi from "koffi";

const libc = koffi.load(null);
const bound = {};

export function call(declaration, ...args) {
  bound[declaration] ??= libc.func(declaration);
  return bound[declaration](...args);
}

/** Sends the payloads `from` up to `to`, and waits whenever the receiver's queue is full. */
export async function queuePayloads(pid, signum, from, to) {
  for (let value = from; value < to; ) {
    if (call("int sigqueue(int, int, intptr_t)", pid, signum, value) === 0) value++;
    // JavaScript cannot read errno reliably, so a failure counts as a full queue for as long as the receiver is there.
    else if (call("int kill(int, int)", pid, 0) === 0) await turn();
    else throw new Error(`process ${pid} has gone before payload ${value}`);
  }
}

function refusesPidfds() {
  const PIDFD_OPEN = 434;
  const fd = call("long syscall(long, int, int)", PIDFD_OPEN, process.pid, 0);
  if (fd >= 0) call("int close(int)", fd);
  return fd < 0;
}

/** .ci/run runs some test files a second time, under test/native/without-pidfds.c. */
export const lacksPidfds = process.platform !== "linux" || refusesPidfds();
