// Manages the pipes behind the emulated signalfd (see ffi/trampoline/posix/linux/emulated_signalfd.c). The program has
// the read end of each pipe, and sigwire has the write end.

import { shared } from "../../base/shared.ts";
import { C } from "../abi/index.ts";
import { linuxOnly } from "../abi/linux.ts";
import { createPipe, hasLostReader, setNonblocking } from "../libc/descriptors.ts";
import { check, errnoOf, libc, osError } from "../libc/index.ts";
import { cString } from "../libc/link.ts";
import { targetOfFd } from "../libc/procfs.ts";
import { startBackgroundThread, trampoline } from "../native/index.ts";

/** The pipes, by their names in /proc. A signal that is in the sets of several pipes goes to the last of them. */
const pipes = shared("emulated signalfds", new Map<string, { writeFd: number; signals: bigint }>());

export function isEmulatedSignalfd(target: string): boolean {
  return pipes.has(target);
}

function point(writeFd: number, signals: bigint): void {
  trampoline().call.emulate_signalfd(writeFd, cString(`/proc/self/fd/${writeFd}`), signals);
}

/** Releases the pipes that the program has closed, and assigns their signals to any remaining pipes that want them. */
export function sweepEmulatedSignalfds(): void {
  for (const [target, { writeFd }] of pipes) {
    if (!hasLostReader(writeFd)) continue;
    point(writeFd, 0n);
    libc.close(writeFd);
    pipes.delete(target);
  }
  for (const { writeFd, signals } of pipes.values()) point(writeFd, signals);
}

function createSignalfdPipe(flags: number): number {
  startBackgroundThread();
  const [readFd, writeFd] = createPipe(false);
  setNonblocking(writeFd);
  if (flags & linuxOnly.SFD_NONBLOCK) setNonblocking(readFd);
  if (!(flags & linuxOnly.SFD_CLOEXEC)) check(libc.fcntl(readFd, C.F_SETFD, 0), "fcntl", readFd);
  pipes.set(targetOfFd(readFd), { writeFd, signals: 0n });
  return readFd;
}

/** Emulates signalfd(2). */
export function emulateSignalfd(fd: number, signals: bigint, flags: number): number {
  if (fd !== -1) check(libc.fcntl(fd, C.F_GETFD, 0), "signalfd", fd);
  const readFd = fd === -1 ? createSignalfdPipe(flags) : fd;
  const target = targetOfFd(readFd);
  const pipe = pipes.get(target);
  if (!pipe) throw osError(errnoOf("EINVAL"), "signalfd", fd);
  pipes.delete(target);
  pipes.set(target, { ...pipe, signals });
  sweepEmulatedSignalfds();
  return readFd;
}
