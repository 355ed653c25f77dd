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

/** The bits of `st_mode`, which Linux and macOS agree on too. */
export const fileStatus = { S_IFMT: 0o170000, S_IFDIR: 0o40000, S_IFREG: 0o100000, S_IWGRP: 0o20, S_IWOTH: 2 } as const;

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

/** A platform's numbers and struct layouts. Offsets and sizes are in bytes. */
export interface Abi {
  /** Canonical names come before their aliases. */
  readonly signals: Readonly<Record<string, number>>;
  /** These constants have the same names as in the C headers. */
  readonly constants: {
    readonly NSIG: number;
    readonly SIG_BLOCK: number;
    readonly SIG_UNBLOCK: number;
    readonly SIG_SETMASK: number;
    readonly SA_ONSTACK: number;
    readonly SA_RESTART: number;
    readonly SA_RESETHAND: number;
    readonly SA_SIGINFO: number;
    readonly SA_NOCLDSTOP: number;
    readonly SA_NOCLDWAIT: number;
    readonly O_NONBLOCK: number;
    readonly O_CLOEXEC: number;
    readonly O_CREAT: number;
    readonly O_EXCL: number;
    readonly RTLD_GLOBAL: number;
    readonly RTLD_DEFAULT: number;
    readonly ICANON: number;
    readonly CLOCK_MONOTONIC: number;
  };
  /** The `si_code` values that any signal can have. */
  readonly causes: Readonly<Record<string, number>>;
  /** The names of the errno values from 1 up, separated by spaces. A "-" stands for a number that has no name. */
  readonly errnos: string;
  readonly sigsetSize: number;
  readonly sigaction: { readonly size: number; readonly sa_mask: number; readonly sa_flags: number };
  readonly siginfo: {
    readonly si_errno: number;
    readonly si_code: number;
    readonly si_pid: number;
    readonly si_uid: number;
    readonly si_status: number;
    readonly si_value: number;
    readonly si_band: number;
  };
  readonly termios: { readonly c_lflag: number };
}
