import type { SignalBits, SignalInfo } from "./values.ts";

export type Outcome<Result> = { value: Result } | { error: unknown } | { signal: SignalInfo } | { timedOut: true };

/** What may stop the code. */
export interface Watch {
  /** Handled signals; possibly none. */
  readonly signals: SignalBits;
  readonly timeoutMs: number | undefined;
  /** Whether one of the signals has come before the watch began. */
  hasCome(): boolean;
  /** Called after a stop, which can come anywhere, also halfway through one of sigwire's own calls. */
  recover(): void;
}

/** Stopping JavaScript that never reaches a safe point. */
export interface Stopping {
  /** Runs `fn` under a watch. No other watch is around it. */
  run<Result>(fn: () => Result, watch: Watch): Outcome<Result>;
}
