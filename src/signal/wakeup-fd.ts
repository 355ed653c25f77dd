import { isNonblocking } from "../../ffi/posix/libc/descriptors.ts";
import { trampoline } from "../../ffi/trampoline/index.ts";
import { WORD } from "../../ffi/trampoline/layout.ts";
import { boolean, descriptor, optionsObject } from "../core/arguments.ts";
import { becomeOwner } from "../core/owner.ts";
import { state } from "../core/subscribers.ts";

/** Options of {@link setWakeupFd}. */
export interface WakeupFdOptions {
  /** Whether a full descriptor is worth a warning on stderr. Default: true. */
  warnOnFullBuffer?: boolean | undefined;
}

/**
 * Has the native handler write the number of each handled signal to `fd`, as one byte. The descriptor
 * must be non-blocking; -1 turns this off. Returns the previous one.
 */
export function setWakeupFd(fd: number, options: WakeupFdOptions = {}): number {
  descriptor(fd);
  const { warnOnFullBuffer = true } = optionsObject(options);
  boolean(warnOnFullBuffer, "warnOnFullBuffer");
  becomeOwner("setWakeupFd()");
  if (fd !== -1 && !isNonblocking(fd)) {
    throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
  }
  const { words, call } = trampoline();
  state.warnOnFullBuffer = warnOnFullBuffer;
  const previous = Atomics.exchange(words, WORD.wakeup_fd, fd);
  // So that the caller may close the previous one.
  call.barrier();
  return previous;
}
