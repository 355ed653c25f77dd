/** The calls that send signals. Signal 0 only checks that the target exists. */
export interface Sending {
  /** `signum` may also be one of the console events in `Facts.constants`. */
  kill(pid: number, signum: number): void;
  /** Sends the signal to the calling thread. */
  raise(signum: number): void;
  sigqueue(pid: number, signum: number, value: number): void;
  currentThread(): bigint;
  killThread(thread: bigint, signum: number): void;
  openPidfd(pid: number): number;
  killPidfd(pidfd: number, signum: number, flags: number): void;
}

/** A timer's delay and interval in seconds. Both are 0 for a timer that is disarmed. */
export type TimerSetting = [delay: number, interval: number];

/** The timers that send signals. `which` is one of the ITIMER_ constants. */
export interface Timers {
  /** Returns the whole seconds that were left of the previous alarm. */
  alarm(seconds: number): number;
  /** Returns the previous setting. */
  set(which: number, delay: number, interval: number): TimerSetting;
  get(which: number): TimerSetting;
}
