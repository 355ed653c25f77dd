/// <reference lib="esnext.disposable" />
/** The kernel's information about one signal. An optional field is present only if the signal's cause defines it. */
export interface SignalInfo {
	/** The signal's number. */
	signum: number;
	/** The signal's canonical name, such as `"SIGTERM"` or `"SIGRTMIN+2"`. */
	name: string;
	/** The value of `si_code`, which says why the signal was sent. */
	code: number;
	/** The name of the `si_code` value, such as `"SI_USER"`, `"SI_QUEUE"`, `"SI_KERNEL"` or `"CLD_EXITED"`. */
	cause: string;
	/** The value of `si_errno`, which is nearly always 0. */
	errno: number;
	/** The process id of the sender, or for SIGCHLD of the child. */
	pid?: number;
	/** The real user id of the sender, or for SIGCHLD of the child. */
	uid?: number;
	/** For SIGCHLD, the child's exit code or signal. */
	status?: number;
	/** For SIGIO, the poll events. */
	band?: number;
	/** The payload, if the signal came from `sigqueue` or a POSIX timer. */
	value?: number;
}
/** A token for a handler that other code installed. Pass it to `signal` to restore that handler exactly. */
export interface ForeignHandler {
	/** The tag that distinguishes a token from other objects. */
	readonly [Symbol.toStringTag]: "ForeignHandler";
}
/** The features that vary by platform, runtime and back end. */
export interface Supports {
	/** Whether native code is in use. Without it, a signal has no sender and waits while JavaScript is busy. */
	readonly native: boolean;
	/** Whether `signalfd` and `readSignalfd` are available. */
	readonly signalfd: boolean;
	/** Whether real-time signals and `sigqueue` are available. */
	readonly realtime: boolean;
	/** Whether `pidfdOpen` and `pidfdSendSignal` are available. They also need Linux 5.3 or later. */
	readonly pidfd: boolean;
	/** Whether `sigwaitinfo` and `sigtimedwait` are available. */
	readonly sigwaitinfo: boolean;
	/** Whether `interruptible` can stop code by a signal, and not only by a timeout. */
	readonly interruptBySignal: boolean;
	/** Whether `sigprocmask`, `pthreadSigmask`, `sigpending` and `sigwait` are available. */
	readonly masks: boolean;
	/** Whether `alarm`, `setitimer` and `getitimer` are available. */
	readonly timers: boolean;
	/** Whether `printStackOn`, and a shutdown that is cut short, can print the stack of JavaScript that is stuck. */
	readonly stacks: boolean;
}
/** How a process ended. Exactly one of the two fields is null. */
export interface ExitStatus {
	/** The exit code, or null if a signal terminated the process. */
	code: number | null;
	/** The name of the signal that terminated the process, such as `"SIGTERM"`, or null if it exited. */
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
/** The terminal hung up. By convention, this signal also asks a program to reload. */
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
/** Terminates the process. It cannot be caught, blocked or ignored. */
export declare const SIGKILL: number;
/** Free for the program's own use. */
export declare const SIGUSR1: number;
/** Invalid memory reference. */
export declare const SIGSEGV: number;
/** Free for the program's own use. */
export declare const SIGUSR2: number;
/** Write to a pipe or socket that has no reader. */
export declare const SIGPIPE: number;
/** The timer of `alarm` or ITIMER_REAL expired. */
export declare const SIGALRM: number;
/** A request to terminate. */
export declare const SIGTERM: number;
/** A child stopped, continued or ended. */
export declare const SIGCHLD: number;
/** Continues a stopped process. */
export declare const SIGCONT: number;
/** Stops the process. It cannot be caught, blocked or ignored. */
export declare const SIGSTOP: number;
/** Stop from the keyboard (Ctrl-Z). */
export declare const SIGTSTP: number;
/** A background process tried to read from the terminal. */
export declare const SIGTTIN: number;
/** A background process tried to write to the terminal. */
export declare const SIGTTOU: number;
/** Urgent data on a socket. */
export declare const SIGURG: number;
/** The CPU time limit was exceeded. */
export declare const SIGXCPU: number;
/** The file size limit was exceeded. */
export declare const SIGXFSZ: number;
/** The ITIMER_VIRTUAL timer expired. */
export declare const SIGVTALRM: number;
/** The ITIMER_PROF timer expired. */
export declare const SIGPROF: number;
/** The terminal was resized. */
export declare const SIGWINCH: number;
/** A file descriptor is ready for I/O. */
export declare const SIGIO: number;
/** Bad system call. */
export declare const SIGSYS: number;
/** Coprocessor stack fault, which is unused. Linux only. */
export declare const SIGSTKFLT: number | undefined;
/** Power failure. Linux only. Bun reserves this signal for its garbage collector. */
export declare const SIGPWR: number | undefined;
/** Another name for SIGCHLD. Linux only. */
export declare const SIGCLD: number | undefined;
/** Another name for SIGIO. Linux only. */
export declare const SIGPOLL: number | undefined;
/** Emulator trap. macOS only. sigwire reserves this signal for waking threads. */
export declare const SIGEMT: number | undefined;
/** Status request from the keyboard (Ctrl-T). macOS only. */
export declare const SIGINFO: number | undefined;
/** Ctrl-Break. Windows only. */
export declare const SIGBREAK: number | undefined;
/** The value that makes `kill` generate Ctrl-C in a console. Windows only. */
export declare const CTRL_C_EVENT: number | undefined;
/** The value that makes `kill` generate Ctrl-Break in a console. Windows only. */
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
/** The `how` argument that adds signals to the mask. */
export declare const SIG_BLOCK: number;
/** The `how` argument that removes signals from the mask. */
export declare const SIG_UNBLOCK: number;
/** The `how` argument that replaces the mask. */
export declare const SIG_SETMASK: number;
/** The timer that counts real time and sends SIGALRM. */
export declare const ITIMER_REAL: number;
/** The timer that counts the process's CPU time in user mode and sends SIGVTALRM. */
export declare const ITIMER_VIRTUAL: number;
/** The timer that counts all of the process's CPU time and sends SIGPROF. */
export declare const ITIMER_PROF: number;
/** The `signalfd` flag that keeps children from inheriting the file descriptor. */
export declare const SFD_CLOEXEC: number;
/** The `signalfd` flag that makes the file descriptor non-blocking. */
export declare const SFD_NONBLOCK: number;
/** A frozen object that maps every signal name of this platform, aliases included, to its number. */
export declare const Signals: Readonly<Record<string, number>>;
/** A signal's number, or its name, such as `"SIGINT"` or `"SIGRTMIN+2"`. */
export type Signal = number | string;
/** One signal, or any iterable of them. */
export type SignalSet = Signal | Iterable<Signal>;
/** A function that handles a signal. It runs on the main thread, at a safe point. */
export type Handler = (signum: number, info: SignalInfo) => void;
/** A signal's disposition: a handler, `SIG_DFL`, `SIG_IGN`, or a token for a handler that other code installed. */
export type Disposition = Handler | 0 | 1 | ForeignHandler;
/**
 * Runs the handlers of the signals that are waiting. If a handler throws, this call throws that error.
 *
 * Call it in a long synchronous loop. It costs one memory read when no signal is waiting.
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
	/**
	 * Whether to first do everything that `process.exit(128 + n)` does for signal n: run the exit listeners and the
	 * signal-exit package's callbacks, and write profiles. This works only on the main thread. Default: false.
	 */
	exitListeners?: boolean | undefined;
}
/**
 * Restores the terminal's mode and terminates the process by `signal`, whatever handlers and masks are set. The parent
 * sees that the process died by that signal. PID 1 exits with 128 plus the signal's number instead.
 *
 * Exit listeners run only if `options.exitListeners` is true.
 *
 * @example
 * ```ts
 * import { dieBy, on } from "sigwire";
 * on("SIGTERM", (signum) => dieBy(signum, { exitListeners: true }));
 * ```
 */
