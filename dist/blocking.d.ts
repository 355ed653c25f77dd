/// <reference lib="esnext.disposable" />
/** The descriptors that `select` found ready, in the order given. */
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
/**
 * Sleeps for `seconds`. Handlers run as their signals come, and the sleep goes on unless one throws.
 *
 * @example
 * ```ts
 * import { sleep } from "sigwire/blocking";
 * sleep(0.01);
 * ```
 */
export declare function sleep(seconds: number): void;
/**
 * Opens a file, with flags as in `fs.constants`, and returns a descriptor that no child inherits. A
 * handler that throws ends an open that hangs, such as one of a FIFO.
 */
declare function open$1(path: string, flags: number, mode?: number): number;
/** Reads into `buffer` and returns the number of bytes, which is 0 at the end of the file. */
export declare function read(fd: number, buffer: ArrayBufferView): number;
/** Writes `bytes` and returns how many were taken, which may be fewer than all, as in write(2). */
export declare function write(fd: number, bytes: ArrayBufferView): number;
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
export declare function select(readFds: Iterable<number>, writeFds: Iterable<number>, seconds?: number): Ready;
/** Makes a pipe that no child inherits. */
export declare function pipe(options?: PipeOptions): [
	readFd: number,
	writeFd: number
];
/** Makes a named pipe. */
export declare function mkfifo(path: string, mode?: number): void;
/** Closes a descriptor. */
declare function close$1(fd: number): void;

export {
	close$1 as close,
	open$1 as open,
};

export {};
