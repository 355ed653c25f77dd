// Keeps the signals pending that JavaScript cannot have yet: blocked ones that a thread caught
// anyway, and real-time ones that found the queue full. `mask` is the catching thread's.
#include "state.h"

// Real-time signals that the main thread has masked until JavaScript catches up.
set throttled;

// As in the kernel, a standard signal is pending at most once.
static void hold(const struct record *record) {
  int signum = record->signum;
  if (signum < FIRST_REALTIME && (held[signum].count || (unread_in_signalfds() & BIT(signum))))
    return;
  add_held(record);
  fill_signalfds();
}

// Leaves further signals in the kernel's queue, whose limit then slows the senders down.
static void throttle(int signum, mask_word *mask) {
  *mask |= (mask_word)BIT(signum);
  if (on_main_thread()) throttled |= BIT(signum);
}

// For a blocked signal.
void keep_pending(const struct record *record, mask_word *mask) {
  int signum = record->signum;
  set bit = BIT(signum);
  // A thread that missed the request to mask the signal masks it now. If the bit is there already,
  // the thread was in a call that lifts its mask, and would catch the signal again and again.
  if (S.loop_respects_mask && (S.masked & bit) && !(*mask & bit)) {
    *mask |= (mask_word)bit;
    if (requeue(record, record->code == RAISED_CODE)) return;
  }
  hold(record);
  if (held[signum].count >= QUEUE_LIMIT && !(S.in_signalfd & bit)) throttle(signum, mask);
  wake_waiters(signum);
}

// For a real-time signal that has to wait for room in the queue.
void keep_for_later(const struct record *record, mask_word *mask) {
  hold(record);
  throttle(record->signum, mask);
  S.backlog = 1;
  S.due = 1;
}

// Takes the oldest of the lowest-numbered held signal in `signals`. Returns its number, or 0.
EXPORT int sigwire2_take(set signals, struct record *record) {
  set mask = enter();
  int signum, taken = 0;
  recall_from_signalfds(S.held & signals);
  FOR_EACH(signum, S.held & signals) {
    if (!taken && take_held(signum, record)) taken = signum;
  }
  fill_signalfds();
  leave(mask);
  return taken;
}

EXPORT set sigwire2_pending(void) {
  set mask = enter();
  set pending = unread_in_signalfds();
  int signum;
  FOR_EACH(signum, S.held) {
    if (held[signum].count) pending |= BIT(signum);
  }
  leave(mask);
  return pending;
}