export declare function dieBy(signal: Signal, options?: DieOptions): never;
/** Terminates the process by `signal`. This form ignores its second argument, so `dieBy` can be a listener itself. */
export declare function dieBy(signal: Signal, ignored: number | SignalInfo): never;
/** The `OSError` that is thrown for a bad timer id or a negative time. */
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
/** The error that reports that a signal interrupted some work. */
export declare class SignalError extends Error {
	/** The class's name. */
	name: string;
	/** The signal's number. */
	readonly signum: number;
	/** The details of the signal, including its sender. */
	readonly info: SignalInfo;
	/** Creates the error from the `SignalInfo` that a handler receives. */
	constructor(info: SignalInfo);
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value: unknown): boolean;
}
/** The `SignalError` for SIGINT. If nothing catches it, it is printed and the process dies by SIGINT. */
export declare class KeyboardInterrupt extends SignalError {
	/** The class's name. */
	name: string;
	/** Creates the error from the `SignalInfo` that a SIGINT handler receives. */
	constructor(info?: SignalInfo);
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value: unknown): boolean;
}
/**
 * Returns a signal's canonical name. For a number that libc reserves, it returns a name such as `"SIG32"`.
 *
 * @example
 * ```ts
 * import { signalName } from "sigwire";
 * signalName("SIGIOT"); // "SIGABRT"
 * ```
 */
