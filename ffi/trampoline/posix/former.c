// Deals with signals that reach the trampoline but are not meant for JavaScript. They go to the
// previous action, which is the one that the trampoline replaced (`S.former`).
#include "state.h"

// Returns whether the signal is a real fault, or a sample that V8's profiler asked for. On macOS, a
// fault signal that a process sent has the same si_code as a real fault, so only the sender's
// process ID tells the two apart.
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

// Returns whether the signal comes from an interval timer that has since been turned off.
static bool is_stale_tick(const struct record *record) {
  if (!(S.stopped_timers & BIT(record->signum))) return false;
#if defined(__linux__)
  return record->code == SW_SI_KERNEL;
#else
  // macOS names the process itself as the sender of the signals of the two CPU timers.
  return record->pid == 0 || (record->signum != SW_SIGALRM && record->pid == getpid());
#endif
}

// Passes a signal that sigwire neither handles nor blocks to the signal's current action.
void hand_over(const struct record *record, bool to_this_thread) {
  if (is_stale_tick(record) || record->origin == INJECTED) return;
  if (requeue(record, to_this_thread)) return;
  // The kernel's queue is full. kill() still works then, but it merges even real-time signals.
  struct sw_siginfo info = {.record = *record};
  struct sw_sigaction now;
  sigaction(record->signum, NULL, &now);
  if ((uintptr_t)now.handler <= 1) kill(getpid(), record->signum);
  else now.handler(record->signum, &info, no_context);
}

// JavaScript calls this for a record that it finds in the queue after the last handler for that
// signal was removed.
EXPORT void sigwire3_send_back(const struct record *record) {
  set mask = change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  hand_over(record, true);
  change_mask(SW_SIG_SETMASK, mask);
}

// Call this when sigwire's handler, `ours`, has caught a signal that is neither handled nor
// blocked. Either the kernel chose the handler just before it was removed, or other code had saved
// the handler and has installed it again. In the second case this restores the previous action,
// because `hand_over` would otherwise send the signal to the same handler forever.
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
