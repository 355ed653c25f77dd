// One spin lock, which guards everything but the atomics. Its holder has every signal blocked, so
// that no handler can interrupt it and then wait for it, and Bun's collector cannot suspend it.
#include "state.h"

struct state sigwire2_state = {0};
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

// A handler that the kernel calls has every signal blocked already, and making sure would add a
// twentieth to the latency. But one that another handler calls may be interrupted while it holds
// the lock. The newcomer then waits in the kernel until that other handler has returned.
bool lock_in_handler(const struct record *record, void *context) {
  if (holder != pthread_self()) {
    lock();
    return true;
  }
  *context_mask(context) |= (mask_word)BIT(record->signum);
  if (!requeue(record, true) && record->signum != NUDGE) kill(getpid(), record->signum);
  return false;
}

// Takes the lock outside a handler. Returns the mask to give to `leave`.
set enter(void) {
  set before = change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  lock();
  return before;
}

void leave(set mask) {
  unlock();
  change_mask(SW_SIG_SETMASK, mask);
}

// Returns once no handler can still be acting on what the shared state said before the call.
EXPORT void sigwire2_barrier(void) { leave(enter()); }
