// Preloaded, it gives Linux some of the behaviour of macOS that sigwire has to cope with.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/syscall.h>
#include <termios.h>
#include <unistd.h>

enum { PIPEFS_MAGIC = 0x50495045 };

static void (*fault_handlers[NSIG])(int, siginfo_t *, void *);

// A fault that was sent has the code of a real one, and no sender.
static void as_real_fault(int signum, siginfo_t *info, void *context) {
  info->si_code = 1;
  info->si_pid = 0;
  fault_handlers[signum](signum, info, context);
}

// Never reports SA_RESETHAND, and cannot even read the actions of SIGKILL and SIGSTOP.
int sigaction(int signum, const struct sigaction *given, struct sigaction *old) {
  static __typeof__(sigaction) *real;
  if (!real) real = (__typeof__(real))dlsym(RTLD_NEXT, "sigaction");
  if (signum == SIGKILL || signum == SIGSTOP) {
    errno = EINVAL;
    return -1;
  }
  bool is_fault = signum == SIGTRAP || signum == SIGSYS;
  __typeof__(*fault_handlers) before = is_fault ? fault_handlers[signum] : NULL;
  struct sigaction wrapped;
  if (is_fault && given && (given->sa_flags & SA_SIGINFO) && (size_t)given->sa_sigaction > 1) {
    wrapped = *given;
    fault_handlers[signum] = given->sa_sigaction;
    wrapped.sa_sigaction = as_real_fault;
    given = &wrapped;
  }
  if (real(signum, given, old) != 0) return -1;
  if (old) old->sa_flags &= ~SA_RESETHAND;
  if (old && old->sa_sigaction == as_real_fault) old->sa_sigaction = before;
  return 0;
}

// A signal from the process to itself has lost its sender.
int kill(pid_t pid, int signum) {
  siginfo_t info = {.si_signo = signum};
  if (pid == getpid()) return (int)syscall(SYS_rt_sigqueueinfo, gettid(), signum, &info);
  return (int)syscall(SYS_kill, pid, signum);
}

static bool is_named_pipe(int fd) {
  struct stat file;
  struct statfs system;
  return fstat(fd, &file) == 0 && S_ISFIFO(file.st_mode) && fstatfs(fd, &system) == 0 &&
         system.f_type != PIPEFS_MAGIC;
}

// Skips a first entry that asks for no event, and does not report the end of a named pipe.
int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *limit, const sigset_t *mask) {
  static __typeof__(ppoll) *real;
  if (!real) real = (__typeof__(real))dlsym(RTLD_NEXT, "ppoll");
  if (count > 0 && fds->events == 0) fds++, count--;
  int ready = real(fds, count, limit, mask);
  for (nfds_t i = 0; ready > 0 && i < count; i++) {
    if (fds[i].revents != POLLHUP || !is_named_pipe(fds[i].fd)) continue;
    fds[i].fd = ~fds[i].fd;
    ready = ppoll(fds, count, limit, mask);
    fds[i].fd = ~fds[i].fd;
    break;
  }
  return ready;
}

// Only a write to a closed terminal gives EIO. Other requests succeed until the terminal is revoked,
// and then they fail with the errno whose number is in $CLOSED_TERMINAL_ERRNO.
static int closed_terminal_errno;

__attribute__((constructor)) static void read_environment(void) {
  const char *number = getenv("CLOSED_TERMINAL_ERRNO");
  if (number) closed_terminal_errno = atoi(number);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  int result = (int)syscall(SYS_ioctl, fd, request, argument);
  if (result >= 0 || errno != EIO || (request != TCGETS && request != FIONREAD)) return result;
  errno = closed_terminal_errno;
  return closed_terminal_errno ? -1 : 0;
}

// The kernel's struct is the start of libc's.
int tcgetattr(int fd, struct termios *mode) {
  *mode = (struct termios){0};
  return ioctl(fd, TCGETS, mode);
}
