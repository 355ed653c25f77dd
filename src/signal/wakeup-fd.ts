import { catching, offer } from "../../ffi/index.ts";
import { boolean, descriptor, optionsObject } from "../core/arguments.ts";
import { becomeOwner } from "../core/owner.ts";

const otherVersion = /* @__PURE__ */ offer({ setWakeupFd });

/** Options of {@link setWakeupFd}. */
export interface WakeupFdOptions {
  /** Whether to print a warning on stderr when the file descriptor's buffer is full. Default: true. */
  warnOnFullBuffer?: boolean | undefined;
}

/**
 * Makes sigwire's native handler write the number of each handled signal to `fd`, as one byte. The file descriptor must
 * be non-blocking, and -1 turns this off. Returns the previous file descriptor.
 */
export function setWakeupFd(fd: number, options: WakeupFdOptions = {}): number {
  if (otherVersion.setWakeupFd) return otherVersion.setWakeupFd(fd, options);
  descriptor(fd);
  const { warnOnFullBuffer = true } = optionsObject(options);
  boolean(warnOnFullBuffer, "warnOnFullBuffer");
  becomeOwner("setWakeupFd()");
  return catching.setWakeupFd(fd, warnOnFullBuffer);
}
