/// <reference lib="esnext.disposable" />
/** What the kernel tells about one signal. An optional field is there only if the cause defines it. */
export interface SignalInfo {
	/** The signal's number. */
	signum: number;
	/** Its canonical name, such as `"SIGTERM"` or `"SIGRTMIN+2"`. */
	name: string;
	/** `si_code`. */
	code: number;
	/** `si_code` by name: `"SI_USER"`, `"SI_QUEUE"`, `"SI_KERNEL"`, `"CLD_EXITED"` and so on. */
	cause: string;
	/** `si_errno`, which is nearly always 0. */
	errno: number;
	/** The sender's process id; for SIGCHLD, the child's. */
	pid?: number;
	/** The sender's real user id. */
	uid?: number;
	/** For SIGCHLD, the child's exit code or signal. */
	status?: number;
	/** For SIGIO, the poll events. */
	band?: number;
	/** The payload given to `sigqueue`. */
	value?: number;
}
/** A handler that somebody else installed. Give it back to `signal` to restore it exactly. */
export interface ForeignHandler {
	/** Tells a token from other objects. */
	readonly [Symbol.toStringTag]: "ForeignHandler";
}
/** The features that vary by platform and runtime. */
export interface Supports {
	/** `signalfd` and `readSignalfd`. */
	readonly signalfd: boolean;
	/** Real-time signals and `sigqueue`. */
	readonly realtime: boolean;
	/** `pidfdOpen` and `pidfdSendSignal`, which also need Linux 5.3. */
	readonly pidfd: boolean;
	/** `sigwaitinfo` and `sigtimedwait`. */
	readonly sigwaitinfo: boolean;
	/** Whether `interruptible` can stop code by a signal, and not only by a timeout. */
	readonly interruptBySignal: boolean;
	/** `sigprocmask`, `pthreadSigmask`, `sigpending` and `sigwait`. */
	readonly masks: boolean;
	/** `alarm`, `setitimer` and `getitimer`. */
	readonly timers: boolean;
}
/** How a process ended. One of the two is null. */
export interface ExitStatus {
	/** Its exit code. */
	code: number | null;
	/** The name of the signal that ended it, such as `"SIGTERM"`. */
	signal: string | null;
}
/** A system call or a libc function failed. */
export declare class OSError extends Error {
	/** The class's name. */
	name: string;
	/** The error's symbolic name, such as `"EINVAL"`. */
	readonly code: string;
	/** The value of `errno`, which is positive. */
	readonly errno: number;
	/** The call that failed. */
	readonly syscall: string;
	/** Makes an error from its message and the details of the failed call. */
	constructor(message: string, details: {
		code: string;
		errno: number;
		syscall: string;
	});
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value: unknown): boolean;
}
/** This platform, runtime or thread cannot do what was asked. The message says what to do instead. */
export declare class UnsupportedError extends Error {
	/** The class's name. */
	name: string;
	/** Takes the same arguments as `Error`. */
	constructor(message?: string, options?: {
		cause?: unknown;
	});
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value: unknown): boolean;
}
/** The terminal hung up; by custom, a request to reload. */
export declare const SIGHUP: number;
/** Interrupt from the keyboard (Ctrl-C). */
export declare const SIGINT: number;
/** Quit from the keyboard (Ctrl-\), with a core dump. */
export declare const SIGQUIT: number;
/** Illegal instruction. */
export declare const SIGILL: number;
/** Breakpoint or trace trap. */
export declare const SIGTRAP: number;
/** Sent by `abort()`. */
export declare const SIGABRT: number;
/** Another name for SIGABRT. */
export declare const SIGIOT: number;
/** Bad memory access. */
export declare const SIGBUS: number;
/** Arithmetic fault. */
export declare const SIGFPE: number;
/** Ends the process; cannot be caught, blocked or ignored. */
export declare const SIGKILL: number;
/** Free for the program's own use. */
export declare const SIGUSR1: number;
/** Invalid memory reference. */
export declare const SIGSEGV: number;
/** Free for the program's own use. */
export declare const SIGUSR2: number;
/** Write to a pipe or socket that has no reader. */
export declare const SIGPIPE: number;
/** From `alarm` or ITIMER_REAL. */
export declare const SIGALRM: number;
/** A request to end. */
export declare const SIGTERM: number;
/** A child stopped, continued or ended. */
export declare const SIGCHLD: number;
/** Continue after a stop. */
export declare const SIGCONT: number;
/** Stops the process; cannot be caught, blocked or ignored. */
export declare const SIGSTOP: number;
/** Stop from the keyboard (Ctrl-Z). */
export declare const SIGTSTP: number;
/** Terminal read in the background. */
export declare const SIGTTIN: number;
/** Terminal write in the background. */
export declare const SIGTTOU: number;
/** Urgent data on a socket. */
export declare const SIGURG: number;
/** The CPU time limit was passed. */
export declare const SIGXCPU: number;
/** The file size limit was passed. */
export declare const SIGXFSZ: number;
/** From ITIMER_VIRTUAL. */
export declare const SIGVTALRM: number;
/** From ITIMER_PROF. */
export declare const SIGPROF: number;
/** The terminal was resized. */
export declare const SIGWINCH: number;
/** A descriptor is ready. */
export declare const SIGIO: number;
/** Bad system call. */
export declare const SIGSYS: number;
/** Coprocessor stack fault; unused. Linux only. */
export declare const SIGSTKFLT: number | undefined;
/** Power failure. Linux only; Bun keeps it for its collector. */
export declare const SIGPWR: number | undefined;
/** Another name for SIGCHLD. Linux only. */
export declare const SIGCLD: number | undefined;
/** Another name for SIGIO. Linux only. */
export declare const SIGPOLL: number | undefined;
/** Emulator trap. macOS only; sigwire keeps it for waking threads. */
export declare const SIGEMT: number | undefined;
/** Status request from the keyboard (Ctrl-T). macOS only. */
export declare const SIGINFO: number | undefined;
/** Ctrl-Break. Windows only. */
export declare const SIGBREAK: number | undefined;
/** For `kill`: generates Ctrl-C in a console. Windows only. */
export declare const CTRL_C_EVENT: number | undefined;
/** For `kill`: generates Ctrl-Break in a console. Windows only. */
export declare const CTRL_BREAK_EVENT: number | undefined;
/** The first real-time signal: 34 on glibc and 35 on musl. Linux only. */
export declare const SIGRTMIN: number | undefined;
/** The last real-time signal. Linux only. */
export declare const SIGRTMAX: number | undefined;
/** One more than the highest signal number. */
export declare const NSIG: number;
/** The disposition that takes a signal's default action. */
export declare const SIG_DFL = 0;
/** The disposition that ignores a signal. */
export declare const SIG_IGN = 1;
/** Adds signals to the mask. */
export declare const SIG_BLOCK: number;
/** Takes signals out of the mask. */
export declare const SIG_UNBLOCK: number;
/** Replaces the mask. */
export declare const SIG_SETMASK: number;
/** The timer that counts real time and sends SIGALRM. */
export declare const ITIMER_REAL: number;
/** The timer that counts the process's CPU time in user mode and sends SIGVTALRM. */
export declare const ITIMER_VIRTUAL: number;
/** The timer that counts all of the process's CPU time and sends SIGPROF. */
export declare const ITIMER_PROF: number;
/** A `signalfd` flag: children do not inherit the descriptor. */
export declare const SFD_CLOEXEC: number;
/** A `signalfd` flag: reads do not wait. */
export declare const SFD_NONBLOCK: number;
/** Every signal name of this platform, aliases included, with its number. */
export declare const Signals: Readonly<Record<string, number>>;
/** What works here. A call that does not throws `UnsupportedError`. */
export declare const supports: Supports;
/** A signal's number, or its name: `"SIGINT"`, `"SIGRTMIN+2"`. */
export type Signal = number | string;
/** One signal, or any iterable of them. */
export type SignalSet = Signal | Iterable<Signal>;
/** Runs on the main thread, at a safe point. */
export type Handler = (signum: number, info: SignalInfo) => void;
/** What a signal does: call a handler, `SIG_DFL`, `SIG_IGN`, or run somebody else's handler. */
export type Disposition = Handler | 0 | 1 | ForeignHandler;
/**
 * Runs the handlers that are due, and throws what one of them throws. Call it in a long synchronous
 * loop: with nothing due, it costs one memory read.
 *
 * @example
 * ```ts
 * import { checkSignals, installDefaultHandlers } from "sigwire";
 * installDefaultHandlers();
 * for (let step = 0; step < 1e6; step++) checkSignals(); // Ctrl-C throws KeyboardInterrupt here
 * ```
 */
