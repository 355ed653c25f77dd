// Signals that reach the trampoline but are not JavaScript's, and go to the action that it replaced.
#include "state.h"

// A real fault, or a sample that V8's profiler asked for. macOS gives a fault that was sent the
// same codes as a real one, so there only a sender tells them apart.
bool belongs_to_former(const struct record *record) {
#if defined(__linux__)
  if (record->signum == SW_SIGPROF)
    return record->code == SW_SI_TKILL && (uintptr_t)S.former[SW_SIGPROF].handler > 1;
  return (FAULTS & BIT(record->signum)) && record->code > 0;
#else
  return (FAULTS & BIT(record->signum)) && record->pid == 0;
#endif
}

void run_former(struct sw_siginfo *info, void *context) {
  int signum = info->record.signum;
  struct action *former = &S.former[signum];
  bool has_handler = (uintptr_t)former->handler > 1;
  if (!has_handler || (former->flags & SW_SA_RESETHAND)) set_default(signum);
  if (!has_handler) {
    raise(signum);
    return;
  }
  change_mask(SW_SIG_SETMASK, *context_mask(context) | former->mask | BIT(signum));
  call_action(former, signum, info, context);
}

// A tick that was caught for a handler, from a timer that has been turned off since.
static bool is_stale_tick(const struct record *record) {
  if (!(S.stopped_timers & BIT(record->signum))) return false;
#if defined(__linux__)
  return record->code == SW_SI_KERNEL;
#else
  // macOS sends the ticks of the two CPU timers in the name of the process itself.
  return record->pid == 0 || (record->signum != SW_SIGALRM && record->pid == getpid());
#endif
}

// Gives a signal that nobody here wants any more to whatever action it has now.
void hand_over(const struct record *record, bool to_this_thread) {
  if (is_stale_tick(record) || record->origin == INJECTED) return;
  if (requeue(record, to_this_thread)) return;
  // The kernel's queue is full. kill() still works then, but merges even real-time signals.
  struct sw_siginfo info = {.record = *record};
  struct sw_sigaction now;
  sigaction(record->signum, NULL, &now);
  if ((uintptr_t)now.handler <= 1) kill(getpid(), record->signum);
  else now.handler(record->signum, &info, no_context);
}

// For a record that JavaScript finds in the ring after its last handler has gone.
EXPORT void sigwire2_send_back(const struct record *record) {
  set mask = change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  hand_over(record, true);
  change_mask(SW_SIG_SETMASK, mask);
}

// Our handler has caught a signal that nobody wants. Either the kernel chose the handler just
// before it was removed, or somebody who had saved it has put it back. In the second case it has to
// go again, or handing the signal over would loop forever.
void restore_former(int signum, sw_handler ours) {
  uint32_t epoch = S.epoch;
  struct sw_sigaction now;
  sigaction(signum, NULL, &now);
  if (now.handler != ours || ((S.handled | S.blocked) & BIT(signum)) || epoch != S.epoch) return;
  now.handler = S.former[signum].handler;
  now.mask.word = (mask_word)S.former[signum].mask;
  now.flags = (uint32_t)S.former[signum].flags;
  sigaction(signum, &now, NULL);
}
