import type { SignalBits } from "./values.ts";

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

/** The groups of calls that a system may lack. */
export type Feature =
  | "masks"
  | "sigwait"
  | "sigwaitinfo"
  | "sigtimedwait"
  | "signalfd"
  | "timers"
  | "sigqueue"
  | "pidfd"
  | "threads"
  | "interruptBySignal"
  | "siginterrupt"
  | "descriptors";

/** The signals, constants and features of a system. Reading the properties loads no native code. */
export interface Facts {
  /** Every signal's name with its number. A canonical name comes before its aliases. */
  readonly signals: Readonly<Record<string, number>>;
  readonly constants: {
    readonly NSIG: number;
    readonly SIG_BLOCK: number;
    readonly SIG_UNBLOCK: number;
    readonly SIG_SETMASK: number;
    readonly ITIMER_REAL: number;
    readonly ITIMER_VIRTUAL: number;
    readonly ITIMER_PROF: number;
    readonly SFD_CLOEXEC: number;
    readonly SFD_NONBLOCK: number;
    readonly CTRL_C_EVENT?: number;
    readonly CTRL_BREAK_EVENT?: number;
  };
  /** The real-time signals, which are queued and never merged. */
  readonly realtime: SignalBits;
  /** What the system offers once native code has loaded. */
  readonly supports: Supports;
  /** Returns a signal's names, the canonical one first. The list is empty for a number that the system reserves. */
  namesOf(signum: number): readonly string[];
  /** Returns the signal's canonical name, or a name such as "SIG32" if it has none. */
  nameOf(signum: number): string;
  /**
   * Returns whether `name` is a signal that only other systems have. The functions in src/toolkit/ accept such a name,
   * and never fire for it.
   */
  isAbsent(name: string): boolean;
  /** Throws an `UnsupportedError` that names an alternative, unless the system has the feature. */
  require(feature: Feature): void;
}

/** The system's own message texts. Unlike `Facts`, these calls may load native code. */
export interface Messages {
  /** Returns the system's description of a signal. */
  describe(signum: number): string;
  /** Returns the `OSError` for a code such as "EINVAL". `subject` says what the call was about. */
  error(code: string, syscall: string, subject?: unknown): Error;
}
