import type { ForeignHandler, SignalInfo } from "../../ffi/index.ts";

export type { ForeignHandler, SignalInfo };

/** A signal's number, or its name: `"SIGINT"`, `"SIGRTMIN+2"`. */
export type Signal = number | string;

/** One signal, or any iterable of them. */
export type SignalSet = Signal | Iterable<Signal>;

/** Runs on the main thread, at a safe point. */
export type Handler = (signum: number, info: SignalInfo) => void;

/** What a signal does: call a handler, `SIG_DFL`, `SIG_IGN`, or run somebody else's handler. */
export type Disposition = Handler | 0 | 1 | ForeignHandler;
