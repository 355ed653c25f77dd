// The texts that libc would supply.

import { describeCall, OSError } from "../base/errors.ts";
import { builtin } from "../base/host.ts";
import type { Messages } from "../interface/facts.ts";
import { nameOf, signals } from "../runtimes/signal-names.ts";

const DESCRIPTIONS: Record<string, string> = {
  SIGHUP: "Hangup",
  SIGINT: "Interrupt",
  SIGQUIT: "Quit",
  SIGILL: "Illegal instruction",
  SIGTRAP: "Trace/breakpoint trap",
  SIGABRT: "Aborted",
  SIGBUS: "Bus error",
  SIGFPE: "Floating point exception",
  SIGKILL: "Killed",
  SIGUSR1: "User defined signal 1",
  SIGSEGV: "Segmentation fault",
  SIGUSR2: "User defined signal 2",
  SIGPIPE: "Broken pipe",
  SIGALRM: "Alarm clock",
  SIGTERM: "Terminated",
  SIGSTKFLT: "Stack fault",
  SIGCHLD: "Child exited",
  SIGCONT: "Continued",
  SIGSTOP: "Stopped (signal)",
  SIGTSTP: "Stopped",
  SIGTTIN: "Stopped (tty input)",
  SIGTTOU: "Stopped (tty output)",
  SIGURG: "Urgent I/O condition",
  SIGXCPU: "CPU time limit exceeded",
  SIGXFSZ: "File size limit exceeded",
  SIGVTALRM: "Virtual timer expired",
  SIGPROF: "Profiling timer expired",
  SIGWINCH: "Window changed",
  SIGIO: "I/O possible",
  SIGPWR: "Power failure",
  SIGSYS: "Bad system call",
  SIGEMT: "EMT trap",
  SIGINFO: "Information request",
  SIGBREAK: "Break",
};

function describe(signum: number): string {
  const name = nameOf(signum);
  const realtime = /^SIGRT/.test(name) ? `Real-time signal ${signum - (signals.SIGRTMIN as number)}` : undefined;
  return DESCRIPTIONS[name] ?? realtime ?? name;
}

/** `subject` says what the call was about, such as a path. */
export function osError(code: string, syscall: string, subject?: unknown): OSError {
  const errno: number = Reflect.get(builtin("os").constants.errno, code) ?? 0;
  const known = [...builtin("util").getSystemErrorMap().values()].find(([name]) => name === code);
  const description = (known?.[1] ?? "unknown error").replace(/^./, (letter) => letter.toUpperCase());
  return new OSError(`${code}: ${description}, ${describeCall(syscall, subject)}`, { code, errno, syscall });
}

/** Turns the error of one of the runtime's calls into an `OSError`, if the system caused it. */
export function fromRuntimeError(error: unknown, syscall: string, subject: unknown): unknown {
  const { code } = error as { code?: unknown };
  return typeof code === "string" && /^E[A-Z\d]+$/.test(code) ? osError(code, syscall, subject) : error;
}

export const messages: Messages = { describe, error: osError };
