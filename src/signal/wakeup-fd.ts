import { catching } from "../../ffi/index.ts";
import { boolean, descriptor, optionsObject } from "../core/arguments.ts";
import { becomeOwner } from "../core/owner.ts";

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
  return catching.setWakeupFd(fd, warnOnFullBuffer);
}