export declare function checkSignals(): void;
/** Options of {@link dieBy}. */
export interface DieOptions {
	/** First does all that `process.exit(128 + n)` does: exit listeners, signal-exit's callbacks, profiles. */
	exitListeners?: boolean | undefined;
}
/**
 * Ends the process so that its parent sees death by `signal`, whatever handlers and masks are set. The terminal
 * gets its mode back. Exit listeners run only if `options` say so. As PID 1, exits with 128 plus the number.
 *
 * @example
 * ```ts
 * import { dieBy, on } from "sigwire";
 * on("SIGTERM", (signum) => dieBy(signum, { exitListeners: true }));
 * ```
 */
export declare function dieBy(signal: Signal, options?: DieOptions): never;
/** As a listener itself, `dieBy` ignores the second argument that it gets. */
export declare function dieBy(signal: Signal, ignored: number | SignalInfo): never;
/** A bad timer id or a negative time. */
export declare class ItimerError extends OSError {
	/** The class's name. */
	name: string;
	/** Takes the same arguments as `OSError`. */
	constructor(message: string, details: {
		code: string;
		errno: number;
		syscall: string;
	});
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value: unknown): boolean;
}
/** A signal ended some work. */
export declare class SignalError extends Error {
	/** The class's name. */
	name: string;
	/** The signal's number. */
	readonly signum: number;
	/** The signal, with its sender. */
	readonly info: SignalInfo;
	/** Makes the error for a signal, as a handler gets it. */
	constructor(info: SignalInfo);
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value: unknown): boolean;
}
/** SIGINT ended some work. If nothing catches it, it is printed and the process dies by SIGINT. */
export declare class KeyboardInterrupt extends SignalError {
	/** The class's name. */
	name: string;
	/** Makes the error for a SIGINT, as a handler gets it. */
	constructor(info?: SignalInfo);
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value: unknown): boolean;
}
/**
 * Returns a signal's canonical name. A number that libc keeps for itself gives a name like `"SIG32"`.
 *
 * @example
 * ```ts
 * import { signalName } from "sigwire";
 * signalName("SIGIOT"); // "SIGABRT"
 * ```
 */
