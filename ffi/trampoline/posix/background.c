// The background thread does the work that needs a clock or a wait, even while JavaScript is stuck.
// It enforces the grace time of a shutdown, has stacks printed, refills emulated signalfds, and
// reads real-time signals. The thread is started on first use.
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
    wake_event_loop();
    serve_stack_request();
    poll(fds, count, enforce_deadlines());
  }
}

// Starts the thread, which takes ownership of a non-blocking pipe that is used to wake it. Returns
// 0 on success, -1 if the thread is already running, or an errno.
EXPORT int sigwire3_start_background_thread(int read_fd, int write_fd) {
  if (background_wake_fd >= 0) return -1;
  uintptr_t thread;
  int error = start_thread(&thread, run, (void *)(intptr_t)read_fd);
  if (!error) background_wake_fd = write_fd;
  wake_background_thread();
  return error;
}
