// The standard descriptors of a process that is ending. Other processes share their modes, and go
// on using them afterwards. Safe in a signal handler, and needs no lock.
#include "../state.h"

static bool was_blocking[3];
static void (*runtime_reset)(void);

static bool is_nonblocking(int fd) {
  int flags = fcntl(fd, SW_F_GETFL);
  return flags >= 0 && (flags & SW_O_NONBLOCK);
}

// Only the first call counts. `reset` is the runtime's own function, if it has one, that puts back
// what the descriptors were like when the process started.
EXPORT void sigwire2_remember_stdio(void (*reset)(void)) {
  static bool remembered;
  if (remembered) return;
  remembered = true;
  runtime_reset = reset;
  for (int fd = 0; fd <= 2; fd++) was_blocking[fd] = !is_nonblocking(fd);
}

void restore_stdio(void) {
  bool is_in_doubt = false;
  for (int fd = 0; fd <= 2; fd++) {
    if (!is_nonblocking(fd)) continue;
    if (was_blocking[fd]) fcntl(fd, SW_F_SETFL, fcntl(fd, SW_F_GETFL) & ~SW_O_NONBLOCK);
    else is_in_doubt = true;
  }
  // The runtime may have made a pipe non-blocking before we first looked.
  if (is_in_doubt && runtime_reset) runtime_reset();
  // In the background the terminal is somebody else's. One that does not control us gives -1.
  int terminal = S.terminal_fd;
  int owner = terminal < 0 ? 0 : tcgetpgrp(terminal);
  if (owner < 0 || (owner && owner == getpgrp())) tcsetattr(terminal, SW_TCSANOW, S.terminal_mode);
}

bool stdout_has_no_reader(void) {
  struct sw_pollfd out = {1, SW_POLLOUT, 0};
  return poll(&out, 1, 0) > 0 && (out.revents & (SW_POLLERR | SW_POLLHUP));
}

// Sends output for a terminal that has been closed to /dev/null. On Deno, a console.log would throw
// and so end the cleanup that it is in.
void replace_closed_terminal(void) {
  for (int fd = 1; fd <= 2; fd++) {
    uint64_t mode[16];
    if (tcgetattr(fd, (void *)mode) == 0 || *errno_location() != SW_EIO) continue;
    int null = open("/dev/null", SW_O_WRONLY);
    if (null < 0) return;
    dup2(null, fd);
    close(null);
  }
}

// Writes `text`, a time in ms and a newline to stderr, in one piece. It may block.
void print_line(const char *text, int ms) {
  char line[128];
  size_t length = 0;
  int unit = 1;
  while (*text) line[length++] = *text++;
  while (ms / unit >= 10) unit *= 10;
  for (; unit; unit /= 10) line[length++] = (char)('0' + ms / unit % 10);
  for (text = " ms\n"; *text;) line[length++] = *text++;
  // The runtime may have made stderr non-blocking.
  struct sw_pollfd out = {2, SW_POLLOUT, 0};
  poll(&out, 1, -1);
  write(2, line, length);
}