export declare function signalName(signal: Signal): string;
/**
 * Reads a signal as people type it in a flag or a config file.
 *
 * @example
 * ```ts
 * import { parseSignal } from "sigwire";
 * ["term", "SigTerm", " 15 ", "-15"].map(parseSignal); // [15, 15, 15, 15]
 * ```
 */
export declare function parseSignal(text: string): number;
/** Returns the system's description of a signal, such as `"Terminated"`, or null if it has none. */
export declare function strsignal(signal: Signal): string | null;
/** Returns every signal of this platform, without the numbers that libc keeps for itself. */
export declare function validSignals(): Set<number>;
/**
 * Ends this process as another one ended: with its exit code, or by its signal. Exit listeners run either way.
 *
 * @example
 * ```ts
 * import { exitAs, supervise } from "sigwire";
 * const result = await supervise("true");
 * console.log("the child has ended");
 * exitAs(result);
 * ```
 */
export declare function exitAs(result: Readonly<ExitStatus>): never;
/** Listens until it is closed, by `close()` or at the end of a `using` block. */
export interface Subscription extends Disposable {
	/** Stops listening. When the last subscription to a signal closes, the signal is as it was before. */
	close(): void;
}
/**
 * Calls `handler` once, when the process that is our parent now has ended in any way. Call it early: after
 * the parent's end, the one that has adopted us is watched instead. It keeps no process alive.
 *
 * @example
 * ```ts
 * import { onParentDeath, raiseSignal } from "sigwire";
 * onParentDeath(() => raiseSignal("SIGTERM"));
 * ```
 */
export declare function onParentDeath(handler: () => void): Subscription;
/**
 * Adopts the descendants whose parents have ended, as PID 1 has to, and reaps them when they end. The children
 * that the runtime started keep their exit statuses. It keeps no process alive. Linux only.
 *
 * @example
 * ```ts
 * import process from "node:process";
 * import { reapOrphans } from "sigwire";
 * if (process.pid === 1) reapOrphans();
 * ```
 */
