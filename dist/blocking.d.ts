/// <reference lib="esnext.disposable" />
/** The file descriptors that `select` found ready, in the order in which they were given. */
export interface Ready {
	/** The descriptors on which a read would not block, because there is data, an end of file or an error. */
	readable: number[];
	/** The descriptors on which a write would not block. */
	writable: number[];
}
/** Options of {@link pipe}. */
export interface PipeOptions {
	/** Whether both ends fail with EAGAIN instead of waiting. Default: false. */
	nonblocking?: boolean | undefined;
}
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
export declare function sleep(seconds: number): void;
/**
 * Opens a file, with flags as in `fs.constants`, and returns a file descriptor that children do not inherit. This call
 * is a safe point, so a handler that throws can end an open that blocks, such as that of a FIFO.
 */
declare function open$1(path: string, flags: number, mode?: number): number;
/** Reads into `buffer` and returns the number of bytes read, which is 0 at end of file. This call is a safe point. */
export declare function read(fd: number, buffer: ArrayBufferView): number;
/**
 * Writes `bytes` and returns the number of bytes written, which may be fewer than requested, as in write(2). This call
 * is a safe point.
 */
export declare function write(fd: number, bytes: ArrayBufferView): number;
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
export declare function select(readFds: Iterable<number>, writeFds: Iterable<number>, seconds?: number): Ready;
/** Creates a pipe that children do not inherit, and returns its two file descriptors. */
export declare function pipe(options?: PipeOptions): [
	readFd: number,
	writeFd: number
];
/** Makes a named pipe. */
export declare function mkfifo(path: string, mode?: number): void;
/** Closes a file descriptor. */
declare function close$1(fd: number): void;

export {
	close$1 as close,
	open$1 as open,
};

export {};
