import type { SignalBits, SignalInfo } from "./values.ts";

/**
 * The kind of a blocking call. Every handled signal interrupts a "sleep" call. An "io" call continues unless the signal
 * is set to interrupt system calls.
 */
export type CallKind = "sleep" | "io";

/** A callback that runs just before a call blocks. It returns true if something has happened that cannot wait. */
export type MustNotSleep = () => boolean;

/** The file descriptors that `select` found ready, in the order in which they were given. */
export interface Ready {
  /** The descriptors on which a read would not block, because there is data, an end of file or an error. */
  readable: number[];
  /** The descriptors on which a write would not block. */
  writable: number[];
}

/**
 * Blocking calls that a signal always interrupts, even if it arrives just before the call or on another thread. Each
 * call makes one attempt and may return early for no reason, so the caller runs the handlers and tries again. A timeout
 * may be infinite, and one that is 0 or negative has already expired.
 */
export interface Waiting {
  /** Returns the milliseconds on the system's monotonic clock, which no test library can fake. */
  now(): number;
  sleep(timeoutMs: number, mustNotSleep: MustNotSleep): void;
  /** Accepts one of the blocked `signals`. With an expired timeout it only polls, and nothing interrupts that. */
  takeSignal(signals: SignalBits, timeoutMs: number, mustNotSleep: MustNotSleep): SignalInfo | undefined;
  /** Sleeps in a worker until the main thread has run a handler, or a signal is sent to the worker's thread. */
  pauseWorker(): void;
  /** Returns whether a signal was sent to this worker's thread that has yet to interrupt a call of this kind. */
  isInterrupted(kind: CallKind): boolean;
  clearInterruption(): void;
}

/**
 * The calls on file descriptors. Those that take `mustNotSleep` work as in `Waiting`, and return undefined if a signal
 * interrupted them.
 */
export interface Io {
  open(path: string, flags: number, mode: number, mustNotSleep: MustNotSleep): number | undefined;
  read(fd: number, buffer: ArrayBufferView, mustNotSleep: MustNotSleep): number | undefined;
  write(fd: number, bytes: ArrayBufferView, mustNotSleep: MustNotSleep): number | undefined;
  /** Returns two empty lists if a signal arrived or the timeout expired. */
  select(readFds: number[], writeFds: number[], timeoutMs: number, mustNotSleep: MustNotSleep): Ready;
  pipe(nonblocking: boolean): [readFd: number, writeFd: number];
  mkfifo(path: string, mode: number): void;
  close(fd: number): void;
  /** Whether only the main thread can make a signalfd. */
  readonly signalfdNeedsMainThread: boolean;
  signalfd(fd: number, signals: SignalBits, flags: number): number;
  /** Throws unless `fd` is a signalfd, because reading any other descriptor would consume its data. */
  requireSignalfd(fd: number): void;
  readSignalfd(fd: number, mustNotSleep: MustNotSleep): SignalInfo[] | undefined;
}
