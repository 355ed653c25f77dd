import type { SignalBits } from "./values.ts";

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
  | "siginterrupt"
  | "descriptors";

/** What a system has. Reading the properties loads no native code. */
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
  /** The signals that queue and never merge. */
  readonly realtime: SignalBits;
  readonly supports: Supports;
  /** A signal's names, the canonical one first. None for a number that the system keeps for itself. */
  namesOf(signum: number): readonly string[];
  /** The canonical name, or one like "SIG32". */
  nameOf(signum: number): string;
  /** Whether `name` is a signal of other systems, which the toolkit accepts here and never fires for. */
  isAbsent(name: string): boolean;
  /** Throws an `UnsupportedError` that names an alternative, unless the system has the feature. */
  require(feature: Feature): void;
}

/** The system's own texts. Unlike `Facts`, these may load native code. */
export interface Messages {
  /** Returns the system's description of a signal. */
  describe(signum: number): string;
  /** Returns the `OSError` for a code such as "EINVAL". `subject` says what the call was about. */
  error(code: string, syscall: string, subject?: unknown): Error;
}
