// Ending the process by a signal without any help from JavaScript.
#include "state.h"

// A wrapper such as npm forwards the Ctrl-C that the terminal has already sent to its whole group.
enum { ECHO_WINDOW_MS = 200 };

static int64_t grace_start_ms;

EXPORT _Noreturn void sigwire2_die(int signum) {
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

// Called for each handled signal: starts the grace time, or ends the process if the signal says so.
void check_fatal(int signum) {
  if (signum == SW_SIGPIPE && S.die_on_broken_stdout) {
    struct sw_pollfd out = {1, SW_POLLOUT, 0};
    if (poll(&out, 1, 0) > 0 && (out.revents & (SW_POLLERR | SW_POLLHUP))) sigwire2_die(signum);
  }
  if (!(S.starts_grace & BIT(signum))) return;
  if (!S.grace_signal) {
    grace_start_ms = now_ms();
    S.grace_signal = signum;
    wake_background_thread();
  } else if (now_ms() - grace_start_ms > ECHO_WINDOW_MS) {
    sigwire2_die(signum);
  }
}

// Ends the process if the grace time is over. Otherwise returns what is left, or -1 if none runs.
int grace_left_ms(void) {
  int signum = S.grace_signal;
  if (!signum) return -1;
  int64_t left = grace_start_ms + S.grace_ms[signum] - now_ms();
  if (left <= 0) sigwire2_die(signum);
  return (int)left;
}