export declare function signalName(signal: Signal): string;
/**
 * Parses a signal as people type it in a command-line flag or a config file, and returns its number. Throws a
 * `RangeError` if the text is not a signal.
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
/** Returns every signal of this platform, except the numbers that libc reserves. */
export declare function validSignals(): Set<number>;
/**
 * The features that work in this process. A call that needs a missing one throws `UnsupportedError`. Reading a property
 * loads sigwire's native code, since only that shows whether it can be loaded.
 */
export declare const supports: Supports;
/**
 * Ends this process in the way that another process ended: with the same exit code, or by the same signal. Exit
 * listeners run in both cases.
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
/** Options of {@link killTree}. */
export interface KillTreeOptions {
	/** The signal that asks the processes to end. Default: SIGTERM. */
	signal?: Signal | undefined;
	/** How long the processes may keep running after that signal before they get SIGKILL. Default: 5,000. */
	graceMs?: number | undefined;
}
/**
 * Signals a process and all its descendants, kills those that are left after the grace time, and resolves when none of
 * them runs. The calling process is never signalled, and the runtime still gets the exit statuses of its children.
 *
 * It resolves if the process has already gone. If a process may not be signalled, it rejects with an `OSError` once the
 * others have ended. Windows has no signal for a single process, so it terminates them all at once.
 *
 * @example
 * ```ts
 * import { spawn } from "node:child_process";
 * import { killTree } from "sigwire";
 * const { pid } = spawn("sh", ["-c", "sleep 100 & sleep 100"]);
 * if (pid) await killTree(pid, { graceMs: 2000 });
 * ```
 */
export declare function killTree(pid: number, options?: KillTreeOptions): Promise<void>;
/** A subscription to signals, which lasts until `close()` is called or its `using` block ends. */
export interface Subscription extends Disposable {
	/** Stops listening. When a signal's last subscription closes, the signal's previous action is restored. */
	close(): void;
}
/** Options of {@link onParentDeath}. */
export interface ParentDeathOptions {
	/** The process to watch in place of the parent, such as a client that has started this process through npm. */
	pid?: number | undefined;
}
/**
 * Calls `handler` once, when the parent process has terminated for any reason. The subscription does not keep the
 * process alive.
 *
 * Call this early. It watches the parent at the time of the call, so if the original parent has already terminated, it
 * watches the process that adopted this one. If the process `pid` has already terminated, `handler` is called as soon
 * as the caller has returned.
 *
 * @example
 * ```ts
 * import { onParentDeath, raiseSignal } from "sigwire";
 * onParentDeath(() => raiseSignal("SIGTERM"));
 * ```
 */
export declare function onParentDeath(handler: () => void, options?: ParentDeathOptions): Subscription;
/**
 * Adopts orphaned descendants and reaps them when they terminate, as PID 1 has to, so that no zombies remain. Children
 * that the runtime started are left for the runtime, which still gets their exit statuses. The subscription does not
 * keep the process alive. Linux only.
 *
 * @example
 * ```ts
 * import process from "node:process";
 * import { reapOrphans } from "sigwire";
 * if (process.pid === 1) reapOrphans();
 * ```
 */
