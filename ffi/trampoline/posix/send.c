// Signals that this process sends to itself.
#include "state.h"

// Treats `info` as if the calling thread had caught it, and ends what `enter` began.
static void catch_directly(struct sw_siginfo *info, set mask) {
  mask_word unchanged = 0;
  take_realtime();
  enum outcome outcome = route(info, &unchanged);
  unlock();
  ring_bell();
  if (outcome == DELIVERED) forward_to_runtime(info, no_context);
  change_mask(SW_SIG_SETMASK, mask);
}

static struct sw_siginfo raised(int signum) {
  return (struct sw_siginfo){
      .record = {.signum = signum, .code = RAISED_CODE, .pid = getpid(), .uid = getuid()}};
}

// Like raise(), but for JavaScript's handlers alone: the runtime's handler does not get the signal.
EXPORT void sigwire2_inject(int signum) {
  struct sw_siginfo info = raised(signum);
  info.record.origin = INJECTED;
  catch_directly(&info, enter());
}

// Returns 0 or an errno. The lock keeps the thread from ending between the search and the signal.
EXPORT int sigwire2_thread_kill(uintptr_t id, int signum) {
  set mask = enter();
  struct thread *thread = find_thread(id);
  set bit = signum ? BIT(signum) : 0, open = S.handled & ~S.blocked;
  // These do not go through the kernel. macOS would make the first kind look like real faults, and
  // the background thread cannot read a signal that was sent to another thread.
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
