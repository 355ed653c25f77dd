import { catching, io, messages, offer, requireFeature } from "../../ffi/index.ts";
import { descriptor, integer } from "../core/arguments.ts";
import { blockable } from "../core/blocked.ts";
import { SFD_CLOEXEC, SFD_NONBLOCK } from "../core/constants.ts";
import { toSet } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";
import { untilDone } from "./sleeping.ts";

const otherVersion = /* @__PURE__ */ offer({ signalfd, readSignalfd });

/**
 * Returns a file descriptor from which blocked `signals` can be read as Linux's 128-byte records. An `fd` of -1 creates
 * a descriptor, and passing an existing signalfd replaces its set of signals. Linux only.
 *
 * @example
 * ```ts
 * import { raiseSignal, readSignalfd, SFD_CLOEXEC, SIG_BLOCK, signalfd, sigprocmask } from "sigwire";
 * sigprocmask(SIG_BLOCK, "SIGHUP");
 * const fd = signalfd(-1, "SIGHUP", SFD_CLOEXEC);
 * raiseSignal("SIGHUP");
 * readSignalfd(fd); // [{ name: "SIGHUP", ... }]
 * ```
 */
export function signalfd(fd: number, signals: SignalSet, flags = 0): number {
  if (otherVersion.signalfd) return otherVersion.signalfd(fd, signals, flags);
  requireFeature("signalfd");
  descriptor(fd);
  const set = blockable(toSet(signals));
  integer(flags, "The flags");
  if (flags & ~(SFD_CLOEXEC | SFD_NONBLOCK)) throw messages.error("EINVAL", "signalfd", `flags=${flags}`);
  if (io.signalfdNeedsMainThread || catching.isMainThread()) becomeOwner("signalfd()");
  return io.signalfd(fd, set, flags);
}

/**
 * Reads up to 512 pending signals from a {@link signalfd}. If none is pending, it waits for one, or returns an empty
 * array if the descriptor is non-blocking. This call is a safe point.
 */
export function readSignalfd(fd: number): SignalInfo[] {
  if (otherVersion.readSignalfd) return otherVersion.readSignalfd(fd);
  requireFeature("signalfd");
  io.requireSignalfd(descriptor(fd));
  return untilDone("read", "io", (mustNotSleep) => io.readSignalfd(fd, mustNotSleep));
}