export declare function reapOrphans(): Subscription;
/** Options of `supervise`. */
export interface SuperviseOptions {
	/** The child's working directory. */
	cwd?: string | undefined;
	/** The child's whole environment. The command is looked up in its PATH. Default: this process's environment. */
	env?: Readonly<Record<string, string | undefined>> | undefined;
	/** How long the child may keep running after one of `graceSignals` before it is killed. Default: no limit. */
	graceMs?: number | undefined;
	/**
	 * The signals that start the grace time. Leave out a signal that the child takes for a reload. Default: SIGHUP,
	 * SIGINT, SIGQUIT and SIGTERM, except those that `interactive` lends.
	 */
	graceSignals?: SignalSet | undefined;
	/**
	 * Whether SIGHUP, SIGINT, SIGQUIT, SIGTERM and `graceSignals` go to each of the child's descendants too, and those
	 * that the child leaves behind are stopped as by `killTree`. Default: false.
	 */
	tree?: boolean | undefined;
	/**
	 * Whether SIGINT and SIGQUIT are lent to the child, as in C's `system`. They then run none of this process's handlers
	 * and cleanups. Default: false.
	 */
	interactive?: boolean | undefined;
	/** For the name of a signal, the signal that the child gets in its place, or 0 for none. */
	rewrite?: Readonly<Record<string, Signal>> | undefined;
}
/** The promise that {@link supervise} returns. */
export interface Supervised extends Promise<ExitStatus> {
	/** The child's pid. It may be undefined if the promise rejects. */
	readonly pid: number | undefined;
}
/**
 * Runs a command as a child that shares this process's stdio, and resolves to its exit code or signal. Rejects with an
 * `OSError` if the command cannot be run. The promise has the child's `pid`.
 *
 * The child receives each signal exactly once, whether the signal came from the terminal, was sent to the process
 * group, or was sent to this process alone. This process stops when the child stops. If this process terminates first,
 * even by SIGKILL, the child is killed. With `tree`, so are its descendants.
 *
 * @example
 * ```ts
 * import { exitAs, supervise } from "sigwire";
 * exitAs(await supervise("echo", ["hello"], { tree: true, graceMs: 5000, graceSignals: ["SIGINT", "SIGTERM"] }));
 * ```
 */
export declare function supervise(command: string, args?: readonly string[], options?: SuperviseOptions): Supervised;
/**
 * Ties a process and all its descendants to this process. While the subscription is open, they get SIGKILL when this
 * process ends in any way, even by SIGKILL. Closing it leaves them running. It does not keep this process alive.
 *
 * Call it right after starting the child. With `detached: true`, the child gets no Ctrl-C and still cannot be left
 * behind.
 *
 * @example
 * ```ts
 * import { spawn } from "node:child_process";
 * import { tieTree } from "sigwire";
 * const server = spawn("sh", ["-c", "sleep 100 & sleep 100"], { detached: true, stdio: "ignore" });
 * if (server.pid) tieTree(server.pid);
 * server.unref();
 * ```
 */
export declare function tieTree(pid: number): Subscription;
/**
 * Returns a signal's current disposition: a handler set by {@link signal}, `SIG_DFL`, `SIG_IGN`, or a token for a
 * handler that other code installed. Subscriptions and masks do not affect the result. In a worker, a handler that the
 * main thread set is also returned as a token.
 */
export declare function getsignal(signal: Signal): Disposition;
/**
 * Sets a signal's disposition, and returns the previous one. `handler` is a function, `SIG_DFL`, `SIG_IGN`, or a value
 * that this function returned earlier for the same signal. The disposition stays until it is set again.
 *
 * Setting a function also makes the signal interrupt slow system calls. This call is a safe point, except inside a
 * handler.
 *
 * @example
 * ```ts
 * import { signal, SIGHUP } from "sigwire";
 * const previous = signal(SIGHUP, (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * signal(SIGHUP, previous);
 * ```
 */
