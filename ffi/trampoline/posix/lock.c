// The spin lock that guards all state except the atomics. The thread that holds the lock has every
// signal blocked. Otherwise a handler could interrupt that thread and then wait for the lock
// forever, or Bun's garbage collector could suspend the thread.
#include "state.h"

struct state sigwire3_state = {0};
static _Atomic uintptr_t holder;

void lock(void) {
  uintptr_t self = pthread_self();
  for (uintptr_t nobody = 0; !__c11_atomic_compare_exchange_strong(&holder, &nobody, self,
                                                                   __ATOMIC_ACQUIRE,
                                                                   __ATOMIC_RELAXED);
       nobody = 0)
    sched_yield();
}

void unlock(void) { __c11_atomic_store(&holder, 0, __ATOMIC_RELEASE); }

// Takes the lock in a signal handler, and returns whether it did.
//
// When the kernel calls sigwire's handler, every signal is blocked already, and blocking them again
// to be sure would add about 5% to the latency. But when another handler calls sigwire's, a second
// signal may interrupt the thread while it holds the lock. The second signal is then blocked and
// sent again, so that it stays pending in the kernel until the other handler has returned.
bool lock_in_handler(const struct record *record, void *context) {
  if (holder != pthread_self()) {
    lock();
    return true;
  }
  *context_mask(context) |= (mask_word)BIT(record->signum);
  if (!requeue(record, true) && record->signum != INTERNAL_SIGNAL) kill(getpid(), record->signum);
  return false;
}

// Blocks every signal and takes the lock, outside a handler. Returns the mask to pass to `leave`.
set enter(void) {
  set before = change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  lock();
  return before;
}

void leave(set mask) {
  unlock();
  change_mask(SW_SIG_SETMASK, mask);
}

// Returns once no handler can still be acting on values that the shared state had before the call.
EXPORT void sigwire3_barrier(void) { leave(enter()); }
