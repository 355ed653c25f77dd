// The values that pass through the door.

/** A set of signals, in which signal n is bit n - 1. */
export type SignalBits = bigint;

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

/** What a signal does when sigwire does not handle it: 0 is the default action, and 1 ignores it. */
export type PlainDisposition = 0 | 1 | ForeignHandler;
