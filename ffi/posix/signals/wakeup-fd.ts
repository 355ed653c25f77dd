import { shared } from "../../base/shared.ts";
import { WORD } from "../../trampoline/layout.ts";
import { isNonblocking } from "../libc/descriptors.ts";
import { errnoOf, osError } from "../libc/index.ts";
import { trampoline } from "../native/index.ts";

const state = shared("wakeup fd", { warnOnFullBuffer: true });

export function setWakeupFd(fd: number, warnOnFullBuffer: boolean): number {
  if (fd !== -1 && !isNonblocking(fd)) {
    throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
  }
  const { words, call } = trampoline();
  state.warnOnFullBuffer = warnOnFullBuffer;
  const previous = Atomics.exchange(words, WORD.wakeup_fd, fd);
  // After the barrier no handler can still be writing to the previous file descriptor, so the caller may close it.
  call.barrier();
  return previous;
}

/** Reports the write that failed in the trampoline. */
export function warnAboutWakeupFd(): void {
  const errno = Atomics.exchange(trampoline().words, WORD.wakeup_errno, 0);
  if (errno === errnoOf("EAGAIN") && !state.warnOnFullBuffer) return;
  console.error(`sigwire: could not write to the wakeup fd: ${osError(errno, "write").message}`);
}
