// Keeps real-time signals in order on a runtime that clears the signal mask of child processes, as
// Node does. Every thread masks these signals, so new threads do too and no handler runs for them.
// They are read from the kernel with the lock held, by the background thread or by any thread that
// needs them sooner.
#include "../state.h"

#ifndef SIGWIRE_SYSTEM_HEADERS
int signalfd(int, const struct sw_sigset *, int);
#endif

// This signalfd is never read. The background thread only polls it to learn that a signal waits.
int realtime_fd = -1;

// Moves pending real-time signals from the kernel to the queue. A signal that the queue has no room
// for stays in the kernel, whose limit slows the senders down.
void take_realtime(void) {
  static set watched;
  const struct sw_timespec no_wait = {0, 0};
  struct sw_sigset wanted;
  int signum;
  wanted.word = read_in_background() & S.handled & ~S.blocked;
  for (;;) {
    FOR_EACH(signum, wanted.word) {
      if (!held[signum].count && !queue_is_full(signum)) continue;
      wanted.word &= ~BIT(signum);
      S.backlog = 1;
      S.due = 1;
    }
    if (!wanted.word) break;
    struct sw_siginfo info;
    if (syscall(SW_SYS_rt_sigtimedwait, &wanted, &info, &no_wait, sizeof(set)) < 0) break;
    deliver(&info);
  }
  if (wanted.word != watched) signalfd(realtime_fd, (void *)&wanted, 0);
  watched = wanted.word;
}

// After this call the signals in `S.ordered` are read from the kernel, and are not caught by the
// handler. Returns 0 or an errno.
EXPORT int sigwire3_read_realtime_in_background(void) {
  struct sw_sigset none = {0};
  set mask = enter();
  if (realtime_fd < 0) realtime_fd = signalfd(-1, (void *)&none, SW_SFD_CLOEXEC);
  int error = realtime_fd < 0 ? *errno_location() : 0;
  leave(mask);
  wake_background_thread();
  return error;
}