export declare function signal(signal: Signal, handler: Disposition): Disposition;
/** Sets whether a signal makes slow system calls fail with EINTR (true) or lets them restart (false). */
export declare function siginterrupt(signal: Signal, interrupt: boolean): void;
/** A handler that throws {@link KeyboardInterrupt}. */
export declare function defaultIntHandler(_signum?: number, info?: SignalInfo): never;
/**
 * Does what Python does at start-up. It ignores SIGPIPE, and it sets {@link defaultIntHandler} for SIGINT, so that
 * Ctrl-C throws `KeyboardInterrupt`. If SIGINT is ignored, it stays ignored.
 */
export declare function installDefaultHandlers(): void;
/**
 * Changes the signal mask of the whole process, and returns the old mask. A blocked signal stays pending and keeps the
 * details of its sender, whichever thread the kernel picks for it.
 *
 * This call is a safe point. If it unblocks a pending signal, that signal's handler runs, or its default action is
 * taken, before the call returns.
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
 * Changes the calling thread's signal mask, and returns the old mask. On the main thread, it does the same as
 * {@link sigprocmask} and is a safe point. In a worker, it changes only that thread's mask.
 */
export declare function pthreadSigmask(how: number, signals: SignalSet): Set<number>;
/** Returns the signals that are blocked and have arrived. */
export declare function sigpending(): Set<number>;
/**
 * Sends a signal to a process. Signal 0 only checks that the process exists. A `pid` of 0 or below names a process
 * group, as in kill(2).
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
 * Sends a signal to one thread of this process. If the signal has a handler, the handler runs on the main thread, and a
 * worker that is the target has its current or next blocking call interrupted.
 *
 * Throws `OSError` ESRCH if the id did not come from {@link pthreadSelf}, or if its thread has exited. This call is a
 * safe point.
 */
export declare function pthreadKill(thread: bigint, signal: Signal): void;
/**
 * Sends a signal to the calling thread. This call is a safe point, so on the main thread the signal's handler runs
 * before the call returns, unless the signal is blocked.
 */
export declare function raiseSignal(signal: Signal): void;
/** Returns a file descriptor that refers to a process, and that is safe against reuse of the pid. Linux only. */
export declare function pidfdOpen(pid: number): number;
/**
 * Sends a signal to the process that a file descriptor from {@link pidfdOpen} refers to. Throws `OSError` ESRCH if that
 * process is gone. `siginfo` must be null. Linux only.
 */
export declare function pidfdSendSignal(pidfd: number, signal: Signal, siginfo?: null, flags?: number): void;
/**
 * Returns a file descriptor from which blocked `signals` can be read as Linux's 128-byte records. An `fd` of -1 creates
 * a descriptor, and passing an existing signalfd replaces its set of signals. Linux only.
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
 * Reads up to 512 pending signals from a {@link signalfd}. If none is pending, it waits for one, or returns an empty
 * array if the descriptor is non-blocking. This call is a safe point.
 */
export declare function readSignalfd(fd: number): SignalInfo[];
/**
 * Schedules SIGALRM after a whole number of seconds; 0 cancels the alarm. Returns the seconds that were left of the
 * previous alarm. The alarm uses the same timer as `ITIMER_REAL`.
 */
export declare function alarm(seconds: number): number;
/**
 * Arms a timer to fire after `seconds`, and then every `interval` seconds. If `interval` is 0, the timer fires once,
 * and if `seconds` is 0, the timer is disarmed. Returns the previous delay and interval.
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
 * Sleeps until a handler has run. This call is a safe point, so it returns at once if it runs the handler of a signal
 * that was already waiting. In a worker, a signal from {@link pthreadKill} also ends the sleep.
 */
export declare function pause(): void;
/**
 * Sleeps until one of `signals` is pending, accepts it so that its handler does not run, and returns its number. Block
 * the signals first, because otherwise a signal that arrives before the call gets its usual action.
 *
 * This call is a safe point, so the handlers of other signals run while it waits.
 */
export declare function sigwait(signals: SignalSet): number;
/**
 * Works like {@link sigwait}, but returns the signal's details, including its sender. Linux only.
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
/**
 * Works like {@link sigwaitinfo}, but returns null once `seconds` have passed. With 0 seconds, it checks for a pending
 * signal without waiting. Linux only.
 */
