// The signal handler: decides whether a signal is recorded for JavaScript, kept pending or given to
// somebody else. Everything that it reaches is async-signal-safe and may run on any thread.
#include "state.h"

// Put in a siginfo_t while a chained handler runs. Deno's calls its predecessor, which may be us.
#define CHAINING 0x7369677769726521

// Real-time signals that the main thread has masked until JavaScript catches up.
static set throttled;

void call_action(struct action *action, int signum, struct sw_siginfo *info, void *context) {
  sw_handler handler = action->handler;
  // A one-argument handler ignores the other two registers.
  if ((uintptr_t)handler > 1) handler(signum, info, context);
}

// A real fault, or a sample that V8's profiler asked for.
static bool belongs_to_former(const struct record *record) {
  const set faults = BIT(SW_SIGILL) | BIT(SW_SIGTRAP) | BIT(SW_SIGBUS) | BIT(SW_SIGFPE) |
                     BIT(SW_SIGSEGV) | BIT(SW_SIGSYS);
#if defined(__linux__)
  if (record->signum == SW_SIGPROF)
    return record->code == SW_SI_TKILL && (uintptr_t)S.former[SW_SIGPROF].handler > 1;
  return (faults & BIT(record->signum)) && record->code > 0;
#else
  return (faults & BIT(record->signum)) && record->pid == 0;
#endif
}

