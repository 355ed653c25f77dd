// Looks after the standard file descriptors of a process that is terminating. Other processes share
// the modes of these descriptors, and go on using them afterwards. These functions are safe in a
// signal handler and do not need the lock.
#include "../../common/grace.h"

#if !defined(__linux__)
enum { SW_FIONREAD = 0x4004667f };
#endif

static bool was_blocking[3];
static void (*runtime_reset)(void);

static char terminal_reset[TERMINAL_RESET_SIZE];
static _Atomic unsigned terminal_reset_length;

static bool is_nonblocking(int fd) {
  int flags = fcntl(fd, SW_F_GETFL);
  return flags >= 0 && (flags & SW_O_NONBLOCK);
}

// Records which standard descriptors are blocking. Only the first call has an effect. `reset` is
// the runtime's function that restores the descriptors to their state at the start of the process,
// or NULL if the runtime has none.
EXPORT void sigwire3_remember_stdio(void (*reset)(void)) {
  static bool remembered;
  if (remembered) return;
  remembered = true;
  runtime_reset = reset;
  for (int fd = 0; fd <= 2; fd++) was_blocking[fd] = !is_nonblocking(fd);
}

static bool is_closed_terminal(int fd) {
  uint64_t mode[16];
  bool is_terminal = tcgetattr(fd, (void *)mode) == 0;
  if (!is_terminal && *errno_location() == SW_EIO) return true;
  // On macOS only a write gives EIO. tcgetattr still succeeds, and once the terminal is revoked it
  // fails as it does for a pipe. An empty write to a pipe or a socket could raise SIGPIPE or send an
  // empty message, but unlike a revoked terminal those answer FIONREAD.
  int unread;
  if (!is_terminal && ioctl(fd, SW_FIONREAD, &unread) == 0) return false;
#if defined(__linux__)
  // Even an empty write to an open terminal waits for other writers, whom Ctrl-S may have stopped.
  struct sw_pollfd out = {fd, SW_POLLOUT, 0};
  if (poll(&out, 1, 0) <= 0 || !(out.revents & SW_POLLHUP)) return false;
#endif
  // Blocking SIGTTOU keeps the write from stopping a process in the background.
  set mask = change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  bool is_closed = write(fd, "", 0) < 0 && *errno_location() == SW_EIO;
  change_mask(SW_SIG_SETMASK, mask);
  return is_closed;
}

static void replace_if_closed_terminal(int fd) {
  if (!is_closed_terminal(fd)) return;
  int null = open("/dev/null", SW_O_WRONLY);
  if (null < 0) return;
  dup2(null, fd);
  close(null);
}

// Sets the text that the terminal gets if the process is terminated now.
EXPORT void sigwire3_set_terminal_reset(const char *text, unsigned length) {
  terminal_reset_length = 0;
  if (length > TERMINAL_RESET_SIZE) return;
  for (unsigned index = 0; index < length; index++) terminal_reset[index] = text[index];
  terminal_reset_length = length;
}

// A terminal is left alone if another process group is in the foreground. tcgetpgrp returns -1 for
// a terminal that is not the controlling terminal, which counts as the process's own.
static bool is_own_terminal(int fd) {
  uint64_t mode[16];
  if (fd < 0 || tcgetattr(fd, (void *)mode) != 0) return false;
  int owner = tcgetpgrp(fd);
  return owner < 0 || (owner && owner == getpgrp());
}

// Ctrl-S may have stopped the terminal, and JavaScript may be in a write to it. So this write does
// not block, and is tried for a limited time.
static void write_briefly(int fd, const char *text, size_t length) {
  enum { WRITE_MS = 250 };
  int flags = fcntl(fd, SW_F_GETFL);
  fcntl(fd, SW_F_SETFL, flags | SW_O_NONBLOCK);
  for (int64_t end = now_ms() + WRITE_MS; length > 0 && now_ms() < end;) {
    long written = write(fd, text, length);
    if (written > 0) text += written, length -= (size_t)written;
    else poll(NULL, 0, 1);
  }
  fcntl(fd, SW_F_SETFL, flags);
}

static void write_terminal_reset(void) {
  unsigned length = __c11_atomic_exchange(&terminal_reset_length, 0, __ATOMIC_SEQ_CST);
  if (length == 0) return;
  int fd = is_own_terminal(1) ? 1 : is_own_terminal(2) ? 2 : is_own_terminal(0) ? 0 : -1;
  if (fd >= 0) write_briefly(fd, terminal_reset, length);
}

void restore_stdio(void) {
  write_terminal_reset();
  // Node 20 aborts if it fails to restore a terminal's mode, but it skips a descriptor that has been
  // replaced. Nothing reads stdin any more.
  for (int fd = 0; runtime_reset && fd <= 2; fd++) replace_if_closed_terminal(fd);
  bool is_in_doubt = false;
  for (int fd = 0; fd <= 2; fd++) {
    if (!is_nonblocking(fd)) continue;
    if (was_blocking[fd]) fcntl(fd, SW_F_SETFL, fcntl(fd, SW_F_GETFL) & ~SW_O_NONBLOCK);
    else is_in_doubt = true;
  }
  // The runtime may have made a pipe non-blocking before sigwire3_remember_stdio was called.
  if (is_in_doubt && runtime_reset) runtime_reset();
  if (is_own_terminal(S.terminal_fd)) tcsetattr(S.terminal_fd, SW_TCSANOW, S.terminal_mode);
}

bool stdout_has_no_reader(void) {
  struct sw_pollfd out = {1, SW_POLLOUT, 0};
  return poll(&out, 1, 0) > 0 && (out.revents & (SW_POLLERR | SW_POLLHUP));
}

// Redirects stdout and stderr to /dev/null if their terminal has been closed. On Deno, console.log
// would otherwise throw, and so abort the cleanup that called it.
void replace_closed_terminal(void) {
  for (int fd = 1; fd <= 2; fd++) replace_if_closed_terminal(fd);
}

// This may block. The runtime may have made stderr non-blocking, so it first waits for room.
void write_to_stderr(const char *text, size_t length) {
  struct sw_pollfd out = {2, SW_POLLOUT, 0};
  for (long written; length > 0; text += written, length -= (size_t)written) {
    poll(&out, 1, -1);
    written = write(2, text, length);
    if (written <= 0) return;
  }
}
