// The pipes of the emulated signalfd (see emulated_signalfd.c). The program has the read end and we the write end.

import { shared } from "../../base/shared.ts";
import { C } from "../abi/index.ts";
import { linuxOnly } from "../abi/linux.ts";
import { createPipe, hasLostReader, setNonblocking } from "../libc/descriptors.ts";
import { check, errnoOf, libc, osError } from "../libc/index.ts";
import { cString } from "../libc/link.ts";
import { targetOfFd } from "../libc/procfs.ts";
import { startBackgroundThread, trampoline } from "../native/index.ts";

/** By the pipe's name in /proc. A signal that several have in their sets goes to the last of them. */
const pipes = shared("emulated signalfds", new Map<string, { writeFd: number; signals: bigint }>());

export function isEmulatedSignalfd(target: string): boolean {
  return pipes.has(target);
}

function point(writeFd: number, signals: bigint): void {
  trampoline().call.emulate_signalfd(writeFd, cString(`/proc/self/fd/${writeFd}`), signals);
}

/** Lets go of the pipes that the program has closed, and gives their signals to the remaining ones. */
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
  if (!(flags & linuxOnly.SFD_CLOEXEC)) libc.fcntl(readFd, C.F_SETFD, 0);
  pipes.set(targetOfFd(readFd), { writeFd, signals: 0n });
  return readFd;
}

/** Stands in for signalfd(2). */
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