export declare function sigtimedwait(signals: SignalSet, seconds: number): SignalInfo | null;
/** Options of {@link setWakeupFd}. */
export interface WakeupFdOptions {
	/** Whether to print a warning on stderr when the file descriptor's buffer is full. Default: true. */
	warnOnFullBuffer?: boolean | undefined;
}
/**
 * Makes sigwire's native handler write the number of each handled signal to `fd`, as one byte. The file descriptor must
 * be non-blocking, and -1 turns this off. Returns the previous file descriptor.
 */
export declare function setWakeupFd(fd: number, options?: WakeupFdOptions): number;
/** The subscription that {@link abortOn} returns. */
export interface AbortSubscription extends Subscription {
	/** The `AbortSignal` that aborts when the first signal arrives, with a `SignalError` as its reason. */
	readonly signal: AbortSignal;
}
/**
 * Returns a subscription whose `AbortSignal` aborts when one of `signals` arrives. The subscription goes on catching
 * further signals, and does nothing for them, until it is closed.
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
 * Runs `fn`, and keeps `signals` pending until it returns or its promise settles. Child processes do not inherit this
 * blocking.
 *
 * Calls may nest and overlap, and a pending signal is delivered when the last call that blocks it ends. This call is a
 * safe point, so if a handler throws at that time, the call throws that error or its promise rejects with it.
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
 * Terminates the process quietly by SIGPIPE when it writes to a stdout that has no reader, as in `program | head`. Exit
 * listeners run first, unless JavaScript does not yield. If a shutdown is already in progress, that shutdown continues
 * instead. A write to any other broken pipe or socket remains an ordinary error.
 *
 * @example
 * ```ts
 * import { exitOnBrokenPipe } from "sigwire";
 * exitOnBrokenPipe();
 * ```
 */
export declare function exitOnBrokenPipe(): Subscription;
/** The subscription that {@link flag} returns. */
export interface Flag extends Subscription {
	/** Whether one of the signals has arrived since the flag was created or last cleared. */
	readonly raised: boolean;
	/** Resets `raised` to false. */
	clear(): void;
	/**
	 * Shared memory in which `shared[0]` is the number of the last signal, or 0 if the flag is not raised. You can post
	 * the array to workers and read it there with `Atomics.load`.
	 */
	readonly shared: Int32Array;
}
/**
 * Returns a flag that is raised when one of `signals` arrives. Native code raises it without waiting for a safe point,
 * so even a loop that never yields can see it.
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
	/** The time after which the code is stopped with an error named `TimeoutError`. By default there is no limit. */
	timeoutMs?: number | undefined;
}
/**
 * Runs the synchronous function `fn`, and stops it on a signal or a timeout even if it never reaches a safe point, as
 * in an endless loop or a runaway regex. The call then throws a `SignalError` or an error named `TimeoutError`.
 *
 * The `finally` blocks of the stopped code do not run, and calls to `interruptible` cannot be nested. On Deno,
 * asynchronous file calls make no progress while `fn` runs, unless `signals` is empty.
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
	/** Whether the subscription closes on the first signal, just before the handler is called. Default: false. */
	once?: boolean | undefined;
	/** Whether the process stays alive while the subscription is open. Default: false. */
	persistent?: boolean | undefined;
	/** An `AbortSignal` that closes the subscription when it aborts. */
	signal?: AbortSignal | undefined;
}
/**
 * Calls `handler` each time that one of `signals` arrives, until the returned subscription is closed. Any other
 * handlers of those signals still run.
 *
 * @example
 * ```ts
 * import { on } from "sigwire";
 * const reloads = on("SIGHUP", (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * reloads.close();
 * ```
 */
