// One spin lock. Its holder has every signal blocked, so no handler can interrupt it and then wait
// for it, and Bun's collector cannot suspend it.
#include "state.h"

struct state sigwire1_state = {0};
static _Atomic bool locked;

set change_mask(int how, set signals) {
  struct sw_sigset next, before;
  next.word = (mask_word)signals;
#if defined(__linux__)
  // libc's wrapper would hide NUDGE.
  syscall(SW_SYS_rt_sigprocmask, how, &next, &before, sizeof(set));
#else
  pthread_sigmask(how, &next, &before);
#endif
  return before.word;
}

void lock(void) {
  while (__c11_atomic_exchange(&locked, true, __ATOMIC_ACQUIRE)) sched_yield();
}

void unlock(void) { __c11_atomic_store(&locked, false, __ATOMIC_RELEASE); }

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
void sigwire1_barrier(void) { leave(enter()); }
