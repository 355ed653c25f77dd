import { facts } from "../../ffi/index.ts";

const { signals: numbers, constants: C } = facts;

/** The terminal hung up. By convention, this signal also asks a program to reload. */
export const SIGHUP: number = numbers.SIGHUP as number;
/** Interrupt from the keyboard (Ctrl-C). */
export const SIGINT: number = numbers.SIGINT as number;
/** Quit from the keyboard (Ctrl-\), with a core dump. */
export const SIGQUIT: number = numbers.SIGQUIT as number;
/** Illegal instruction. */
export const SIGILL: number = numbers.SIGILL as number;
/** Breakpoint or trace trap. */
export const SIGTRAP: number = numbers.SIGTRAP as number;
/** Sent by `abort()`. */
export const SIGABRT: number = numbers.SIGABRT as number;
/** Another name for SIGABRT. */
export const SIGIOT: number = numbers.SIGIOT as number;
/** Bad memory access. */
export const SIGBUS: number = numbers.SIGBUS as number;
/** Arithmetic fault. */
export const SIGFPE: number = numbers.SIGFPE as number;
/** Terminates the process. It cannot be caught, blocked or ignored. */
export const SIGKILL: number = numbers.SIGKILL as number;
/** Free for the program's own use. */
export const SIGUSR1: number = numbers.SIGUSR1 as number;
/** Invalid memory reference. */
export const SIGSEGV: number = numbers.SIGSEGV as number;
/** Free for the program's own use. */
export const SIGUSR2: number = numbers.SIGUSR2 as number;
/** Write to a pipe or socket that has no reader. */
export const SIGPIPE: number = numbers.SIGPIPE as number;
/** The timer of `alarm` or ITIMER_REAL expired. */
export const SIGALRM: number = numbers.SIGALRM as number;
/** A request to terminate. */
export const SIGTERM: number = numbers.SIGTERM as number;
/** A child stopped, continued or ended. */
export const SIGCHLD: number = numbers.SIGCHLD as number;
/** Continues a stopped process. */
export const SIGCONT: number = numbers.SIGCONT as number;
/** Stops the process. It cannot be caught, blocked or ignored. */
export const SIGSTOP: number = numbers.SIGSTOP as number;
/** Stop from the keyboard (Ctrl-Z). */
export const SIGTSTP: number = numbers.SIGTSTP as number;
/** A background process tried to read from the terminal. */
export const SIGTTIN: number = numbers.SIGTTIN as number;
/** A background process tried to write to the terminal. */
export const SIGTTOU: number = numbers.SIGTTOU as number;
/** Urgent data on a socket. */
export const SIGURG: number = numbers.SIGURG as number;
/** The CPU time limit was exceeded. */
export const SIGXCPU: number = numbers.SIGXCPU as number;
/** The file size limit was exceeded. */
export const SIGXFSZ: number = numbers.SIGXFSZ as number;
/** The ITIMER_VIRTUAL timer expired. */
export const SIGVTALRM: number = numbers.SIGVTALRM as number;
/** The ITIMER_PROF timer expired. */
export const SIGPROF: number = numbers.SIGPROF as number;
/** The terminal was resized. */
export const SIGWINCH: number = numbers.SIGWINCH as number;
/** A file descriptor is ready for I/O. */
export const SIGIO: number = numbers.SIGIO as number;
/** Bad system call. */
export const SIGSYS: number = numbers.SIGSYS as number;
/** Coprocessor stack fault, which is unused. Linux only. */
export const SIGSTKFLT: number | undefined = numbers.SIGSTKFLT;
/** Power failure. Linux only. Bun reserves this signal for its garbage collector. */
export const SIGPWR: number | undefined = numbers.SIGPWR;
/** Another name for SIGCHLD. Linux only. */
export const SIGCLD: number | undefined = numbers.SIGCLD;
/** Another name for SIGIO. Linux only. */
export const SIGPOLL: number | undefined = numbers.SIGPOLL;
/** Emulator trap. macOS only. sigwire reserves this signal for waking threads. */
export const SIGEMT: number | undefined = numbers.SIGEMT;
/** Status request from the keyboard (Ctrl-T). macOS only. */
export const SIGINFO: number | undefined = numbers.SIGINFO;
/** Ctrl-Break. Windows only. */
export const SIGBREAK: number | undefined = numbers.SIGBREAK;
/** The value that makes `kill` generate Ctrl-C in a console. Windows only. */
export const CTRL_C_EVENT: number | undefined = C.CTRL_C_EVENT;
/** The value that makes `kill` generate Ctrl-Break in a console. Windows only. */
export const CTRL_BREAK_EVENT: number | undefined = C.CTRL_BREAK_EVENT;
/** The first real-time signal: 34 on glibc and 35 on musl. Linux only. */
export const SIGRTMIN: number | undefined = numbers.SIGRTMIN;
/** The last real-time signal. Linux only. */
export const SIGRTMAX: number | undefined = numbers.SIGRTMAX;
/** One more than the highest signal number. */
export const NSIG: number = C.NSIG;

/** The disposition that takes a signal's default action. */
export const SIG_DFL = 0;
/** The disposition that ignores a signal. */
export const SIG_IGN = 1;

/** The `how` argument that adds signals to the mask. */
export const SIG_BLOCK: number = C.SIG_BLOCK;
/** The `how` argument that removes signals from the mask. */
export const SIG_UNBLOCK: number = C.SIG_UNBLOCK;
/** The `how` argument that replaces the mask. */
export const SIG_SETMASK: number = C.SIG_SETMASK;

/** The timer that counts real time and sends SIGALRM. */
export const ITIMER_REAL: number = C.ITIMER_REAL;
/** The timer that counts the process's CPU time in user mode and sends SIGVTALRM. */
export const ITIMER_VIRTUAL: number = C.ITIMER_VIRTUAL;
/** The timer that counts all of the process's CPU time and sends SIGPROF. */
export const ITIMER_PROF: number = C.ITIMER_PROF;

/** The `signalfd` flag that keeps children from inheriting the file descriptor. */
export const SFD_CLOEXEC: number = C.SFD_CLOEXEC;
/** The `signalfd` flag that makes the file descriptor non-blocking. */
export const SFD_NONBLOCK: number = C.SFD_NONBLOCK;

/** A frozen object that maps every signal name of this platform, aliases included, to its number. */
export const Signals: Readonly<Record<string, number>> = Object.freeze(Object.assign(Object.create(null), numbers));
