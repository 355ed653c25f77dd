// Installs the handler for signals that nobody else has a claim on. quick-start.ts says why this is
// in C. Only the main thread calls it, and only while sigwire keeps nothing blocked.
#include "state.h"

static struct sw_sigaction before[FIRST_REALTIME];
static set closed_by_parking;

static void store(struct action *to, const struct sw_sigaction *from) {
  to->mask = from->mask.word;
  to->flags = from->flags;
  to->handler = from->handler;
}

static void put_back(int signum) {
#if defined(__linux__)
  // libc would add SA_RESTORER, which the action that a process starts with does not have.
  uint64_t plain[] = {(uintptr_t)before[signum].handler, 0, 0, before[signum].mask.word};
  if (plain[0] <= 1 && before[signum].flags == 0) {
    syscall(SW_SYS_rt_sigaction, signum, plain, NULL, sizeof(set));
    return;
  }
#endif
  sigaction(signum, &before[signum], NULL);
}

// The handler behind a runtime's listeners has SA_RESTART. Those that it sets at its start do not.
static bool is_unclaimed(int signum, bool may_have_handler) {
  sw_handler handler = before[signum].handler;
  if (S.handled & BIT(signum)) return handler == sigwire2_handler;
  if ((uintptr_t)handler <= 1) return true;
  return may_have_handler && handler != sigwire2_handler && !(before[signum].flags & SW_SA_RESTART);
}

// Returns 0, with nothing changed, if somebody has a claim on any of the signals. Otherwise keeps
// `parked` blocked on all threads until the next call, so that the runtime may set their actions.
EXPORT int sigwire2_begin_quick_start(set signals, set parked, int may_have_handler) {
  int signum;
  FOR_EACH(signum, signals | parked) {
    if (sigaction(signum, NULL, &before[signum]) != 0) return 0;
    if (!is_unclaimed(signum, may_have_handler)) return 0;
  }
  closed_by_parking = parked & ~change_mask(SW_SIG_BLOCK, parked);
  sigwire2_mask_other_threads(parked);
  return 1;
}

// Notes and undoes what the runtime has done to `parked`, and has `signals` handled.
EXPORT void sigwire2_finish_quick_start(set signals, set parked, int restarts) {
  int signum;
  FOR_EACH(signum, parked) {
    struct sw_sigaction now;
    sigaction(signum, NULL, &now);
    if (now.handler == before[signum].handler) now.handler = NULL;
    else if (!(signals & BIT(signum))) put_back(signum);
    store(&S.runtime_action[signum], &now);
  }
  struct sw_sigaction ours = {.handler = sigwire2_handler, .flags = SW_SA_SIGINFO};
  if (restarts) ours.flags |= SW_SA_RESTART;
  ours.mask.word = (mask_word)EVERY_SIGNAL;
  FOR_EACH(signum, signals & ~S.handled) {
    store(&S.former[signum], &before[signum]);
    // Before the handler goes in, or it would find the signal unwanted.
    S.restart = restarts ? S.restart | BIT(signum) : S.restart & ~BIT(signum);
    S.handled |= BIT(signum);
    S.epoch++;
    sigaction(signum, &ours, NULL);
  }
  change_mask(SW_SIG_UNBLOCK, closed_by_parking);
  sigwire2_mask_other_threads(0);
}
