// Small wrappers around system calls, which several files need.
#include "state.h"

// This stands in for the ucontext_t when a handler is called directly and not by the kernel.
uint64_t no_context[1024];
_Atomic int background_wake_fd = -1;

// Changes the calling thread's signal mask, and returns the previous mask.
set change_mask(int how, set signals) {
  struct sw_sigset next, before;
  next.word = (mask_word)signals;
#if defined(__linux__)
  // This bypasses libc's wrapper, which would leave INTERNAL_SIGNAL out of the mask.
  syscall(SW_SYS_rt_sigprocmask, how, &next, &before, sizeof(set));
#else
  pthread_sigmask(how, &next, &before);
#endif
  return before.word;
}

void set_default(int signum) {
  struct sw_sigaction action = {0};
  sigaction(signum, &action, NULL);
}

void call_action(struct action *action, int signum, struct sw_siginfo *info, void *context) {
  sw_handler handler = action->handler;
  // 0 and 1 are SIG_DFL and SIG_IGN. A handler with one parameter ignores the other two registers.
  if ((uintptr_t)handler > 1) handler(signum, info, context);
}

// Makes a signal pending in the kernel again, and returns whether that worked. On Linux, the signal
// keeps its original sender.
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

int64_t now_ns(void) {
  struct sw_timespec now;
  clock_gettime(SW_CLOCK_MONOTONIC, &now);
  return now.seconds * 1000000000 + now.nanoseconds;
}

int64_t now_ms(void) { return now_ns() / 1000000; }

// Starts a thread that blocks all of the program's signals, and returns 0 or an errno. sigfillset
// leaves out libc's own signals, which must stay unblocked because setuid() waits until every
// thread has handled one of them.
int start_thread(uintptr_t *id, void *(*run)(void *), void *argument) {
  struct sw_sigset all;
  sigfillset((void *)&all);
  set mask = change_mask(SW_SIG_SETMASK, all.word);
  int error = pthread_create((void *)id, NULL, run, argument);
  change_mask(SW_SIG_SETMASK, mask);
  return error;
}

void wake_background_thread(void) {
  if (background_wake_fd >= 0) write(background_wake_fd, "", 1);
}
