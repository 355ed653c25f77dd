import { startTimer } from "../../base/clock.ts";
import { exiting } from "../../runtimes/lifecycle/exiting.ts";
import { nameOf } from "../abi/signals.ts";
import { errnoOf, lastError, libc } from "../libc/index.ts";
import { errno } from "../libc/link.ts";

export interface Outbox {
  /** With a `value`, the signal is sent by `sigqueue`. */
  send(signum: number, value: number | undefined): void;
  close(): void;
}

const RETRY_MS = 5;

/** Sends signals to a child. While the kernel's queue is full, signals that carry a value are retried in order. */
export function createOutbox(pid: number): Outbox {
  const waiting: [signum: number, value: number][] = [];
  let cancelRetry: (() => void) | undefined;

  /** A child that has changed its user may refuse signals. No caller could catch an error, so it is printed. */
  function report(syscall: string, signum: number): void {
    const { message } = lastError(syscall, pid);
    exiting.printError(`sigwire: could not send ${nameOf(signum)} to the child: ${message}`);
  }

  function hasToWait([signum, value]: [number, number]): boolean {
    if (libc.sigqueue(pid, signum, BigInt(value >>> 0)) === 0) return false;
    if (errno() === errnoOf("EAGAIN")) return true;
    report("sigqueue", signum);
    return false;
  }

  function flush(): void {
    const refused = waiting.findIndex(hasToWait);
    waiting.splice(0, refused < 0 ? waiting.length : refused);
    cancelRetry = refused < 0 ? undefined : startTimer(flush, RETRY_MS);
  }

  return {
    send(signum, value) {
      if (value !== undefined) {
        if (waiting.push([signum, value]) === 1) flush();
      } else if (libc.kill(pid, signum) !== 0 && errno() !== errnoOf("ESRCH")) report("kill", signum);
    },
    close: () => cancelRetry?.(),
  };
}
