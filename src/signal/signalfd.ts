import { signalfdSiginfo } from "../../ffi/posix/abi/linux.ts";
import { requireLinux } from "../../ffi/base/errors.ts";
import { shareWithFs } from "../../ffi/runtimes/deno/descriptors.ts";
import { runtime } from "../../ffi/base/host.ts";
import { check, errnoOf, libc, osError } from "../../ffi/posix/libc/index.ts";
import { isMirror, mirrorSignalfd } from "../../ffi/posix/waiting/emulated-signalfd.ts";
import { targetOfFd } from "../../ffi/posix/libc/procfs.ts";
import { toSigset } from "../../ffi/posix/libc/sigset.ts";
import { loadSet, trampoline } from "../../ffi/trampoline/index.ts";
import { tryTransfer } from "../../ffi/posix/waiting/abortable-calls.ts";
import { descriptor, integer } from "../core/arguments.ts";
import { SFD_CLOEXEC, SFD_NONBLOCK } from "../core/constants.ts";
import { decodeInfo, SIGNALFD } from "../../ffi/posix/signals/info.ts";
import { maskable } from "./masks.ts";
import { toSet } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import { reconcile } from "../../ffi/posix/signals/installing.ts";
import { IO, untilDone } from "./sleeping.ts";
import { state } from "../core/subscribers.ts";
import type { SignalInfo, SignalSet } from "../core/types.ts";

/** As many as fill a pipe. */
const RECORDS_PER_READ = 512;
const RECORD_WORDS = signalfdSiginfo.size / 4;

let records: Int32Array | undefined;

/**
 * Returns a descriptor from which blocked `signals` can be read, as Linux's 128-byte records. An `fd` of
 * -1 makes a new one; an earlier one gets the new set. Linux only.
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
  requireLinux("signalfd", "setWakeupFd or stream");
  descriptor(fd);
  const set = maskable(toSet(signals));
  integer(flags, "The flags");
  if (flags & ~(SFD_CLOEXEC | SFD_NONBLOCK)) throw osError(errnoOf("EINVAL"), "signalfd", `flags=${flags}`);
  const isEmulated = runtime === "bun";
  if (isEmulated || trampoline().isMainThread) becomeOwner("signalfd()");
  const before = loadSet("mirrored");
  const result = isEmulated
    ? mirrorSignalfd(fd, set, flags)
    : check(libc.signalfd(fd, toSigset(set), flags), "signalfd", fd);
  if (!trampoline().isMainThread) return result;
  if (!isEmulated) state.polled |= set;
  reconcile((before | set) & (state.explicit | state.sections));
  return fd === -1 ? shareWithFs(result) : result;
}

/**
 * Reads the signals that wait in a {@link signalfd}, up to 512 of them. With none there it waits, and is
 * a safe point meanwhile; on a non-blocking descriptor it returns an empty array.
 */
export function readSignalfd(fd: number): SignalInfo[] {
  requireLinux("signalfd", "setWakeupFd or stream");
  requireSignalfd(descriptor(fd));
  records ??= new Int32Array(RECORDS_PER_READ * RECORD_WORDS);
  const into = records;
  const size = untilDone("read", IO, (missed) => tryTransfer("read", fd, into, missed, 0));
  const infos: SignalInfo[] = [];
  for (let at = 0; at < size / 4; at += RECORD_WORDS) infos.push(decodeInfo(into, at, SIGNALFD));
  return infos;
}

/** Reading anything else would eat its data. A worker cannot know the main thread's pipes. */
function requireSignalfd(fd: number): void {
  const target = targetOfFd(fd);
  if (target === "" || target === "anon_inode:[signalfd]" || isMirror(target)) return;
  if (runtime === "bun" && target.startsWith("pipe:") && !trampoline().isMainThread) return;
  throw osError(errnoOf("EINVAL"), "read", `${fd}, which is not a signalfd`);
}
