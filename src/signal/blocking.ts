// The runtimes' own synchronous calls retry on EINTR, so no signal can interrupt them. A signal can interrupt these.
import { io, messages, offer, type Ready, requireFeature, waiting } from "../../ffi/index.ts";
import * as valid from "../core/arguments.ts";
import { checkAfter, checkSignals } from "../core/dispatch.ts";
import { deadline, untilDone } from "./sleeping.ts";

const otherVersion = /* @__PURE__ */ offer({ sleep, open, read, write, select, pipe, mkfifo, close });

export type { Ready };

/** Options of {@link pipe}. */
export interface PipeOptions {
  /** Whether both ends fail with EAGAIN instead of waiting. Default: false. */
  nonblocking?: boolean | undefined;
}

const MAX_MODE = 0o7777;

/**
 * Sleeps for `seconds`. This call is a safe point: handlers run as their signals arrive, and the sleep continues unless
 * a handler throws.
 *
 * @example
 * ```ts
 * import { sleep } from "sigwire/blocking";
 * sleep(0.01);
 * ```
 */
export function sleep(seconds: number): void {
  if (otherVersion.sleep) return void otherVersion.sleep(seconds);
  const left = deadline(valid.seconds(seconds, "The time"));
  untilDone("sleep", "sleep", (mustNotSleep) => {
    waiting.sleep(left(), mustNotSleep);
    return left() <= 0 || undefined;
  });
  checkSignals();
}

/**
 * Opens a file, with flags as in `fs.constants`, and returns a file descriptor that children do not inherit. This call
 * is a safe point, so a handler that throws can end an open that blocks, such as that of a FIFO.
 */
export function open(path: string, flags: number, mode = 0o666): number {
  if (otherVersion.open) return otherVersion.open(path, flags, mode);
  requireFeature("descriptors");
  valid.path(path);
  valid.integer(flags, "The flags", 0);
  valid.integer(mode, "The mode", 0, MAX_MODE);
  return checkAfter(untilDone("open", "io", (mustNotSleep) => io.open(path, flags, mode, mustNotSleep)));
}

function transfer(syscall: "read" | "write", fd: number, buffer: ArrayBufferView): number {
  requireFeature("descriptors");
  valid.descriptor(fd);
  valid.bytes(buffer);
  return checkAfter(untilDone(syscall, "io", (mustNotSleep) => io[syscall](fd, buffer, mustNotSleep)));
}

/** Reads into `buffer` and returns the number of bytes read, which is 0 at end of file. This call is a safe point. */
export function read(fd: number, buffer: ArrayBufferView): number {
  if (otherVersion.read) return otherVersion.read(fd, buffer);
  return transfer("read", fd, buffer);
}

/**
 * Writes `bytes` and returns the number of bytes written, which may be fewer than requested, as in write(2). This call
 * is a safe point.
 */
export function write(fd: number, bytes: ArrayBufferView): number {
  if (otherVersion.write) return otherVersion.write(fd, bytes);
  return transfer("write", fd, bytes);
}

function descriptors(fds: Iterable<number>): number[] {
  if (!valid.isList(fds)) {
    throw new TypeError(`select takes lists of file descriptors, not ${valid.describe(fds)}.`);
  }
  const list = valid.list(fds, "file descriptors", valid.descriptor);
  const negative = list.find((fd) => fd < 0);
  if (negative !== undefined) throw messages.error("EBADF", "select", negative);
  return list;
}

/**
 * Waits until a file descriptor is ready or `seconds` have passed. Without `seconds`, it waits indefinitely. Unlike in
 * select(2), file descriptor numbers have no upper limit. This call is a safe point.
 *
 * @example
 * ```ts
 * import { pipe, select } from "sigwire/blocking";
 * const [readFd, writeFd] = pipe();
 * select([readFd], [writeFd], 1); // { readable: [], writable: [writeFd] }
 * ```
 */
export function select(readFds: Iterable<number>, writeFds: Iterable<number>, seconds?: number): Ready {
  if (otherVersion.select) return otherVersion.select(readFds, writeFds, seconds);
  requireFeature("descriptors");
  const reads = descriptors(readFds);
  const writes = descriptors(writeFds);
  if (seconds !== undefined) valid.seconds(seconds, "The timeout");
  const left = deadline(seconds);
  const ready = untilDone("select", "sleep", (mustNotSleep) => {
    const found = io.select(reads, writes, left(), mustNotSleep);
    return found.readable.length + found.writable.length > 0 || left() <= 0 ? found : undefined;
  });
  checkSignals();
  return ready;
}

/** Creates a pipe that children do not inherit, and returns its two file descriptors. */
export function pipe(options: PipeOptions = {}): [readFd: number, writeFd: number] {
  if (otherVersion.pipe) return otherVersion.pipe(options);
  requireFeature("descriptors");
  const { nonblocking = false } = valid.optionsObject(options);
  return io.pipe(valid.boolean(nonblocking, "nonblocking"));
}

/** Makes a named pipe. */
export function mkfifo(path: string, mode = 0o666): void {
  if (otherVersion.mkfifo) return void otherVersion.mkfifo(path, mode);
  requireFeature("descriptors");
  valid.path(path);
  io.mkfifo(path, valid.integer(mode, "The mode", 0, MAX_MODE));
}

/** Closes a file descriptor. */
export function close(fd: number): void {
  if (otherVersion.close) return void otherVersion.close(fd);
  requireFeature("descriptors");
  io.close(valid.descriptor(fd));
}
