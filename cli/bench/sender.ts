// This file does the same as bench/sender.c, for a machine that has no C compiler.
import { alarm, kill, SIGUSR2, signal } from "sigwire";
import { read, sleep } from "sigwire/blocking";
import type { Sender } from "./latency.ts";

const PATIENCE_SECONDS = 120;

export function createSender(): Sender {
  const byte = new Uint8Array(1);
  signal("SIGALRM", () => {
    throw new Error(`A receiver did not answer within ${PATIENCE_SECONDS} s.`);
  });
  return ({ pid, replies }, count) => {
    const times: number[] = [];
    alarm(PATIENCE_SECONDS);
    while (times.length < count) {
      // The pause lets the receiver go back to sleep. Its length varies so that it does not fall in step with a busy
      // loop.
      sleep((50 + Math.random() * 100) / 1e6);
      const start = performance.now();
      kill(pid, SIGUSR2);
      if (read(replies, byte) === 0) throw new Error(`The receiver with pid ${pid} has ended.`);
      times.push((performance.now() - start) * 1000);
    }
    alarm(0);
    return times;
  };
}
