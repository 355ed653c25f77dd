import type { Io, MustNotSleep, Ready } from "../../interface/waiting.ts";
import { C, isLinux } from "../abi/index.ts";
import { createPipe } from "../libc/descriptors.ts";
import { check, errnoOf, libc, osError } from "../libc/index.ts";
import { cString } from "../libc/link.ts";
import { adoptDescriptor, closeIfAdopted } from "../libc/node-fs.ts";
import { tryOpen, tryPoll, tryTransfer } from "./abortable-calls.ts";
import { sweepEmulatedSignalfds } from "./emulated-signalfd.ts";
import { tryPollWithNamedPipes } from "./named-pipes.ts";
import { isEmulated, readSignalfd, requireSignalfd, signalfd } from "./signalfd.ts";

function open(path: string, flags: number, mode: number, mustNotSleep: MustNotSleep): number | undefined {
  const subject = JSON.stringify(path);
  if (path === "") throw osError(errnoOf("ENOENT"), "open", subject);
  const fd = tryOpen(cString(path), flags | C.O_CLOEXEC, mode, mustNotSleep, subject);
  return fd === undefined ? undefined : adoptDescriptor(fd);
}

function select(readFds: number[], writeFds: number[], timeoutMs: number, mustNotSleep: MustNotSleep): Ready {
  const wanted = new Map<number, number>(readFds.map((fd) => [fd, C.POLLIN]));
  for (const fd of writeFds) wanted.set(fd, (wanted.get(fd) ?? 0) | C.POLLOUT);
  const happened = (isLinux ? tryPoll : tryPollWithNamedPipes)(wanted, timeoutMs, mustNotSleep);
  const ready = (fds: number[], event: number): number[] =>
    fds.filter((fd) => (happened.get(fd) ?? 0) & (event | C.POLLHUP | C.POLLERR));
  return { readable: ready(readFds, C.POLLIN), writable: ready(writeFds, C.POLLOUT) };
}

export const io: Io = {
  open,
  read: (fd, buffer, mustNotSleep) => tryTransfer("read", fd, buffer, mustNotSleep),
  write: (fd, bytes, mustNotSleep) => tryTransfer("write", fd, bytes, mustNotSleep),
  select,
  pipe(nonblocking) {
    const [readFd, writeFd] = createPipe(nonblocking);
    return [adoptDescriptor(readFd), adoptDescriptor(writeFd)];
  },
  mkfifo: (path, mode) => void check(libc.mkfifo(cString(path), mode), "mkfifo", JSON.stringify(path)),
  close(fd) {
    const isClosed = closeIfAdopted(fd);
    if (!isClosed) check(libc.close(fd), "close", fd);
    sweepEmulatedSignalfds();
  },
  signalfdNeedsMainThread: isEmulated,
  signalfd,
  requireSignalfd,
  readSignalfd,
};