export declare function on(signals: SignalSet, handler: Handler, options?: OnOptions): Subscription;
/** How the process is ending. */
export interface ExitInfo {
	/** The exit code, or null if the process dies by a signal. */
	readonly code: number | null;
	/** The name of the signal that the process dies by, or null. */
	readonly signal: string | null;
	/** The uncaught error or unhandled rejection, if there was one. */
	readonly error: unknown;
}
/** Options of {@link onExit}. */
export interface ExitHookOptions {
	/** The name by which messages call this hook. Default: its function's name, or else where it was registered. */
	name?: string | undefined;
	/** How long this hook may take before the next one starts. Default: no limit. */
	timeoutMs?: number | undefined;
	/**
	 * How long all hooks together may take. If hooks give different times, the longest is used. In a shutdown that has
	 * cleanups, their grace time applies instead. It may be `Infinity`. Default: 10,000.
	 */
	graceMs?: number | undefined;
}
/**
 * Registers `hook` to run once when the process is ending: by itself, by `process.exit`, after an uncaught error, after
 * the cleanups of a shutdown, or by a SIGINT, SIGTERM, SIGHUP or SIGQUIT that nobody handles. It never changes whether
 * or how the process ends, so a library can call it anywhere. Hooks run newest first, and are awaited.
 *
 * In `process.exit`, hooks are called and not awaited. The exception is a call within `graceMs` of a SIGINT or SIGTERM
 * that other code handled. If a hook returns a promise then, `process.exit` returns, and the process exits afterwards.
 *
 * @example
 * ```ts
 * import { mkdtemp, rm } from "node:fs/promises";
 * import { tmpdir } from "node:os";
 * import { onExit } from "sigwire";
 * const folder = await mkdtemp(`${tmpdir()}/job-`);
 * onExit(() => rm(folder, { recursive: true }), { name: "remove the job's folder" });
 * ```
 */
export declare function onExit(hook: (info: ExitInfo) => unknown, options?: ExitHookOptions): Subscription;
/** The second argument of a cleanup. */
export interface CleanupContext {
	/** Aborts when the cleanup's `timeoutMs` or the grace time is up, or when something else ends the process first. */
	readonly signal: AbortSignal;
	/** The uncaught error or unhandled rejection, if there was one. */
	readonly error: unknown;
	/** The `reason` that was passed to `shutdown()`, if any. */
	readonly reason: unknown;
}
/** Options of {@link onShutdown}. They are combined over the cleanups of the signal that began the shutdown. */
export interface ShutdownOptions<Always extends boolean = false> {
	/** The name by which messages call this cleanup. Default: its function's name, or else where it was registered. */
	name?: string | undefined;
	/** How long this cleanup may take. After that it counts as failed, and the next one starts. Default: no limit. */
	timeoutMs?: number | undefined;
	/** The signals that run this cleanup. Default: SIGINT, SIGTERM and SIGHUP. */
	signals?: SignalSet | undefined;
	/**
	 * The grace time, which is how long all cleanups together may take. If cleanups give different times, the longest is
	 * used. It may be `Infinity`. Default: 10,000.
	 */
	graceMs?: number | undefined;
	/**
	 * Whether a second signal cuts the grace time short. That signal must repeat the first, or be a SIGINT that
	 * `onShutdown` listens to. This is off if any cleanup turns it off. Default: true.
	 */
	force?: boolean | undefined;
	/**
	 * A code from 0 to 255 to exit with, instead of dying by the signal. The process exits with 1 instead if a cleanup
	 * failed or the grace time ran out. If cleanups give different codes, the highest is used. A code of 0 gives way to
	 * `process.exitCode`.
	 */
	exitCode?: number | undefined;
	/**
	 * Whether this cleanup is also awaited when the event loop runs out of work, after an uncaught error or unhandled
	 * rejection, and when `exitOnBrokenPipe` ends the process. Its `info` argument is then undefined. Default: false.
	 */
	always?: Always | undefined;
	/**
	 * Text that is written to the terminal if the process has to end before this cleanup has run, even while JavaScript
	 * is stuck. Use it for the escape sequences that leave the alternate screen and turn off the mouse.
	 */
	terminalReset?: string | undefined;
}
/**
 * Registers `cleanup` to run when a signal asks the process to terminate. sigwire awaits the cleanups one by one,
 * newest first, runs the exit listeners, and then terminates the process by that signal. If a cleanup throws, the error
 * is printed and the remaining cleanups still run.
 *
 * When the grace time runs out or a second Ctrl-C arrives, the process ends even if JavaScript is stuck. A signal that
 * the program or its parent has set to be ignored, as `nohup` does with SIGHUP, stays ignored.
 *
 * This is for the program that owns the process. A library, or code under a framework, should use `onExit`.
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
export declare function onShutdown<Always extends boolean = false>(cleanup: (info: Always extends true ? SignalInfo | undefined : SignalInfo, context: CleanupContext) => unknown, options?: ShutdownOptions<Always>): Subscription;
/** The functions that {@link onSuspend} calls. Either may return a promise, which is awaited. */
export interface SuspendHooks {
	/** Runs before the process stops. */
	suspend?: (() => unknown) | undefined;
	/** Runs after the process is continued. */
	resume?: (() => unknown) | undefined;
}
/**
 * Handles Ctrl-Z by awaiting `suspend`, stopping the process, and calling `resume` after `fg` or `bg`. With several
 * subscriptions, the process stops only once, and the newest subscription suspends first and resumes last.
 *
 * In raw mode, the terminal sends the byte 0x1a instead of a signal. Call `kill(0, "SIGTSTP")` when you read that byte.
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
/**
 * Prints to stderr what JavaScript is doing each time that one of `signals` arrives, and lets the program go on. If
 * `supports.stacks` is true, that is the stack of the running code, even if it never yields. Otherwise, it is whether
 * JavaScript is busy or idle.
 *
 * @example
 * ```ts
 * import { printStackOn } from "sigwire";
 * printStackOn("SIGQUIT"); // Ctrl-\ now shows where the program is stuck
 * ```
 */
