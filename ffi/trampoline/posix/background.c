// A thread for what needs a clock or a wait while JavaScript is stuck: the end of the grace time,
// refilling an emulated signalfd, and reading real-time signals. It starts on first use.
#include "state.h"

static void *run(void *wake_fd) {
  struct sw_pollfd fds[2 + SIGNAL_SLOTS] = {{(int)(intptr_t)wake_fd, SW_POLLIN, 0}};
  for (;;) {
    char bytes[64];
    if (fds[0].revents) read(fds[0].fd, bytes, sizeof bytes);
    set mask = enter();
    take_realtime();
    fill_signalfds();
    fds[1] = (struct sw_pollfd){realtime_fd, SW_POLLIN, 0};
    unsigned long count = 2 + full_signalfds(fds + 2);
    leave(mask);
    ring_bell();
    poll(fds, count, enforce_deadlines());
  }
}

// Takes over a non-blocking pipe. Returns 0, -1 if the thread runs already, or an errno.
EXPORT int sigwire2_start_background_thread(int read_fd, int write_fd) {
  if (background_wake_fd >= 0) return -1;
  uintptr_t thread;
  int error = start_thread(&thread, run, (void *)(intptr_t)read_fd);
  if (!error) background_wake_fd = write_fd;
  wake_background_thread();
  return error;
}