export declare function reapOrphans(): Subscription;
/** Options of {@link supervise}. */
export interface SuperviseOptions {
	/** The child's working directory. */
	cwd?: string | undefined;
	/** The child's whole environment, whose PATH finds the command. By default it gets ours. */
	env?: Readonly<Record<string, string | undefined>> | undefined;
	/** Kills a child that still runs this long after SIGHUP, SIGINT, SIGQUIT or SIGTERM. By default it may run on. */
	graceMs?: number | undefined;
}
/**
 * Runs a command on our stdio, and resolves to how it ended. Meanwhile the child gets each signal exactly once,
 * whether it came from the terminal, to our group or to us alone, and we stop when the child stops. If we end
 * first, even by SIGKILL, the child is killed. Rejects with an `OSError` if the command cannot be run.
 *
 * @example
 * ```ts
 * import { exitAs, supervise } from "sigwire";
 * exitAs(await supervise("echo", ["hello"], { graceMs: 5000 }));
 * ```
 */
export declare function supervise(command: string, args?: readonly string[], options?: SuperviseOptions): Promise<ExitStatus>;
/**
 * Returns what a signal does now: a handler set by {@link signal}, `SIG_DFL`, `SIG_IGN`, or a token for
 * somebody else's handler. Subscriptions and masks do not show. In a worker, a handler of the main
 * thread is a token too.
 */
export declare function getsignal(signal: Signal): Disposition;
/**
 * Sets what a signal does until it is set again, and returns what it did before. The signal then
 * interrupts slow system calls. A safe point, except inside a handler.
 *
 * @example
 * ```ts
 * import { signal, SIGHUP } from "sigwire";
 * const previous = signal(SIGHUP, (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * signal(SIGHUP, previous);
 * ```
 */
export declare function signal(signal: Signal, handler: Disposition): Disposition;
/** Sets whether a signal fails a slow system call with EINTR (true) or lets it restart (false). */
export declare function siginterrupt(signal: Signal, interrupt: boolean): void;
/** A handler that throws {@link KeyboardInterrupt}. */
export declare function defaultIntHandler(_signum?: number, info?: SignalInfo): never;
/** Does what Python does at start-up: ignores SIGPIPE, and makes Ctrl-C throw unless SIGINT is ignored. */
export declare function installDefaultHandlers(): void;
/**
 * Changes the mask of the whole process, and returns the old one. A blocked signal stays pending, with
 * its sender, whichever thread the kernel picks. A safe point: unblocking runs the handlers of pending
 * signals, or takes their default action, before the call returns.
 *
 * @example
 * ```ts
 * import { SIG_BLOCK, SIG_SETMASK, sigprocmask } from "sigwire";
 * const old = sigprocmask(SIG_BLOCK, ["SIGINT", "SIGTERM"]);
 * await new Promise((resolve) => setTimeout(resolve, 10)); // neither can end the process here
 * sigprocmask(SIG_SETMASK, old);
 * ```
 */
export declare function sigprocmask(how: number, signals: SignalSet): Set<number>;
/**
 * Changes the calling thread's mask, and returns the old one. On the main thread it is the same as
 * {@link sigprocmask}. A safe point.
 */
export declare function pthreadSigmask(how: number, signals: SignalSet): Set<number>;
/** Returns the signals that are blocked and have arrived. */
export declare function sigpending(): Set<number>;
/**
 * Sends a signal to a process. Signal 0 only tests that it is there. A `pid` of 0 or below names a
 * process group, as in kill(2).
 */
export declare function kill(pid: number, signal: Signal): void;
/**
 * Sends a signal with a signed 32-bit payload, which arrives as `info.value`. Throws `OSError` EAGAIN
 * when the receiver's queue is full. Linux only.
 *
 * @example
 * ```ts
 * import { sigqueue, waitFor } from "sigwire";
 * const arrival = waitFor("SIGRTMIN+1");
 * sigqueue(process.pid, "SIGRTMIN+1", 42);
 * (await arrival).value; // 42
 * ```
 */