static void run_former(int signum, struct sw_siginfo *info, void *context) {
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

// Makes a signal pending in the kernel again, with its sender.
bool requeue(const struct record *record, bool to_this_thread) {
#if defined(__linux__)
  struct sw_siginfo info = {.record = *record};
  // The kernel accepts any si_code only if the target is given as the caller's own thread id.
  long tid = syscall(SW_SYS_gettid);
  if (to_this_thread)
    return syscall(SW_SYS_rt_tgsigqueueinfo, getpid(), tid, record->signum, &info) == 0;
  return syscall(SW_SYS_rt_sigqueueinfo, tid, record->signum, &info) == 0;
#else
  return (to_this_thread ? raise(record->signum) : kill(getpid(), record->signum)) == 0;
#endif
}

static uint64_t no_context[1024];

// Gives a signal that nobody here wants any more to whatever action it has now.
static void hand_over(const struct record *record, bool to_this_thread) {
  if (requeue(record, to_this_thread)) return;
  // The kernel's queue is full. kill() still works then, but merges even real-time signals.
  struct sw_siginfo info = {.record = *record};
  struct sw_sigaction now;
  sigaction(record->signum, NULL, &now);
  if ((uintptr_t)now.handler <= 1) kill(getpid(), record->signum);
  else now.handler(record->signum, &info, no_context);
}

// A tick that was caught for a handler, from a timer that has been turned off since.
static bool is_stale_tick(const struct record *record) {
  if (!(S.turned_off & BIT(record->signum))) return false;
#if defined(__linux__)
  return record->code == SW_SI_KERNEL;
#else
  return record->pid == 0;
#endif
}

void sigwire1_send_back(const struct record *record) {
  if (is_stale_tick(record)) return;
  set mask = change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  hand_over(record, true);
  change_mask(SW_SIG_SETMASK, mask);
}

// Either the kernel chose this handler just before it was removed, or somebody who had saved it
// has put it back. In the second case, sending the signal again would loop forever.
static void disown(const struct record *record) {
  int signum = record->signum;
  uint32_t epoch = S.epoch;
  struct sw_sigaction now;
  sigaction(signum, NULL, &now);
  if (now.handler == sigwire1_handler && !((S.handled | S.blocked) & BIT(signum)) &&
      epoch == S.epoch) {
    now.handler = S.former[signum].handler;
    now.mask.word = (mask_word)S.former[signum].mask;
    now.flags = (uint32_t)S.former[signum].flags;
    sigaction(signum, &now, NULL);
  }
  hand_over(record, false);
}

static bool queue_is_full(int signum) {
  return S.head - S.tail >= QUEUE_LIMIT && S.arrived[signum] - S.taken[signum] >= QUEUE_SHARE;
}

static void write_wakeup_byte(int signum) {
  static bool broken;
  int fd = S.wakeup_fd;
  // Writing to a broken pipe raises SIGPIPE, whose byte would raise the next one.
  if (fd < 0 || (signum == SW_SIGPIPE && broken)) return;
  unsigned char byte = (unsigned char)signum;
  int error = write(fd, &byte, 1) < 0 ? *errno_location() : 0;
  broken = error == SW_EPIPE;
  if (!error) return;
  S.wakeup_errno = error;
  S.due = 1;
}

// Record, then flag, then byte: whoever a byte wakes must find the flag set, and whoever sees the
// flag must find the record.
static void deliver(struct sw_siginfo *info, void *context) {
  int signum = info->record.signum;
  check_fatal(signum);
  if (!queue_is_full(signum)) {
    S.ring[S.head % RING_SIZE] = info->record;
    S.arrived[signum]++;
    S.head++;
  }
  S.due = 1;
  raise_flags(signum);
  write_wakeup_byte(signum);
  if ((S.breaking & BIT(signum)) && !S.broke) {
    S.broke_by = info->record;
    S.broke = 1;
    call_action(&S.breaker, SW_SIGINT, info, context);
  }
  wake_for_handler(&info->record);
}

// The descriptor is only a doorbell. JavaScript clears `rung` before it looks at the ring, so a record
// that is added after that look rings again.
static void ring_bell(void) {
  if (S.due && !__c11_atomic_exchange(&S.rung, 1, __ATOMIC_SEQ_CST)) write(S.bell_fd, "", 1);
}

static void run_chain(int signum, struct sw_siginfo *info, void *context) {
  if (!(S.chained & BIT(signum))) return;
  info->mark = CHAINING;
  call_action(&S.chain[signum], signum, info, context);
  info->mark = 0;
}

// Leaves further signals in the kernel's queue, whose limit then slows the senders down.
static void throttle(int signum, void *context) {
  *context_mask(context) |= (mask_word)BIT(signum);
  if (on_main_thread()) throttled |= BIT(signum);
}

static void keep_pending(const struct record *record, void *context) {
  int signum = record->signum;
  set bit = BIT(signum);
#if defined(__linux__)
  // A thread that missed the order to mask the signal masks it now. If the bit is there already,
  // the thread was in a call that lifts its mask, and would catch the signal again and again.
  if (S.kernel_keeps && (S.masked & bit) && !(*context_mask(context) & bit)) {
    *context_mask(context) |= bit;
    if (requeue(record, record->code == SW_SI_TKILL)) return;
  }
#endif
  hold(record);
  if (held[signum].count >= QUEUE_LIMIT && !(S.mirrored & bit)) throttle(signum, context);
  wake_waiters(signum);
}

enum outcome { DELIVERED, KEPT, DROPPED, UNWANTED };

static enum outcome route(struct sw_siginfo *info, void *context) {
  int signum = info->record.signum;
  if (S.blocked & BIT(signum)) {
    keep_pending(&info->record, context);
    return KEPT;
  }
  if (!(S.handled & BIT(signum))) return is_stale_tick(&info->record) ? DROPPED : UNWANTED;
  if (signum >= FIRST_REALTIME && ((S.held & BIT(signum)) || queue_is_full(signum))) {
    hold(&info->record);
    throttle(signum, context);
    S.backlog = 1;
    S.due = 1;
    return KEPT;
  }
  deliver(info, context);
  return DELIVERED;
}

// Our sa_mask is full, and libc keeps NUDGE out of anybody else's. A handler that has replaced ours
// and calls it has dealt with the signal itself.
static bool called_by_kernel(void) { return change_mask(SW_SIG_BLOCK, 0) & BIT(NUDGE); }

void sigwire1_handler(int signum, struct sw_siginfo *info, void *context) {
  if (info->mark == CHAINING) return;
  int *error = errno_location(), saved_errno = *error;
  if (belongs_to_former(&info->record)) {
    run_former(signum, info, context);
  } else if (lock_in_handler(&info->record, context)) {
    enum outcome outcome = route(info, context);
    unlock();
    ring_bell();
    if (outcome == DELIVERED && (S.chained & BIT(signum)) && called_by_kernel())
      run_chain(signum, info, context);
    if (outcome == UNWANTED && called_by_kernel()) disown(&info->record);
  }
  *error = saved_errno;
}

// Moves one held signal on, if it can go anywhere. Drops the lock while others' handlers may run.
static bool release_one(int signum) {
  struct sw_siginfo info = {0};
  set bit = BIT(signum);
  if (S.blocked & bit) {
    // The thread's own queue comes before the process's, which keeps real-time signals in order.
    return held[signum].count && S.kernel_keeps && (S.masked & bit) &&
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
  if (handled) deliver(&info, no_context);
  unlock();
  if (handled) run_chain(signum, &info, no_context);
  else hand_over(&info.record, true);
  lock();
  return true;
}

// Called on the main thread after a mask has changed or the queue has room again.
void sigwire1_release(void) {
  set mask = enter();
  int signum;
  S.backlog = 0;
  recall_mirrors(S.held & ~S.blocked);
  FOR_EACH(signum, S.held) {
    while (release_one(signum)) continue;
  }
  fill_mirrors();
  set reopened = throttled & (~S.held | S.mirrored);
  throttled &= ~reopened;
  leave((mask | throttled) & ~(reopened & ~S.masked));
  ring_bell();
}
