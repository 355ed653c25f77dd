// These are the types of the values that pass through the back-end interface.

/** A set of signals, in which signal n is bit n - 1. */
export type SignalBits = bigint;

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

/**
 * What a signal does when sigwire does not handle it: 0 is `SIG_DFL`, 1 is `SIG_IGN`, and a token stands for a handler
 * that other code installed.
 */
export type PlainDisposition = 0 | 1 | ForeignHandler;
