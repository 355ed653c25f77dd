import type { ForeignHandler, SignalInfo } from "../../ffi/index.ts";

export type { ForeignHandler, SignalInfo };

/** A signal's number, or its name, such as `"SIGINT"` or `"SIGRTMIN+2"`. */
export type Signal = number | string;

/** One signal, or any iterable of them. */
export type SignalSet = Signal | Iterable<Signal>;

/** A function that handles a signal. It runs on the main thread, at a safe point. */
export type Handler = (signum: number, info: SignalInfo) => void;

/** A signal's disposition: a handler, `SIG_DFL`, `SIG_IGN`, or a token for a handler that other code installed. */
export type Disposition = Handler | 0 | 1 | ForeignHandler;
