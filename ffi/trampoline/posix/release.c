// Lets pending signals go on, once they are unblocked or the queue has room again.
#include "state.h"

// Moves one held signal on, if it can go anywhere. Drops the lock while others' handlers may run.
static bool release_one(int signum) {
  struct sw_siginfo info = {0};
  set bit = BIT(signum);
  if (S.blocked & bit) {
    // The thread's own queue comes before the process's, which keeps real-time signals in order.
    return held[signum].count && S.loop_respects_mask && (S.masked & bit) &&
           requeue(&held[signum].first->record, signum >= FIRST_REALTIME) &&
           take_held(signum, &info.record);
  }
  if ((S.handled & bit) && signum >= FIRST_REALTIME && queue_is_full(signum)) {
    S.backlog = 1;
    S.due = 1;
    return false;
  }
  if (!take_held(signum, &info.record)) return false;
  bool handled = S.handled & bit;
  if (handled) deliver(&info);
  unlock();
  if (handled) forward_to_runtime(&info, no_context);
  else hand_over(&info.record, true);
  lock();
  return true;
}

// Called on the main thread. What is held here is older than what the kernel has, so it goes first.
EXPORT void sigwire2_release(void) {
  set mask = enter();
  int signum;
  S.backlog = 0;
  recall_from_signalfds(S.held & ~S.blocked);
  FOR_EACH(signum, S.held) {
    while (release_one(signum)) continue;
  }
  fill_signalfds();
  take_realtime();
  set reopened = throttled & (~S.held | S.in_signalfd);
  throttled &= ~reopened;
  leave((mask | throttled) & ~(reopened & ~S.masked & ~read_in_background()));
  ring_bell();
}
