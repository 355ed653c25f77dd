// The runtimes' own synchronous calls retry on EINTR, so no signal can end them. These can be ended.
import { C } from "../../ffi/posix/abi/index.ts";
import { createPipe } from "../../ffi/posix/libc/descriptors.ts";
import { requirePlatform } from "../../ffi/base/errors.ts";
import { closeAny, shareWithFs } from "../../ffi/runtimes/deno/descriptors.ts";
import { check, errnoOf, libc, osError } from "../../ffi/posix/libc/index.ts";
import { cString } from "../../ffi/posix/libc/link.ts";
import { sweepMirrors } from "../../ffi/posix/waiting/emulated-signalfd.ts";
import { tryOpen, tryPoll, tryTransfer } from "../../ffi/posix/waiting/abortable-calls.ts";
import * as valid from "../core/arguments.ts";
import { checkAfter, checkSignals } from "../core/dispatch.ts";
import { deadline, IO, SLEEP, untilDone } from "./sleeping.ts";

/** The descriptors that {@link select} found ready, in the order given. */
export interface Ready {
  /** A read would not wait: there is data, the end of the file, or an error. */
  readable: number[];
  /** A write would not wait. */
  writable: number[];
}

/** Options of {@link pipe}. */
export interface PipeOptions {
  /** Whether both ends fail with EAGAIN instead of waiting. Default: false. */
  nonblocking?: boolean | undefined;
}

const MAX_MODE = 0o7777;

function poll(syscall: string, wanted: Map<number, number>, seconds: number | undefined): Map<number, number> {
  const left = deadline(seconds);
  const happened = untilDone(syscall, SLEEP, (missed) => {
    const events = tryPoll(wanted, left(), missed);
    return events.size > 0 || left() <= 0 ? events : undefined;
  });
  checkSignals();
  return happened;
}

/**
 * Sleeps for `seconds`. Handlers run as their signals come, and the sleep goes on unless one throws.
 *
 * @example
 * ```ts
 * import { sleep } from "sigwire/blocking";
 * sleep(0.01);
 * ```
 */
export function sleep(seconds: number): void {
  poll("sleep", new Map(), valid.seconds(seconds, "The time"));
}

/**
 * Opens a file, with flags as in `fs.constants`, and returns a descriptor that no child inherits. A
 * handler that throws ends an open that hangs, such as one of a FIFO.
 */
export function open(path: string, flags: number, mode = 0o666): number {
  const bytes = cString(valid.path(path));
  valid.integer(flags, "The flags", 0);
  valid.integer(mode, "The mode", 0, MAX_MODE);
  const subject = JSON.stringify(path);
  if (path === "") throw osError(errnoOf("ENOENT"), "open", subject);
  const fd = untilDone("open", IO, (missed) => tryOpen(bytes, flags | C.O_CLOEXEC, mode, missed, subject));
  return checkAfter(shareWithFs(fd));
}

function transfer(syscall: "read" | "write", fd: number, buffer: ArrayBufferView): number {
  valid.descriptor(fd);
  valid.bytes(buffer);
  return checkAfter(untilDone(syscall, IO, (missed) => tryTransfer(syscall, fd, buffer, missed)));
}

/** Reads into `buffer` and returns the number of bytes, which is 0 at the end of the file. */
export function read(fd: number, buffer: ArrayBufferView): number {
  return transfer("read", fd, buffer);
}

/** Writes `bytes` and returns how many were taken, which may be fewer than all, as in write(2). */
export function write(fd: number, bytes: ArrayBufferView): number {
  return transfer("write", fd, bytes);
}

function descriptors(fds: Iterable<number>): number[] {
  if (!valid.isList(fds)) {
    throw new TypeError(`select takes lists of file descriptors, not ${valid.describe(fds)}.`);
  }
  const list = [...fds].map(valid.descriptor);
  const negative = list.find((fd) => fd < 0);
  if (negative !== undefined) throw osError(errnoOf("EBADF"), "select", negative);
  return list;
}

/**
 * Waits until a descriptor is ready or `seconds` have passed; without `seconds`, for as long as it takes.
 * Descriptors may have any number.
 *
 * @example
 * ```ts
 * import { pipe, select } from "sigwire/blocking";
 * const [readFd, writeFd] = pipe();
 * select([readFd], [writeFd], 1); // { readable: [], writable: [writeFd] }
 * ```
 */
export function select(readFds: Iterable<number>, writeFds: Iterable<number>, seconds?: number): Ready {
  requirePlatform();
  const reads = descriptors(readFds);
  const writes = descriptors(writeFds);
  if (seconds !== undefined) valid.seconds(seconds, "The timeout");
  const wanted = new Map<number, number>(reads.map((fd) => [fd, C.POLLIN]));
  for (const fd of writes) wanted.set(fd, (wanted.get(fd) ?? 0) | C.POLLOUT);
  const happened = poll("select", wanted, seconds);
  const ready = (fds: number[], event: number): number[] =>
    fds.filter((fd) => (happened.get(fd) ?? 0) & (event | C.POLLHUP | C.POLLERR));
  return { readable: ready(reads, C.POLLIN), writable: ready(writes, C.POLLOUT) };
}

/** Makes a pipe that no child inherits. */
export function pipe(options: PipeOptions = {}): [readFd: number, writeFd: number] {
  const { nonblocking = false } = valid.optionsObject(options);
  const [readFd, writeFd] = createPipe(valid.boolean(nonblocking, "nonblocking"));
  return [shareWithFs(readFd), shareWithFs(writeFd)];
}

/** Makes a named pipe. */
export function mkfifo(path: string, mode = 0o666): void {
  const bytes = cString(valid.path(path));
  check(libc.mkfifo(bytes, valid.integer(mode, "The mode", 0, MAX_MODE)), "mkfifo", JSON.stringify(path));
}

/** Closes a descriptor. */
export function close(fd: number): void {
  closeAny(valid.descriptor(fd));
  sweepMirrors();
}
