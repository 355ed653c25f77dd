// Keeps real-time signals in order where the runtime clears the mask of child processes, as Node
// does. Every thread masks them, so new threads do too and no handler runs for them. They are read
// from the kernel with the lock held, by the background thread or by whoever needs them sooner.
#include "../state.h"

#ifndef SIGWIRE_SYSTEM_HEADERS
int signalfd(int, const struct sw_sigset *, int);
#endif

// A signalfd that is never read: it only tells the background thread that there is work.
int realtime_fd = -1;

// A signal that the queue has no room for stays in the kernel, whose limit slows the senders down.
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

// From now on the signals in `ordered` are read and not caught. Returns 0 or an errno.
EXPORT int sigwire2_read_realtime_in_background(void) {
  struct sw_sigset none = {0};
  set mask = enter();
  if (realtime_fd < 0) realtime_fd = signalfd(-1, (void *)&none, SW_SFD_CLOEXEC);
  int error = realtime_fd < 0 ? *errno_location() : 0;
  leave(mask);
  wake_background_thread();
  return error;
}
