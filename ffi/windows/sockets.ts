// Implements the calls on file descriptors. On Windows they take sockets, like Python's `select` and `set_wakeup_fd`.

import { shared } from "../base/shared.ts";
import type { Io, MustNotSleep, Ready } from "../interface/waiting.ts";
import { dll, WORD, words } from "./dll.ts";
import { osError, windowsError } from "./errors.ts";
import { refuse, unsupported } from "./facts.ts";
import { waiting } from "./waiting.ts";

const POLL = { IN: 0x100, OUT: 0x10 } as const;
const WSAEWOULDBLOCK = 10035;
/** Only a socket can wake WSAPoll, so a wait checks for signals at this interval. */
const SLICE_MS = 20;
/** A blocking `send` only returns once everything is sent. This many bytes fit when the socket is reported writable. */
const MAX_SEND = 4096;

const state = shared("windows.sockets", {
  /** Whether each socket from `pipe` is non-blocking. Windows has no call that reports this. */
  isNonblocking: new Map<number, boolean>(),
  warnOnFullBuffer: true,
});

function checked(result: number, syscall: string, subject?: unknown): number {
  if (result < 0) throw windowsError(-result, syscall, subject);
  return result;
}

function select(readFds: number[], writeFds: number[], timeoutMs: number, mustNotSleep: MustNotSleep): Ready {
  const fds = [...readFds, ...writeFds];
  if (fds.length === 0) {
    waiting.sleep(timeoutMs, mustNotSleep);
    return { readable: [], writable: [] };
  }
  for (const fd of fds) checked(dll.check_socket(fd), "select", fd);
  // Each WSAPOLLFD is four words. The third has the requested events in its low half and the results in its high half.
  const polled = new Int32Array(fds.flatMap((fd, index) => [fd, 0, index < readFds.length ? POLL.IN : POLL.OUT, 0]));
  const ms = mustNotSleep() ? 0 : Math.ceil(Math.min(Math.max(timeoutMs, 0), SLICE_MS));
  checked(dll.poll(polled, fds.length, ms), "select");
  const isReady = (index: number): boolean => (polled[index * 4 + 2] as number) >>> 16 !== 0;
  return {
    readable: readFds.filter((_, index) => isReady(index)),
    writable: writeFds.filter((_, index) => isReady(readFds.length + index)),
  };
}

function transfer(
  syscall: "read" | "write",
  fd: number,
  bytes: ArrayBufferView,
  mustNotSleep: MustNotSleep,
): number | undefined {
  checked(dll.check_socket(fd), syscall, fd);
  if (bytes.byteLength === 0) return 0;
  const isRead = syscall === "read";
  if (!state.isNonblocking.get(fd)) {
    const { readable, writable } = select(isRead ? [fd] : [], isRead ? [] : [fd], SLICE_MS, mustNotSleep);
    if (readable.length + writable.length === 0) return undefined;
  }
  const length = Math.min(bytes.byteLength, isRead ? 0x7fffffff : MAX_SEND);
  return checked((isRead ? dll.receive : dll.send)(fd, bytes, length), syscall, fd);
}

function pipe(nonblocking: boolean): [readFd: number, writeFd: number] {
  const ends = new Int32Array(2);
  checked(dll.socket_pair(ends, nonblocking ? 1 : 0), "pipe");
  for (const fd of ends) state.isNonblocking.set(fd, nonblocking);
  return [ends[0] as number, ends[1] as number];
}

export const io: Io = {
  open() {
    throw unsupported("open that a signal can end", "node:fs");
  },
  read: (fd, buffer, mustNotSleep) => transfer("read", fd, buffer, mustNotSleep),
  write: (fd, bytes, mustNotSleep) => transfer("write", fd, bytes, mustNotSleep),
  select,
  pipe,
  mkfifo() {
    throw unsupported("FIFOs", "a named pipe from node:net");
  },
  close(fd) {
    checked(dll.check_socket(fd), "close", fd);
    checked(dll.close(fd), "close", fd);
    state.isNonblocking.delete(fd);
  },
  signalfdNeedsMainThread: false,
  signalfd: () => refuse("signalfd"),
  requireSignalfd: () => refuse("signalfd"),
  readSignalfd: () => refuse("signalfd"),
};

export function setWakeupSocket(fd: number, warnOnFullBuffer: boolean): number {
  if (fd !== -1 && dll.check_socket(fd) < 0) {
    throw osError("EBADF", "setWakeupFd", fd, "On Windows the wakeup fd is a socket, such as one from pipe()");
  }
  if (state.isNonblocking.get(fd) === false) {
    throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
  }
  state.warnOnFullBuffer = warnOnFullBuffer;
  return dll.set_wakeup_socket(fd);
}

export function warnAboutWakeupSocket(): void {
  const error = Atomics.exchange(words(), WORD.wakeup_error, 0);
  if (error === WSAEWOULDBLOCK && !state.warnOnFullBuffer) return;
  console.error(`sigwire: could not write to the wakeup fd: ${windowsError(error, "send").message}`);
}
