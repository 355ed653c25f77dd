// Keeps signals pending that cannot be delivered to JavaScript yet. These are blocked signals that
// a thread caught anyway, and real-time signals that found the queue full. A `mask` parameter
// points to the signal mask that the catching thread gets back when its handler returns.
#include "state.h"

// The real-time signals that the main thread has masked until JavaScript catches up.
set throttled;

// Masks the signal, so that further ones stay in the kernel's queue, whose limit slows the senders.
static void throttle(int signum, mask_word *mask) {
  *mask |= (mask_word)BIT(signum);
  if (on_main_thread()) throttled |= BIT(signum);
}

// As in the kernel, a standard signal is pending at most once. Without memory for the record, the
// signal goes back to the kernel.
static void hold(const struct record *record, mask_word *mask) {
  int signum = record->signum;
  if (signum < FIRST_REALTIME && (held[signum].count || (unread_in_signalfds() & BIT(signum))))
    return;
  if (add_held(record)) {
    fill_signalfds();
    return;
  }
  throttle(signum, mask);
  if (!requeue(record, false)) kill(getpid(), signum);
}

// Keeps a blocked signal pending, in the kernel if possible and otherwise in the trampoline.
void keep_pending(const struct record *record, mask_word *mask) {
  int signum = record->signum;
  set bit = BIT(signum);
  // A thread that missed the request to mask the signal masks it here, and returns the signal to
  // the kernel. If the signal is in the mask already, the thread was in a call that lifts its mask,
  // and would catch a returned signal again and again.
  if (S.loop_respects_mask && (S.masked & bit) && !(*mask & bit)) {
    *mask |= (mask_word)bit;
    if (requeue(record, record->code == RAISED_CODE)) return;
  }
  hold(record, mask);
  if (held[signum].count >= QUEUE_LIMIT && !(S.in_signalfd & bit)) throttle(signum, mask);
  wake_waiters(signum);
}

// Keeps a real-time signal pending until the queue has room for it.
void keep_for_later(const struct record *record, mask_word *mask) {
  hold(record, mask);
  throttle(record->signum, mask);
  S.backlog = 1;
  S.due = 1;
}

// Takes the oldest record of the lowest-numbered held signal in `signals`. Returns the signal's
// number, or 0 if none of them is held.
EXPORT int sigwire3_take(set signals, struct record *record) {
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

EXPORT set sigwire3_pending(void) {
  set mask = enter();
  set pending = unread_in_signalfds();
  int signum;
  FOR_EACH(signum, S.held) {
    if (held[signum].count) pending |= BIT(signum);
  }
  leave(mask);
  return pending;
}
