import type { SignalBits, SignalInfo } from "./values.ts";

/** Every handled signal ends a "sleep", while "io" goes on unless the signal interrupts system calls. */
export type CallKind = "sleep" | "io";

/** Asked at the last moment: has something happened that the call must not sleep through? */
export type MustNotSleep = () => boolean;

/** The descriptors that `select` found ready, in the order given. */
export interface Ready {
  /** A read would not wait: there is data, the end of the file, or an error. */
  readable: number[];
  /** A write would not wait. */
  writable: number[];
}

/**
 * Blocking calls that a signal always ends, even one that lands just before the call or on another
 * thread. Each makes one attempt, and may return early for no reason: the caller runs the handlers and
 * tries again. A timeout may be infinite or past.
 */
export interface Waiting {
  sleep(timeoutMs: number, mustNotSleep: MustNotSleep): void;
  /** Takes one of the blocked `signals`. A timeout that is past only looks, and nothing cuts that short. */
  takeSignal(signals: SignalBits, timeoutMs: number, mustNotSleep: MustNotSleep): SignalInfo | undefined;
  /** Sleeps in a worker until the main thread has run a handler, or a signal is aimed at the worker. */
  pauseWorker(): void;
  /** Whether a signal was aimed at this worker that should end a call of this kind, and has not yet. */
  isInterrupted(kind: CallKind): boolean;
  clearInterruption(): void;
}

/** Descriptors. The calls that take `mustNotSleep` work as in `Waiting`, and give undefined if a signal came. */
export interface Io {
  open(path: string, flags: number, mode: number, mustNotSleep: MustNotSleep): number | undefined;
  read(fd: number, buffer: ArrayBufferView, mustNotSleep: MustNotSleep): number | undefined;
  write(fd: number, bytes: ArrayBufferView, mustNotSleep: MustNotSleep): number | undefined;
  /** Both lists are empty if a signal came or the time is up. */
  select(readFds: number[], writeFds: number[], timeoutMs: number, mustNotSleep: MustNotSleep): Ready;
  pipe(nonblocking: boolean): [readFd: number, writeFd: number];
  mkfifo(path: string, mode: number): void;
  close(fd: number): void;
  /** Whether only the main thread can make a signalfd. */
  readonly signalfdNeedsMainThread: boolean;
  signalfd(fd: number, signals: SignalBits, flags: number): number;
  /** Throws unless `fd` is a signalfd: reading anything else would eat its data. */
  requireSignalfd(fd: number): void;
  readSignalfd(fd: number, mustNotSleep: MustNotSleep): SignalInfo[] | undefined;
}
