// Writes a C program that only compiles if our tables agree with the system's headers and with what
// the trampoline declares by hand. It exits with the running libc's SIGRTMIN.
import { readFileSync } from "node:fs";
import { childCauses, common, fileStatus, pollCauses } from "../../ffi/posix/abi/common.ts";
import { darwin, darwinOnly, darwinStat } from "../../ffi/posix/abi/darwin.ts";
import { linux, linuxAt, linuxOnly, linuxStat, signalfdSiginfo, syscalls } from "../../ffi/posix/abi/linux.ts";

const each = (table, claim) => Object.entries(table).map(([name, value]) => claim(name, value));
const constants = (table, prefix = "") => each(table, (name, value) => `(long)(${prefix}${name}) == ${value}`);
const fromOne = (names) =>
  Object.fromEntries(names.map((name, index) => [name, index + 1]).filter(([name]) => name !== "-"));
const layout = (type, table) =>
  each(table, (name, value) =>
    name === "size" ? `sizeof(${type}) == ${value}` : `offsetof(${type}, ${name}) == ${value}`,
  );
const sameOffsets = (ours, theirs, pairs) =>
  each(pairs, (our, their) => `offsetof(${ours}, ${our}) == offsetof(${theirs}, ${their})`);
const declared = (names) => names.split(" ").map((name) => `(long)SW_${name} == (long)${name}`);

function tableClaims(abi) {
  // musl has no SIGCLD, and RTLD_DEFAULT is a pointer.
  const { SIGCLD = 17, ...signals } = abi.signals;
  return [
    ...constants({ ...common, ...abi.constants, ...signals, ...abi.causes, ...(abi === linux && { SIGCHLD: SIGCLD }) }),
    ...constants({ ...fromOne(abi.errnos.split(" ")), ...fromOne(childCauses), ...fromOne(pollCauses) }),
    ...constants(fileStatus),
    ...layout("struct sigaction", { ...abi.sigaction, sa_sigaction: 0 }),
    ...layout("siginfo_t", { ...abi.siginfo, si_signo: 0 }),
    ...layout("struct termios", abi.termios),
    ...layout("struct itimerval", { size: 32, "it_interval.tv_usec": 8, it_value: 16 }),
    ...layout("struct timespec", { size: 16, tv_nsec: 8 }),
    ...layout("struct iovec", { size: 16, iov_len: 8 }),
    ...layout("struct pollfd", { size: 8, events: 4, revents: 6 }),
    `sizeof(sigset_t) == ${abi.sigsetSize}`,
  ];
}

const trampolineClaims = [
  ...declared(
    "SIGINT SIGILL SIGTRAP SIGFPE SIGSEGV SIGPIPE SIGALRM SIGVTALRM SIGPROF SIGBUS SIGSYS POLLIN POLLOUT POLLERR POLLHUP ESRCH EPIPE",
  ),
  ...declared("EIO O_WRONLY O_NONBLOCK F_GETFL F_SETFL"),
  ...declared("TCSANOW PROT_READ PROT_WRITE SIG_BLOCK SIG_UNBLOCK SIG_SETMASK SA_SIGINFO SA_RESTART CLOCK_MONOTONIC"),
  ...sameOffsets("struct sw_sigaction", "struct sigaction", { mask: "sa_mask", flags: "sa_flags" }),
  ...sameOffsets("struct record", "siginfo_t", { code: "si_code", pid: "si_pid", uid: "si_uid", value: "si_value" }),
  "SW_SA_RESETHAND == (unsigned)SA_RESETHAND",
  "SW_MAP_PRIVATE_ANON == (MAP_PRIVATE | MAP_ANON)",
  "CONTEXT_MASK_OFFSET == offsetof(ucontext_t, uc_sigmask)",
  "sizeof(struct sw_sigaction) == sizeof(struct sigaction)",
  "offsetof(struct sw_siginfo, mark) + 8 <= sizeof(siginfo_t)",
  "sizeof(thread_key) == sizeof(pthread_key_t) && sizeof(pthread_t) == 8",
  "sizeof(struct termios) <= sizeof S.terminal_mode",
];

const stdioSource = readFileSync(new URL("../../ffi/trampoline/posix/features/stdio.c", import.meta.url), "utf8");
const darwinFionread = /SW_FIONREAD = (\w+)/.exec(stdioSource)[1];

function linuxClaims(arch) {
  return [
    ...tableClaims(linux),
    ...constants({ ...linuxOnly, ...linuxAt }),
    ...layout("struct stat", linuxStat[arch]),
    ...constants(syscalls[arch], "SYS_"),
    ...layout("struct signalfd_siginfo", signalfdSiginfo),
    "offsetof(struct dirent, d_name) == DIRENT_NAME_OFFSET",
    ...declared(
      "SIGCHLD SI_QUEUE SI_TIMER SI_TKILL SI_KERNEL FIONREAD SFD_CLOEXEC SYS_rt_sigtimedwait SYS_rt_sigaction SYS_rt_sigprocmask",
    ),
    ...declared("SYS_rt_sigqueueinfo SYS_gettid SYS_futex SYS_tgkill SYS_rt_tgsigqueueinfo SYS_close_range"),
    "SW_O_READ_NONBLOCK_CLOEXEC == (O_RDONLY | O_NONBLOCK | O_CLOEXEC)",
    "sizeof(posix_spawnattr_t) == 42 * 8 && POSIX_SPAWN_SETSIGMASK == 8",
  ];
}

export function abiProbe(os, arch, extraClaims = []) {
  const isLinux = os === "linux";
  const headers = `dirent dlfcn errno fcntl poll pthread signal spawn stddef termios time unistd sys/ioctl sys/mman sys/socket
    sys/stat sys/time sys/ucontext sys/uio ${isLinux ? "sys/signalfd sys/syscall" : ""}`;
  const own = isLinux
    ? linuxClaims(arch)
    : [
        ...tableClaims(darwin),
        ...constants(darwinOnly),
        ...layout("struct stat", darwinStat),
        "INTERNAL_SIGNAL == SIGEMT",
        `${darwinFionread} == FIONREAD`,
      ];
  return [
    "#define _GNU_SOURCE",
    "#define SIGWIRE_SYSTEM_HEADERS",
    ...headers
      .trim()
      .split(/\s+/)
      .map((name) => `#include <${name}.h>`),
    '#include "state.h"',
    ...[...own, ...trampolineClaims, ...extraClaims].map((claim) => `_Static_assert(${claim}, "${claim}");`),
    `int main(void) { return ${isLinux ? "SIGRTMAX == 64 ? SIGRTMIN : 1" : "0"}; }`,
  ].join("\n");
}
