import { linuxSignals } from "../../base/signal-numbers.ts";
import type { Abi } from "./common.ts";

/** The ABI of Linux on x64 and arm64, with glibc or musl. */
export const linux: Abi = {
  signals: linuxSignals,
  constants: {
    NSIG: 65,
    SIG_BLOCK: 0,
    SIG_UNBLOCK: 1,
    SIG_SETMASK: 2,
    SA_ONSTACK: 0x8000000,
    SA_RESTART: 0x10000000,
    SA_RESETHAND: 0x80000000,
    SA_SIGINFO: 4,
    SA_NOCLDSTOP: 1,
    SA_NOCLDWAIT: 2,
    O_NONBLOCK: 0x800,
    O_CLOEXEC: 0x80000,
    O_CREAT: 0x40,
    O_EXCL: 0x80,
    RTLD_GLOBAL: 0x100,
    RTLD_DEFAULT: 0,
    ICANON: 2,
    CLOCK_MONOTONIC: 1,
  },
  causes: {
    SI_USER: 0,
    SI_KERNEL: 128,
    SI_QUEUE: -1,
    SI_TIMER: -2,
    SI_MESGQ: -3,
    SI_ASYNCIO: -4,
    SI_SIGIO: -5,
    SI_TKILL: -6,
    SI_ASYNCNL: -60,
  },
  errnos:
    "EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EAGAIN ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST " +
    "EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM " +
    "ERANGE EDEADLK ENAMETOOLONG ENOLCK ENOSYS ENOTEMPTY ELOOP - ENOMSG EIDRM ECHRNG EL2NSYNC EL3HLT EL3RST ELNRNG " +
    "EUNATCH ENOCSI EL2HLT EBADE EBADR EXFULL ENOANO EBADRQC EBADSLT - EBFONT ENOSTR ENODATA ETIME ENOSR ENONET " +
    "ENOPKG EREMOTE ENOLINK EADV ESRMNT ECOMM EPROTO EMULTIHOP EDOTDOT EBADMSG EOVERFLOW ENOTUNIQ EBADFD EREMCHG " +
    "ELIBACC ELIBBAD ELIBSCN ELIBMAX ELIBEXEC EILSEQ ERESTART ESTRPIPE EUSERS ENOTSOCK EDESTADDRREQ EMSGSIZE " +
    "EPROTOTYPE ENOPROTOOPT EPROTONOSUPPORT ESOCKTNOSUPPORT ENOTSUP EPFNOSUPPORT EAFNOSUPPORT EADDRINUSE " +
    "EADDRNOTAVAIL ENETDOWN ENETUNREACH ENETRESET ECONNABORTED ECONNRESET ENOBUFS EISCONN ENOTCONN ESHUTDOWN " +
    "ETOOMANYREFS ETIMEDOUT ECONNREFUSED EHOSTDOWN EHOSTUNREACH EALREADY EINPROGRESS ESTALE EUCLEAN ENOTNAM ENAVAIL " +
    "EISNAM EREMOTEIO EDQUOT ENOMEDIUM EMEDIUMTYPE ECANCELED ENOKEY EKEYEXPIRED EKEYREVOKED EKEYREJECTED EOWNERDEAD " +
    "ENOTRECOVERABLE ERFKILL EHWPOISON",
  sigsetSize: 128,
  sigaction: { size: 152, sa_mask: 8, sa_flags: 136 },
  siginfo: { si_errno: 4, si_code: 8, si_pid: 16, si_uid: 20, si_status: 24, si_value: 24, si_band: 16 },
  termios: { c_lflag: 12 },
};

/** Constants that only Linux has. */
export const linuxOnly = { SFD_CLOEXEC: 0x80000, SFD_NONBLOCK: 0x800, MFD_CLOEXEC: 1 } as const;

export const linuxAt = { AT_FDCWD: -100, AT_SYMLINK_NOFOLLOW: 0x100 } as const;

/** The layout of `struct stat`. */
export const linuxStat = {
  x64: { size: 144, st_mode: 24, st_nlink: 16, st_uid: 28 },
  arm64: { size: 128, st_mode: 16, st_nlink: 20, st_uid: 24 },
} as const;

export const signalfdSiginfo = {
  size: 128,
  ssi_errno: 4,
  ssi_code: 8,
  ssi_pid: 12,
  ssi_uid: 16,
  ssi_band: 28,
  ssi_status: 40,
  ssi_int: 44,
} as const;

/** The numbers of system calls that libc may not wrap, or whose wrappers do not suit sigwire. */
export const syscalls = {
  x64: {
    rt_sigaction: 13,
    rt_sigtimedwait: 128,
    gettid: 186,
    newfstatat: 262,
    memfd_create: 319,
    pidfd_send_signal: 424,
    pidfd_open: 434,
  },
  arm64: {
    rt_sigaction: 134,
    rt_sigtimedwait: 137,
    gettid: 178,
    newfstatat: 79,
    memfd_create: 279,
    pidfd_send_signal: 424,
    pidfd_open: 434,
  },
} as const;
