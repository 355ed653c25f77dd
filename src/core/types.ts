/** A signal's number, or its name: `"SIGINT"`, `"SIGRTMIN+2"`. */
export type Signal = number | string;

/** One signal, or any iterable of them. */
export type SignalSet = Signal | Iterable<Signal>;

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

/** Runs on the main thread, at a safe point. */
export type Handler = (signum: number, info: SignalInfo) => void;

/** A handler that somebody else installed. Give it back to `signal` to restore it exactly. */
export interface ForeignHandler {
  /** Tells a token from other objects. */
  readonly [Symbol.toStringTag]: "ForeignHandler";
}

/** What a signal does: call a handler, `SIG_DFL`, `SIG_IGN`, or run somebody else's handler. */
export type Disposition = Handler | 0 | 1 | ForeignHandler;
