// Declares the part of libc that the trampoline uses, so that one compiler can build every target
// without an SDK. The ABI test compares these numbers and layouts with the system's headers.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define EXPORT __attribute__((visibility("default")))

// A set of signals: signal n is bit n - 1, as in the kernel.
typedef uint64_t set;
#define BIT(signum) ((set)1 << ((signum) - 1))
#define EVERY_SIGNAL (~(set)0)
#define FOR_EACH(signum, signals)                                                                  \
  for (set rest_ = (signals); rest_ && ((signum) = __builtin_ctzll(rest_) + 1); rest_ &= rest_ - 1)

enum { SW_SIGINT = 2, SW_SIGILL = 4, SW_SIGTRAP = 5, SW_SIGFPE = 8, SW_SIGSEGV = 11 };
enum { SW_SIGPIPE = 13, SW_SIGALRM = 14, SW_SIGVTALRM = 26, SW_SIGPROF = 27 };
enum { SIGNAL_SLOTS = 65, FIRST_REALTIME = 32 };
enum { SW_POLLIN = 1, SW_POLLOUT = 4, SW_POLLERR = 8, SW_POLLHUP = 16 };
enum { SW_EINTR = 4, SW_ENOMEM = 12 };
enum { SW_ESRCH = 3, SW_EPIPE = 32, SW_TCSANOW = 0, SW_PROT_READ = 1, SW_PROT_WRITE = 2 };
enum { SW_EIO = 5, SW_O_WRONLY = 1, SW_F_GETFL = 3, SW_F_SETFL = 4 };

#if defined(__linux__)
enum { SW_SIGBUS = 7, SW_SIGCHLD = 17, SW_SIGSYS = 31 };
enum { SW_SIG_BLOCK = 0, SW_SIG_UNBLOCK = 1, SW_SIG_SETMASK = 2 };
enum { SW_SA_SIGINFO = 4, SW_SA_RESTART = 0x10000000, SW_CLOCK_MONOTONIC = 1 };
enum { SW_SI_QUEUE = -1, SW_SI_TIMER = -2, SW_SI_TKILL = -6, SW_SI_KERNEL = 128 };
enum { SW_SFD_CLOEXEC = 0x80000, DIRENT_NAME_OFFSET = 19, RAISED_CODE = SW_SI_TKILL };
enum { SW_O_NONBLOCK = 0x800, SW_ENOBUFS = 105 };
enum { SW_MAP_PRIVATE_ANON = 0x22, SW_FIONREAD = 0x541b, SW_O_READ_NONBLOCK_CLOEXEC = 0x80800 };
#define SW_SA_RESETHAND 0x80000000u
// sigwire sends its internal signal to another thread to make that thread run sigwire's code. glibc
// and musl both reserve signal 33, and keep it out of every signal mask that a program sets.
enum { INTERNAL_SIGNAL = 33 };
enum { SW_SYS_close_range = 436 };
#if defined(__x86_64__)
enum { SW_SYS_rt_sigaction = 13, SW_SYS_rt_sigprocmask = 14, SW_SYS_rt_sigqueueinfo = 129 };
enum { SW_SYS_rt_sigtimedwait = 128, SW_SYS_gettid = 186, SW_SYS_futex = 202, SW_SYS_tgkill = 234 };
enum { SW_SYS_rt_tgsigqueueinfo = 297, CONTEXT_MASK_OFFSET = 296 };
#else
enum { SW_SYS_rt_sigaction = 134, SW_SYS_rt_sigprocmask = 135, SW_SYS_rt_sigqueueinfo = 138 };
enum { SW_SYS_rt_sigtimedwait = 137, SW_SYS_gettid = 178, SW_SYS_futex = 98, SW_SYS_tgkill = 131 };
enum { SW_SYS_rt_tgsigqueueinfo = 240, CONTEXT_MASK_OFFSET = 40 };
#endif
typedef uint64_t mask_word;
typedef unsigned int thread_key;
struct sw_sigset {
  mask_word word, unused[15];
};
// The first 48 bytes of a siginfo_t, which is all that the kernel fills in.
struct record {
  int32_t signum, error, code, padding, pid;
  uint32_t uid;
  uint64_t value, user_time;
  union {
    uint64_t system_time, origin;
  };
};
#define errno_location __errno_location
#else
enum { SW_SIGBUS = 10, SW_SIGSYS = 12 };
enum { SW_SIG_BLOCK = 1, SW_SIG_UNBLOCK = 2, SW_SIG_SETMASK = 3 };
enum { SW_SA_SIGINFO = 0x40, SW_SA_RESTART = 2, SW_CLOCK_MONOTONIC = 6 };
enum { SW_O_NONBLOCK = 4, SW_ENOBUFS = 55 };
enum { SW_MAP_PRIVATE_ANON = 0x1002, CONTEXT_MASK_OFFSET = 4, RAISED_CODE = 0 };
#define SW_SA_RESETHAND 4u
// macOS has no spare signal, so the internal signal is SIGEMT, which no Mac raises.
enum { INTERNAL_SIGNAL = 7 };
typedef uint32_t mask_word;
typedef unsigned long thread_key;
struct sw_sigset {
  mask_word word;
};
struct record {
  int32_t signum, error, code, pid;
  uint32_t uid;
  int32_t status;
  uint64_t address, value;
  union {
    uint64_t band, origin;
  };
};
#define errno_location __error
#endif

// A whole siginfo_t. On every platform `mark` lies in padding, so handler.c is free to use it.
struct sw_siginfo {
  struct record record;
  uint64_t unused[6], mark, tail[3];
};

typedef void (*sw_handler)(int, struct sw_siginfo *, void *);
struct sw_sigaction {
  sw_handler handler;
  struct sw_sigset mask;
  uint32_t flags;
#if defined(__linux__)
  void *restorer;
#endif
};
struct sw_pollfd {
  int fd;
  short events, revents;
};
struct sw_timespec {
  int64_t seconds, nanoseconds;
};

// Points to the signal mask that the interrupted thread gets back when its handler returns.
static inline mask_word *context_mask(void *context) {
  return (mask_word *)((char *)context + CONTEXT_MASK_OFFSET);
}

#ifndef SIGWIRE_SYSTEM_HEADERS
int *errno_location(void);
int sigaction(int, const struct sw_sigaction *, struct sw_sigaction *);
int pthread_sigmask(int, const struct sw_sigset *, struct sw_sigset *);
int sigfillset(struct sw_sigset *);
uintptr_t pthread_self(void);
int pthread_create(uintptr_t *, const void *, void *(*)(void *), void *);
int pthread_detach(uintptr_t);
int pthread_key_create(thread_key *, void (*)(void *));
int pthread_setspecific(thread_key, const void *);
int raise(int);
int kill(int, int);
int getpid(void);
uint32_t getuid(void);
int getpgrp(void);
int tcgetpgrp(int);
int tcgetattr(int, void *);
int tcsetattr(int, int, const void *);
int open(const char *, int, ...);
int close(int);
int dup2(int, int);
int fcntl(int, int, ...);
int ioctl(int, unsigned long, ...);
long read(int, void *, size_t);
long write(int, const void *, size_t);
int poll(struct sw_pollfd *, unsigned long, int);
int clock_gettime(int, struct sw_timespec *);
int sched_yield(void);
long syscall(long, ...);
void *mmap(void *, size_t, int, int, int, int64_t);
void *calloc(size_t, size_t);
void free(void *);
_Noreturn void _exit(int);
#endif
