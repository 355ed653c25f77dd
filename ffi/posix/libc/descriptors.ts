import { C, isLinux } from "../abi/index.ts";
import { check, libc } from "./index.ts";

type Pair = [number, number];

export function isNonblocking(fd: number): boolean {
  return (check(libc.fcntl(fd, C.F_GETFL, 0), "fcntl", fd) & C.O_NONBLOCK) !== 0;
}

export function setNonblocking(fd: number): void {
  check(libc.fcntl(fd, C.F_SETFL, C.O_NONBLOCK), "fcntl", fd);
}

/** `create` stores two file descriptors. On Linux it also applies the flags, which on macOS are set afterwards. */
function createPair(syscall: string, nonblocking: boolean, create: (fds: Int32Array, flags: number) => number): Pair {
  const fds = new Int32Array(2);
  check(create(fds, isLinux ? C.O_CLOEXEC | (nonblocking ? C.O_NONBLOCK : 0) : 0), syscall);
  for (const fd of isLinux ? [] : fds) {
    check(libc.fcntl(fd, C.F_SETFD, C.FD_CLOEXEC), "fcntl", fd);
    if (nonblocking) setNonblocking(fd);
  }
  return [...fds] as Pair;
}

/** Creates a pipe whose ends are close-on-exec. */
export function createPipe(nonblocking: boolean): Pair {
  return createPair("pipe", nonblocking, (fds, flags) => (isLinux ? libc.pipe2(fds, flags) : libc.pipe(fds)));
}

/** Creates a pair of non-blocking, close-on-exec sockets. */
export function createSocketPair(): Pair {
  return createPair("socketpair", true, (fds, flags) => libc.socketpair(C.AF_UNIX, C.SOCK_STREAM | flags, 0, fds));
}

/** Whether the reading end of the pipe that `fd` writes to has been closed. */
export function hasLostReader(fd: number): boolean {
  const pollfd = new Int32Array([fd, C.POLLOUT]);
  return libc.poll(pollfd, 1n, 0) > 0 && (((pollfd[1] as number) >> 16) & C.POLLERR) !== 0;
}
