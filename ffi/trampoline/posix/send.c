// Signals that this process sends to itself.
#include "state.h"

// Treats `info` as if the calling thread had caught that signal. The caller passes the result of
// `enter` as `mask`, and this function releases the lock and restores the mask.
static void catch_directly(struct sw_siginfo *info, set mask) {
  mask_word unchanged = 0;
  take_realtime();
  bool forwards = route(info, &unchanged) == DELIVERED && claim_forwarding(&info->record);
  unlock();
  wake_event_loop();
  if (forwards) forward_to_runtime(info, no_context);
  change_mask(SW_SIG_SETMASK, mask);
}

static struct sw_siginfo raised(int signum) {
  return (struct sw_siginfo){
      .record = {.signum = signum, .code = RAISED_CODE, .pid = getpid(), .uid = getuid()}};
}

// Works like raise(), except that only sigwire's JavaScript handlers receive the signal. The
// runtime's handler does not.
EXPORT void sigwire3_inject(int signum) {
  struct sw_siginfo info = raised(signum);
  info.record.origin = INJECTED;
  catch_directly(&info, enter());
}

// Sends a signal to a thread that runs JavaScript, and returns 0 or an errno. The lock keeps the
// thread from exiting between the search and the signal.
EXPORT int sigwire3_thread_kill(uintptr_t id, int signum) {
  set mask = enter();
  struct thread *thread = find_thread(id);
  set bit = signum ? BIT(signum) : 0, open = S.handled & ~S.blocked;
  // Two kinds of signal bypass the kernel. Fault signals do, because macOS would make them look
  // like real faults. Real-time signals that the background thread reads do too, because that
  // thread cannot read a signal that was sent to another thread.
  bool direct = bit & ((FAULTS & (S.handled | S.blocked)) | (read_in_background() & open));
  struct thread *target = (S.ordered & bit) && main_thread ? main_thread : thread;
  int error = !thread ? SW_ESRCH : direct ? 0 : signal_thread(target->tid, signum);
  if (!error && thread != main_thread && id != pthread_self() && (open & bit)) {
    thread->interrupted |= S.restart & bit ? 1u : 3u;
    if (!(thread->restarts && (S.restart & bit))) cancel_call(thread);
  }
  struct sw_siginfo info = raised(signum);
  if (!error && direct) catch_directly(&info, mask);
  else leave(mask);
  return error;
}
