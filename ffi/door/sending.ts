/** Sending signals. Signal 0 only tests that the target is there. */
export interface Sending {
  /** `signum` may also be one of the console events in `Facts.constants`. */
  kill(pid: number, signum: number): void;
  /** To the calling thread. */
  raise(signum: number): void;
  sigqueue(pid: number, signum: number, value: number): void;
  currentThread(): bigint;
  killThread(thread: bigint, signum: number): void;
  openPidfd(pid: number): number;
  killPidfd(pidfd: number, signum: number, flags: number): void;
}
