// The signal handler. Everything that it reaches is async-signal-safe and may run on any thread.
// A signal's usual way is the last three functions: sigwire2_handler, route, deliver.
#include "state.h"

// Put in a siginfo_t while the runtime's handler runs. Deno's calls its predecessor, which may be us.
#define FORWARDING 0x7369677769726521

bool queue_is_full(int signum) {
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

// The doorbell wakes the event loop and carries no information. JavaScript clears `rung` before it
// looks at the ring, so a record that is added after that look rings again. Returns whether it rang.
bool ring_bell(void) {
  if (!S.due || __c11_atomic_exchange(&S.rung, 1, __ATOMIC_SEQ_CST)) return false;
  int fd = S.bell_fd;
  if (fd == LIBUV_DOORBELL) ring_libuv();
  else write(fd, "", 1);
  return true;
}

EXPORT void sigwire2_ring(void) { ring_bell(); }

void forward_to_runtime(struct sw_siginfo *info, void *context) {
  int signum = info->record.signum;
  if (!(S.forwarding & BIT(signum)) || info->record.origin == INJECTED) return;
  info->mark = FORWARDING;
  S.forwarded[signum]++;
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

// Our sa_mask is full, and libc keeps NUDGE out of anybody else's. A handler that has replaced ours
// and calls it has dealt with the signal itself.
static bool called_by_kernel(void) { return change_mask(SW_SIG_BLOCK, 0) & BIT(NUDGE); }

EXPORT void sigwire2_handler(int signum, struct sw_siginfo *info, void *context) {
  if (info->mark == FORWARDING) return;
  int *error = errno_location(), saved_errno = *error;
  if (belongs_to_former(&info->record)) {
    run_former(info, context);
  } else if (lock_in_handler(&info->record, context)) {
    enum outcome outcome = route(info, context_mask(context));
    unlock();
    bool has_rung = ring_bell();
    if (outcome == DELIVERED && (S.forwarding & BIT(signum)) && called_by_kernel())
      forward_to_runtime(info, context);
    if (outcome == UNWANTED && called_by_kernel()) {
      restore_former(signum, sigwire2_handler);
      hand_over(&info->record, false);
    }
    if (has_rung) stay_awake_for_relay();
  }
  *error = saved_errno;
}

// `mask` is the one that the catching thread goes on with.
enum outcome route(struct sw_siginfo *info, mask_word *mask) {
  int signum = info->record.signum;
  set bit = BIT(signum);
  if (S.blocked & bit) {
    keep_pending(&info->record, mask);
    return KEPT;
  }
  if (!(S.handled & bit)) return UNWANTED;
  // A thread that was started without the mask for real-time signals takes only this one.
  if ((S.ordered & bit) && !on_main_thread()) *mask |= (mask_word)bit;
  if (signum >= FIRST_REALTIME && ((S.held & bit) || queue_is_full(signum))) {
    keep_for_later(&info->record, mask);
    return KEPT;
  }
  deliver(info);
  return DELIVERED;
}

// Record, then flag, then byte: whoever a byte wakes must find the flag set, and whoever sees the
// flag must find the record. Whoever finds the record must know if it stops the code.
void deliver(struct sw_siginfo *info) {
  int signum = info->record.signum;
  check_fatal(signum);
  stop_watched_code(info);
  if (!queue_is_full(signum)) {
    S.ring[S.head % RING_SIZE] = info->record;
    S.arrived[signum]++;
    S.head++;
  }
  S.due = 1;
  raise_flags(signum);
  write_wakeup_byte(signum);
  end_blocking_call(signum);
}
