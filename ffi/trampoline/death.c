// Ending the process by a signal without any help from JavaScript.
#include "state.h"

// A wrapper such as npm forwards the Ctrl-C that the terminal has already sent to its whole group.
enum { ECHO_WINDOW_MS = 200 };

static int64_t doomed_at;

int64_t now_ms(void) {
  struct sw_timespec now;
  clock_gettime(SW_CLOCK_MONOTONIC, &now);
  return now.seconds * 1000 + now.nanoseconds / 1000000;
}

void set_default(int signum) {
  struct sw_sigaction action = {0};
  sigaction(signum, &action, NULL);
}

void sigwire1_die(int signum) {
  change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  // In the background the terminal is somebody else's. One that does not control us gives -1.
  int terminal = S.terminal_fd;
  int owner = terminal < 0 ? 0 : tcgetpgrp(terminal);
  if (owner < 0 || (owner && owner == getpgrp())) tcsetattr(terminal, SW_TCSANOW, S.terminal_mode);
  set_default(signum);
  change_mask(SW_SIG_UNBLOCK, BIT(signum));
  if (raise(signum) != 0) kill(getpid(), signum);
  // The kernel drops a default-action signal that PID 1 sends itself.
  _exit(128 + signum);
}

void check_fatal(int signum) {
  if (signum == SW_SIGPIPE && S.guard_stdout) {
    struct sw_pollfd out = {1, SW_POLLOUT, 0};
    if (poll(&out, 1, 0) > 0 && (out.revents & (SW_POLLERR | SW_POLLHUP))) sigwire1_die(signum);
  }
  if (!(S.fatal & BIT(signum))) return;
  if (!S.doomed_by) {
    doomed_at = now_ms();
    S.doomed_by = signum;
    wake_keeper();
  } else if (now_ms() - doomed_at > ECHO_WINDOW_MS) {
    sigwire1_die(signum);
  }
}

// Ends the process if the grace time is over. Otherwise returns what is left, or -1 if none runs.
int grace_left_ms(void) {
  int signum = S.doomed_by;
  if (!signum) return -1;
  int64_t left = doomed_at + S.grace_ms[signum] - now_ms();
  if (left <= 0) sigwire1_die(signum);
  return (int)left;
}
