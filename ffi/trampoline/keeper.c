// The one thread of our own, for what needs a clock or a wait while JavaScript is stuck: the end of
// the grace time, and refilling an emulated signalfd. It starts on first use and sleeps otherwise.
#include "state.h"

static int wake_read_fd;
static _Atomic int wake_write_fd = -1;

void wake_keeper(void) {
  if (wake_write_fd >= 0) write(wake_write_fd, "", 1);
}

static void *keep(void *unused) {
  (void)unused;
  struct sw_pollfd fds[1 + SIGNAL_SLOTS] = {{wake_read_fd, SW_POLLIN, 0}};
  for (;;) {
    char bytes[64];
    read(wake_read_fd, bytes, sizeof bytes);
    set mask = enter();
    fill_mirrors();
    unsigned long count = 1 + stalled_mirrors(fds + 1);
    int timeout_ms = grace_left_ms();
    leave(mask);
    poll(fds, count, timeout_ms);
  }
}

// Takes over a non-blocking pipe. Returns 0, -1 if the thread runs already, or an errno.
int sigwire1_start_keeper(int read_fd, int write_fd) {
  if (wake_write_fd >= 0) return -1;
  uintptr_t thread;
  wake_read_fd = read_fd;
  // The thread inherits this mask. glibc needs NUDGE to reach every thread for setuid().
  set mask = change_mask(SW_SIG_SETMASK, EVERY_SIGNAL & ~BIT(NUDGE));
  int error = pthread_create(&thread, NULL, keep, NULL);
  if (!error) wake_write_fd = write_fd;
  change_mask(SW_SIG_SETMASK, mask);
  wake_keeper();
  return error;
}
