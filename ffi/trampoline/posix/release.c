// Delivers held signals (see held.c) once they are unblocked or the queue has room again.
#include "state.h"

// Passes one held record of `signum` to the kernel, to JavaScript or to the signal's current
// action, and returns whether it could. The lock is released while other code's handlers may run.
static bool release_one(int signum) {
  struct sw_siginfo info = {0};
  set bit = BIT(signum);
  if (S.blocked & bit) {
    // The kernel delivers from the thread's queue before the process's queue, so sending a
    // real-time signal to this thread keeps it ahead of newer ones.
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
  bool forwards = handled && claim_forwarding(&info.record);
  unlock();
  if (forwards) forward_to_runtime(&info, no_context);
  if (!handled) hand_over(&info.record, true);
  lock();
  return true;
}

// Only the main thread calls this. Held signals are older than those that are pending in the
// kernel, so they are delivered first.
EXPORT void sigwire3_release(void) {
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
  wake_event_loop();
}