export declare function sigqueue(pid: number, signal: Signal, value: number): void;
/** Returns the calling thread's id, for {@link pthreadKill}. It can be posted to other threads. */
export declare function pthreadSelf(): bigint;
/**
 * Sends a signal to one thread of this process. If the signal has a handler, that runs on the main
 * thread, and the blocking call that a worker is in (or makes next) ends. An id that is not from
 * {@link pthreadSelf}, or whose thread has ended, gives `OSError` ESRCH. A safe point.
 */
export declare function pthreadKill(thread: bigint, signal: Signal): void;
/** Sends a signal to the calling thread. On the main thread, its handler has run when this returns. */
export declare function raiseSignal(signal: Signal): void;
/** Returns a descriptor that names a process even after its pid is used again. Linux only. */
export declare function pidfdOpen(pid: number): number;
/**
 * Sends a signal to the process behind a descriptor from {@link pidfdOpen}; `OSError` ESRCH if it has
 * gone. `siginfo` must be null. Linux only.
 */
export declare function pidfdSendSignal(pidfd: number, signal: Signal, siginfo?: null, flags?: number): void;
/**
 * Returns a descriptor from which blocked `signals` can be read, as Linux's 128-byte records. An `fd` of
 * -1 makes a new one; an earlier one gets the new set. Linux only.
 *
 * @example
 * ```ts
 * import { raiseSignal, readSignalfd, SFD_CLOEXEC, SIG_BLOCK, signalfd, sigprocmask } from "sigwire";
 * sigprocmask(SIG_BLOCK, "SIGHUP");
 * const fd = signalfd(-1, "SIGHUP", SFD_CLOEXEC);
 * raiseSignal("SIGHUP");
 * readSignalfd(fd); // [{ name: "SIGHUP", ... }]
 * ```
 */
export declare function signalfd(fd: number, signals: SignalSet, flags?: number): number;
/**
 * Reads the signals that wait in a {@link signalfd}, up to 512 of them. With none there it waits, and is
 * a safe point meanwhile; on a non-blocking descriptor it returns an empty array.
 */
export declare function readSignalfd(fd: number): SignalInfo[];
/**
 * Has SIGALRM sent after a whole number of seconds; 0 cancels. Returns the seconds that were left of the
 * previous alarm. It shares its timer with `ITIMER_REAL`.
 */
export declare function alarm(seconds: number): number;
/**
 * Arms a timer to fire after `seconds`, and then every `interval` seconds; 0 disarms it. Returns its
 * previous setting.
 *
 * @example
 * ```ts
 * import { ITIMER_REAL, setitimer, waitFor } from "sigwire";
 * const tick = waitFor("SIGALRM");
 * setitimer(ITIMER_REAL, 0.01);
 * await tick;
 * ```
 */
export declare function setitimer(which: number, seconds: number, interval?: number): [
	delay: number,
	interval: number
];
/** Returns the seconds until a timer fires, and its interval. Both are 0 if it is disarmed. */
export declare function getitimer(which: number): [
	delay: number,
	interval: number
];
/**
 * Sleeps until a handler has run; one that is due already counts. In a worker, a signal from
 * {@link pthreadKill} ends it too. A safe point.
 */
export declare function pause(): void;
/**
 * Sleeps until one of `signals` is pending, and takes it, so that its handler does not run. Handlers of
 * other signals run meanwhile. Block the signals first, or one that comes before the call gets its usual
 * action. Returns the signal's number. A safe point.
 */
export declare function sigwait(signals: SignalSet): number;
/**
 * Like {@link sigwait}, but tells who sent the signal. Linux only.
 *
 * @example
 * ```ts
 * import { raiseSignal, SIG_BLOCK, sigprocmask, sigwaitinfo } from "sigwire";
 * sigprocmask(SIG_BLOCK, "SIGUSR2");
 * raiseSignal("SIGUSR2");
 * sigwaitinfo("SIGUSR2").pid; // this process's
 * ```
 */
export declare function sigwaitinfo(signals: SignalSet): SignalInfo;
/** Like {@link sigwaitinfo}, but returns null once `seconds` have passed; 0 only looks. Linux only. */
export declare function sigtimedwait(signals: SignalSet, seconds: number): SignalInfo | null;
/** Options of {@link setWakeupFd}. */
export interface WakeupFdOptions {
	/** Whether a full descriptor is worth a warning on stderr. Default: true. */
	warnOnFullBuffer?: boolean | undefined;
}
/**
 * Has the native handler write the number of each handled signal to `fd`, as one byte. The descriptor
 * must be non-blocking; -1 turns this off. Returns the previous one.
 */
