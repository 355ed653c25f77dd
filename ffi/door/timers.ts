/** In seconds. Both are 0 for a timer that is off. */
export type TimerSetting = [delay: number, interval: number];

/** The timers that send signals. `which` is one of the ITIMER_ constants. */
export interface Timers {
  /** Returns the whole seconds that were left. */
  alarm(seconds: number): number;
  /** Returns the previous setting. */
  set(which: number, delay: number, interval: number): TimerSetting;
  get(which: number): TimerSetting;
}
