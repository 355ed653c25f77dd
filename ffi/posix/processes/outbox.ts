import { startTimer } from "../../base/clock.ts";
import { errno, errnoOf, libc } from "../libc/index.ts";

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

  function flush(): void {
    const refused = waiting.findIndex(
      ([signum, value]) => libc.sigqueue(pid, signum, BigInt(value >>> 0)) !== 0 && errno() === errnoOf("EAGAIN"),
    );
    waiting.splice(0, refused < 0 ? waiting.length : refused);
    cancelRetry = refused < 0 ? undefined : startTimer(flush, RETRY_MS);
  }

  return {
    send(signum, value) {
      if (value === undefined) libc.kill(pid, signum);
      else if (waiting.push([signum, value]) === 1) flush();
    },
    close: () => cancelRetry?.(),
  };
}