export declare function printStackOn(signals: SignalSet): Subscription;
/** Options of {@link shutdown}. */
export interface ShutdownRequest {
	/**
	 * A code from 0 to 255 to exit with. 0 becomes 1 if a cleanup failed or the grace time ran out. Default:
	 * `process.exitCode`, or else 0.
	 */
	exitCode?: number | undefined;
	/** Any value, which the cleanups receive in their second argument. */
	reason?: unknown;
	/** Whether the process exits. If not, the cleanups are closed after they have run. Default: true. */
	exit?: boolean | undefined;
}
/** The outcome of `shutdown({ exit: false })`. A cleanup without a name appears as the place where it was registered. */
export interface ShutdownResult {
	/** The names of the cleanups that threw. */
	readonly failed: string[];
	/** The names of the cleanups that outlasted their time, or for which no grace time was left. */
	readonly timedOut: string[];
}
/**
 * Shuts the program down without a signal. It awaits the cleanups that SIGTERM would run and those with `always`, and
 * then the exit hooks. It writes the output that is queued, and exits, so the promise never settles. A second call joins
 * the first, and the first signal that comes afterwards forces nothing.
 *
 * With `exit: false`, it only runs the cleanups and closes their subscriptions. The process goes on.
 *
 * @example
 * ```ts
 * import { onShutdown, shutdown } from "sigwire";
 * onShutdown((_, { reason }) => console.log(`closing: ${reason}`));
 * await shutdown({ reason: "the work is done" });
 * ```
 */
export declare function shutdown(options?: ShutdownRequest): Promise<ShutdownResult>;
/** Options of {@link stream}. */
export interface StreamOptions {
	/** An `AbortSignal` that closes the stream when it aborts. */
	signal?: AbortSignal | undefined;
}
/** An async iterator of signals in order of arrival. After `close()`, those that had arrived can still be read. */
export interface SignalStream extends AsyncIterableIterator<SignalInfo>, Subscription {
}
/**
 * Returns an async iterator of the `signals` that arrive from this call on. The process stays alive while the iterator
 * is awaited. Leaving a `for await` loop closes the stream and drops the signals that have not been read.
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
	/** The time after which the promise rejects with an error named `TimeoutError`. By default there is no limit. */
	timeoutMs?: number | undefined;
	/** An `AbortSignal` that cancels the wait. The promise then rejects with the abort reason. */
	signal?: AbortSignal | undefined;
}
/**
 * Returns a promise of the first of `signals` to arrive after this call, and keeps the process alive until the promise
 * settles. A bad argument rejects the promise instead of throwing.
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