export declare function setWakeupFd(fd: number, options?: WakeupFdOptions): number;
/** What {@link abortOn} returns. */
export interface AbortSubscription extends Subscription {
	/** Aborts on the first signal, with a `SignalError` as its reason. */
	readonly signal: AbortSignal;
}
/**
 * Turns signals into an `AbortSignal`. Until it is closed, further signals do nothing.
 *
 * @example
 * ```ts
 * import { setTimeout } from "node:timers/promises";
 * import { abortOn } from "sigwire";
 * const stop = abortOn();
 * await setTimeout(10, null, { signal: stop.signal });
 * stop.close();
 * ```
 */
export declare function abortOn(signals?: SignalSet): AbortSubscription;
/**
 * Runs `fn` with `signals` kept pending, until it returns or its promise settles. They are delivered when
 * the last section that blocks them ends, and what a handler throws then comes out of this call. Child
 * processes do not inherit a section.
 *
 * @example
 * ```ts
 * import { blocked } from "sigwire";
 * await blocked(["SIGINT", "SIGTERM"], async () => {
 *   // write a file and rename it
 * });
 * ```
 */
export declare function blocked<Result>(signals: SignalSet, fn: () => Result): Result;
/**
 * Ends the process quietly, by SIGPIPE, when it writes to a stdout that has lost its reader, as in
 * `program | head`. Exit listeners run first, unless JavaScript does not yield. A shutdown that is under
 * way goes on, and a broken socket stays an ordinary error.
 *
 * @example
 * ```ts
 * import { exitOnBrokenPipe } from "sigwire";
 * exitOnBrokenPipe();
 * ```
 */
export declare function exitOnBrokenPipe(): Subscription;
/** What {@link flag} returns. */
export interface Flag extends Subscription {
	/** Whether a signal has come since the flag was made or cleared. */
	readonly raised: boolean;
	/** Lowers the flag. */
	clear(): void;
	/** `shared[0]` is the last signal's number, or 0. Post it to workers and read it with `Atomics.load`. */
	readonly shared: Int32Array;
}
/**
 * Returns a flag that the native handler raises, so that a loop which never yields sees it.
 *
 * @example
 * ```ts
 * import { flag } from "sigwire";
 * const stop = flag("SIGINT");
 * let steps = 0;
 * while (!stop.raised && steps < 1e6) steps++;
 * stop.close();
 * ```
 */
export declare function flag(signals: SignalSet): Flag;
/** Options of {@link interruptible}. */
export interface InterruptibleOptions {
	/** The signals that stop the code. Default: SIGINT. */
	signals?: SignalSet | undefined;
	/** Stops the code with an error named `TimeoutError` after this long. */
	timeoutMs?: number | undefined;
}
/**
 * Runs synchronous code that never reaches a safe point, such as an endless loop or a runaway regex, and
 * stops it with a `SignalError` or a timeout. Its `finally` blocks do not run then. It cannot be nested.
 * On Deno, asynchronous file calls make no progress while code runs that a signal can stop.
 *
 * @example
 * ```ts
 * import { interruptible } from "sigwire";
 * interruptible(() => /^(a+)+$/.test("aaaa"), { signals: [], timeoutMs: 1000 });
 * ```
 */
export declare function interruptible<Result>(fn: () => Result, options?: InterruptibleOptions): Result;
/** Options of {@link on}. */
export interface OnOptions {
	/** Closes the subscription before the first call. */
	once?: boolean | undefined;
	/** Keeps the process alive while the subscription is open. */
	persistent?: boolean | undefined;
	/** Closes the subscription when it aborts. */
	signal?: AbortSignal | undefined;
}
/**
 * Calls `handler` for each of `signals` that arrives, beside any other handlers that they have.
 *
 * @example
 * ```ts
 * import { on } from "sigwire";
 * const reloads = on("SIGHUP", (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * reloads.close();
 * ```
 */
