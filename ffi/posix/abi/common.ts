/** Constants that Linux and macOS agree on. */
export const common = {
  ITIMER_REAL: 0,
  ITIMER_VIRTUAL: 1,
  ITIMER_PROF: 2,
  F_GETFD: 1,
  F_SETFD: 2,
  F_GETFL: 3,
  F_SETFL: 4,
  FD_CLOEXEC: 1,
  X_OK: 1,
  O_RDONLY: 0,
  O_WRONLY: 1,
  POLLIN: 1,
  POLLOUT: 4,
  POLLERR: 8,
  POLLHUP: 16,
  POLLNVAL: 32,
  AF_UNIX: 1,
  SOCK_STREAM: 1,
  RTLD_NOW: 2,
  TCSANOW: 0,
} as const;

/** The `si_code` values of SIGCHLD, from 1 up. */
export const childCauses: readonly string[] = [
  "CLD_EXITED",
  "CLD_KILLED",
  "CLD_DUMPED",
  "CLD_TRAPPED",
  "CLD_STOPPED",
  "CLD_CONTINUED",
];

/** The `si_code` values of SIGIO, from 1 up. */
export const pollCauses: readonly string[] = ["POLL_IN", "POLL_OUT", "POLL_MSG", "POLL_ERR", "POLL_PRI", "POLL_HUP"];
