// The signal handler. Everything that it calls is async-signal-safe and may run on any thread. A
// signal usually passes through the last three functions: sigwire3_handler, route and deliver.
#include "state.h"

// This value marks a siginfo_t while the runtime's handler runs. Deno's handler calls the handler
// that it replaced, which may be sigwire's, and that call must not record the signal again.
#define FORWARDING 0x7369677769726521

bool queue_is_full(int signum) {
  return S.head - S.tail >= QUEUE_LIMIT && S.arrived[signum] - S.taken[signum] >= QUEUE_SHARE;
}

static void write_wakeup_byte(int signum) {
  static bool broken;
  int fd = S.wakeup_fd;
  // A write to a broken pipe raises SIGPIPE, and writing the byte for that would raise another.
  if (fd < 0 || (signum == SW_SIGPIPE && broken)) return;
  unsigned char byte = (unsigned char)signum;
  int error = write(fd, &byte, 1) < 0 ? *errno_location() : 0;
  broken = error == SW_EPIPE;
  if (!error) return;
  S.wakeup_errno = error;
  S.due = 1;
}

// Wakes the event loop if work is waiting and no wake-up is under way, and returns whether it did.
// A wake-up carries no information. JavaScript clears `is_waking` before it reads the queue, so a
// record that is added after that read causes another wake-up.
bool wake_event_loop(void) {
  // JavaScript clears `due` for an instant whenever it takes a record, so that flag is not enough.
  bool has_work = S.due || S.head != S.tail;
  if (!has_work || __c11_atomic_exchange(&S.is_waking, 1, __ATOMIC_SEQ_CST)) return false;
  int fd = S.waker_fd;
  if (fd == LIBUV_WAKER) wake_libuv();
  int error = fd >= 0 && write(fd, "", 1) < 0 ? *errno_location() : 0;
  // If the kernel is short of memory, the next signal has to try again.
  if (error == SW_ENOMEM || error == SW_ENOBUFS) S.is_waking = 0;
  return !error;
}

EXPORT void sigwire3_wake(void) { wake_event_loop(); }

// Returns whether a delivered signal is for the runtime's handler too, in which case the caller has
// to call forward_to_runtime. This is decided under the lock, so that JavaScript knows after a
// barrier that every record in the queue has been counted.
bool claim_forwarding(const struct record *record) {
  if (!(S.forwarding & ~S.lent & BIT(record->signum)) || record->origin == INJECTED) return false;
  S.forwarded[record->signum]++;
  return true;
}

void forward_to_runtime(struct sw_siginfo *info, void *context) {
  int signum = info->record.signum;
  info->mark = FORWARDING;
  call_action(&S.runtime_action[signum], signum, info, context);
  info->mark = 0;
}

static void stop_watched_code(struct sw_siginfo *info) {
  if (!(S.stops_js & BIT(info->record.signum)) || S.stop_requested) return;
  S.stopped_by = info->record;
  S.stop_requested = 1;
  call_action(&S.js_stopper, SW_SIGINT, info, no_context);
}

static void end_blocking_call(int signum) {
  set bit = BIT(signum);
  if (main_thread && !(main_thread->restarts && (S.restart & ~S.stops_js & bit)))
    cancel_call(main_thread);
}

// Returns false if another handler has replaced sigwire's and is calling it. Such a handler has
// dealt with the signal itself. The test works because the sa_mask of sigwire's action contains
// every signal, while libc keeps INTERNAL_SIGNAL out of the sa_mask of any other action.
static bool called_by_kernel(void) { return change_mask(SW_SIG_BLOCK, 0) & BIT(INTERNAL_SIGNAL); }

// Delivers the real-time signals that are pending behind the one that was just caught. Accepting
// one takes far less time than a call of the handler does. They are left alone if another handler
// or another copy of this library (see parallel.c) has to see them too.
static void take_repeats(int signum) {
#if defined(__linux__)
  // With FLOOD records waiting, the next signal is likely to come within a few microseconds.
  enum { FLOOD = 8, FLOOD_TRIES = 16 };
  if (!(S.ordered & BIT(signum)) || !on_main_thread()) return;
  if (internal_signal_sender || after_internal_signal || !called_by_kernel()) return;
  const struct sw_timespec no_wait = {0, 0};
  const set wanted = BIT(signum);
  struct sw_siginfo info;
  for (int misses = 0; !queue_is_full(signum);) {
    if (syscall(SW_SYS_rt_sigtimedwait, &wanted, &info, &no_wait, sizeof(set)) > 0) {
      deliver(&info);
      misses = 0;
    } else if (S.arrived[signum] - S.taken[signum] < FLOOD || ++misses == FLOOD_TRIES) break;
  }
#endif
  (void)signum;
}

EXPORT void sigwire3_handler(int signum, struct sw_siginfo *info, void *context) {
  if (info->mark == FORWARDING) return;
  int *error = errno_location(), saved_errno = *error;
  if (belongs_to_former(&info->record)) {
    run_former(info, context);
  } else if (lock_in_handler(&info->record, context)) {
    enum outcome outcome = route(info, context_mask(context));
    if (outcome == DELIVERED) take_repeats(signum);
    bool forwards = outcome == DELIVERED && (S.forwarding & BIT(signum)) && called_by_kernel() &&
                    claim_forwarding(&info->record);
    unlock();
    bool has_woken = wake_event_loop();
    if (forwards) forward_to_runtime(info, context);
    if (outcome == UNWANTED && called_by_kernel()) {
      restore_former(signum, sigwire3_handler);
      hand_over(&info->record, false);
    }
    if (has_woken) stay_awake_for_relay();
  }
  *error = saved_errno;
}

// Delivers a signal to JavaScript, keeps it pending, or reports that sigwire does not want it.
// `mask` points to the signal mask that the catching thread gets back when its handler returns.
enum outcome route(struct sw_siginfo *info, mask_word *mask) {
  int signum = info->record.signum;
  set bit = BIT(signum);
  if (S.blocked & bit) {
    keep_pending(&info->record, mask);
    return KEPT;
  }
  if (!(S.handled & bit)) return UNWANTED;
  // A thread that started without the mask for real-time signals takes this signal and no more.
  if ((S.ordered & bit) && !on_main_thread()) *mask |= (mask_word)bit;
  if (signum >= FIRST_REALTIME && ((S.held & bit) || queue_is_full(signum))) {
    keep_for_later(&info->record, mask);
    return KEPT;
  }
  deliver(info);
  return DELIVERED;
}

// The order of these steps matters. Code that the wakeup byte wakes must find the flag set, and
// code that sees the flag must find the record. Code that finds the record must be able to tell
// whether the signal is stopping the running JavaScript.
void deliver(struct sw_siginfo *info) {
  int signum = info->record.signum;
  bool is_lent = S.lent & BIT(signum);
  if (!is_lent) {
    check_fatal(&info->record);
    check_stack_request(signum);
    stop_watched_code(info);
  }
  if (!queue_is_full(signum)) {
    S.ring[S.head % RING_SIZE] = info->record;
    S.arrived[signum]++;
    S.head++;
  }
  S.due = 1;
  if (!is_lent) {
    raise_flags(signum);
    write_wakeup_byte(signum);
  }
  end_blocking_call(signum);
}