export declare function on(signals: SignalSet, handler: Handler, options?: OnOptions): Subscription;
/** Options of {@link onShutdown}. Those of all the cleanups that a signal runs are combined. */
export interface ShutdownOptions<Always extends boolean = false> {
	/** The signals that run this cleanup. Default: SIGINT, SIGTERM and SIGHUP. */
	signals?: SignalSet | undefined;
	/** How long all cleanups together may take. The longest one given counts. Default: 10,000. */
	graceMs?: number | undefined;
	/** Whether a repeat of the signal, or a SIGINT, ends the process early. One `false` counts for all. Default: true. */
	force?: boolean | undefined;
	/** Exits with this code and not by the signal; with 1 if a cleanup threw or time ran out. The highest counts. */
	exitCode?: number | undefined;
	/** Also awaits this cleanup, with no `info`, at the natural end and after an uncaught error or rejection. */
	always?: Always | undefined;
}
/**
 * Runs `cleanup` when the process is told to end, and then its exit listeners, and lets it die by that signal.
 * Cleanups are awaited one by one, newest first; an error is printed and the rest still run. The end of the grace
 * time or a second Ctrl-C ends the process even if JavaScript is stuck. A signal that is ignored now, as SIGHUP is
 * under `nohup`, stays ignored.
 *
 * @example
 * ```ts
 * import { mkdtemp, rm } from "node:fs/promises";
 * import { tmpdir } from "node:os";
 * import { onShutdown } from "sigwire";
 * const folder = await mkdtemp(`${tmpdir()}/job-`);
 * onShutdown(() => rm(folder, { recursive: true }), { always: true, graceMs: 5000 });
 * ```
 */
export declare function onShutdown<Always extends boolean = false>(cleanup: (info: Always extends true ? SignalInfo | undefined : SignalInfo) => unknown, options?: ShutdownOptions<Always>): Subscription;
/** What {@link onSuspend} calls. Either may return a promise, which is awaited. */
export interface SuspendHooks {
	/** Runs before the process stops. */
	suspend?: (() => unknown) | undefined;
	/** Runs after it is continued. */
	resume?: (() => unknown) | undefined;
}
/**
 * Handles Ctrl-Z: runs `suspend`, stops the process, and runs `resume` after `fg` or `bg`. With several
 * subscriptions the process stops once; the newest suspends first and resumes last. In raw mode the
 * terminal sends the byte 0x1a instead of a signal: call `kill(0, "SIGTSTP")` when you read it.
 *
 * @example
 * ```ts
 * import { onSuspend } from "sigwire";
 * onSuspend({
 *   suspend: () => process.stdin.setRawMode(false),
 *   resume: () => process.stdin.setRawMode(true),
 * });
 * ```
 */
export declare function onSuspend(hooks: SuspendHooks): Subscription;
/** Options of {@link stream}. */
export interface StreamOptions {
	/** Closes the stream when it aborts. */
	signal?: AbortSignal | undefined;
}
/** Signals in order of arrival. After `close()`, those that had arrived can still be read. */
export interface SignalStream extends AsyncIterableIterator<SignalInfo>, Subscription {
}
/**
 * Returns `signals` as an async iterator, which listens from this call on. The process stays alive while
 * the iterator is awaited. Leaving a `for await` loop closes it and drops what is unread.
 *
 * @example
 * ```ts
 * import { kill, stream } from "sigwire";
 * const signals = stream(["SIGHUP", "SIGTERM"]);
 * kill(process.pid, "SIGTERM");
 * for await (const { name } of signals) if (name === "SIGTERM") break;
 * ```
 */
export declare function stream(signals: SignalSet, options?: StreamOptions): SignalStream;
/** Options of {@link waitFor}. */
export interface WaitForOptions {
	/** Rejects with an error named `TimeoutError` after this long. */
	timeoutMs?: number | undefined;
	/** Rejects with its reason when it aborts. */
	signal?: AbortSignal | undefined;
}
/**
 * Resolves with the next of `signals`, and keeps the process alive until then. It listens from the call
 * on. Bad arguments reject the promise.
 *
 * @example
 * ```ts
 * import { kill, waitFor } from "sigwire";
 * const arrival = waitFor("SIGUSR2", { timeoutMs: 5000 });
 * kill(process.pid, "SIGUSR2");
 * console.log((await arrival).pid);
 * ```
 */
export declare function waitFor(signals: SignalSet, options?: WaitForOptions): Promise<SignalInfo>;

export {};
