// The threads that run JavaScript, and how to end the blocking call that one of them is in. That
// needs code to run on the thread itself, so it is sent the signal NUDGE.
#include "state.h"

enum { NUDGE_MARK = 0x73776972 };

static struct thread *threads;
struct thread *main_thread;
// What else a nudged thread does, without the lock. It is given the mask that it goes on with.
void (*_Atomic nudge_task)(mask_word *);
// Of several copies of this library, only the first has a handler for NUDGE. See parallel.c.
bool (*nudge_through)(long tid);
_Atomic(sw_handler) after_nudge;

bool on_main_thread(void) { return main_thread && main_thread->id == pthread_self(); }

struct thread *find_thread(uintptr_t id) {
  struct thread *thread = threads;
  while (thread && thread->id != id) thread = thread->next;
  return thread;
}

// Only a thread's own handler does this, so that the value cannot land in the thread's next call.
static void write_cancel_value(struct thread *thread) {
  if (thread && thread->in_call && thread->cancelled)
    thread->scratch[thread->cancel_index] = thread->cancel_value;
}

void on_nudge(int signum, struct sw_siginfo *info, void *context) {
  int saved_errno = *errno_location();
  if (lock_in_handler(&info->record, context)) {
    write_cancel_value(find_thread(pthread_self()));
    unlock();
    if (nudge_task) nudge_task(context_mask(context));
  }
  if (after_nudge) after_nudge(signum, info, context);
  *errno_location() = saved_errno;
}

#if defined(__linux__)
static struct action libc_action;

static void on_shared_signal(int signum, struct sw_siginfo *info, void *context) {
  if (info->record.code == SW_SI_QUEUE && info->record.value == NUDGE_MARK)
    on_nudge(signum, info, context);
  else call_action(&libc_action, signum, info, context);
}

#if defined(__x86_64__)
// libc refuses to set this signal's action, and without libc a handler needs its own way back.
__attribute__((naked)) static void return_from_handler(void) {
  __asm__("movq $15, %rax\n syscall");
}
#endif

// Checked before every use: libc installs its own handler late, and the default action is fatal.
static void install_nudge_handler(void) {
  struct {
    sw_handler handler;
    uint64_t flags;
    void (*restorer)(void);
    set mask;
  } action;
  syscall(SW_SYS_rt_sigaction, NUDGE, NULL, &action, sizeof(set));
  if (action.handler == on_shared_signal) return;
  libc_action.handler = action.handler;
  action.handler = on_shared_signal;
  action.flags |= SW_SA_SIGINFO | SW_SA_RESTART;
  action.mask = EVERY_SIGNAL;
#if defined(__x86_64__)
  if (!action.restorer) action.restorer = return_from_handler;
  action.flags |= 0x04000000; // SA_RESTORER
#endif
  syscall(SW_SYS_rt_sigaction, NUDGE, &action, NULL, sizeof(set));
}

static long own_tid(void) { return syscall(SW_SYS_gettid); }

int signal_thread(long tid, int signum) {
  return syscall(SW_SYS_tgkill, getpid(), tid, signum) ? *errno_location() : 0;
}

// Fails if the thread has ended, or the kernel's queue is full.
bool nudge(long tid) {
  if (nudge_through) return nudge_through(tid);
  struct sw_siginfo info = {.record = {.signum = NUDGE, .code = SW_SI_QUEUE, .value = NUDGE_MARK}};
  install_nudge_handler();
  return syscall(SW_SYS_rt_tgsigqueueinfo, getpid(), tid, NUDGE, &info) == 0;
}
#else
uint32_t pthread_mach_thread_np(uintptr_t);
int __pthread_kill(uint32_t port, int signum);

static long own_tid(void) { return pthread_mach_thread_np(pthread_self()); }

// The bare system call. pthread_kill takes a lock that the interrupted thread may be holding.
int signal_thread(long tid, int signum) {
  return __pthread_kill((uint32_t)tid, signum) ? *errno_location() : 0;
}

bool nudge(long tid) {
  if (nudge_through) return nudge_through(tid);
  struct sw_sigaction action = {on_nudge, {~0u}, SW_SA_SIGINFO | SW_SA_RESTART};
  sigaction(NUDGE, &action, NULL);
  return signal_thread(tid, NUDGE) == 0;
}
#endif

// Ends the blocking call that `thread` is in, or is about to enter.
void cancel_call(struct thread *thread) {
  if (!thread->in_call || __c11_atomic_exchange(&thread->cancelled, 1, __ATOMIC_SEQ_CST)) return;
  if (thread->id == pthread_self()) write_cancel_value(thread);
  else if (!nudge(thread->tid)) thread->cancelled = 0; // so that the next signal tries again
}

void wake_waiters(int signum) {
  for (struct thread *thread = threads; thread; thread = thread->next)
    if (thread->awaited & BIT(signum)) cancel_call(thread);
}

EXPORT void sigwire2_wake_paused_workers(void) {
  set mask = enter();
  S.paused_workers = 0;
  for (struct thread *thread = threads; thread; thread = thread->next) {
    if (!thread->pausing) continue;
    thread->pausing = 0;
    cancel_call(thread);
  }
  leave(mask);
}

static void forget_thread(void *ended) {
  struct thread *thread = ended;
  set mask = enter();
  struct thread **link = &threads;
  while (*link != thread) link = &(*link)->next;
  *link = thread->next;
  if (main_thread == thread) main_thread = NULL;
  leave(mask);
  free(thread->scratch);
  free(thread);
}

// The calling thread's entry, which lasts until the thread ends. Every user calls this first.
EXPORT struct thread *sigwire2_thread(int is_main) {
  static thread_key key;
  static bool has_key;
  struct thread *fresh = calloc(1, sizeof *fresh);
  if (!fresh) return NULL;
  *fresh = (struct thread){.id = pthread_self(), .tid = own_tid()};
  set mask = enter();
  if (!has_key) {
    has_key = pthread_key_create(&key, forget_thread) == 0;
    S.bell_fd = S.wakeup_fd = S.terminal_fd = -1;
  }
  struct thread *thread = find_thread(fresh->id);
  if (!thread && has_key) {
    fresh->next = threads;
    thread = threads = fresh;
  }
  if (is_main) main_thread = thread;
  leave(mask);
  if (thread == fresh) pthread_setspecific(key, thread);
  else free(fresh);
  return thread;
}

// At least `size` bytes for the arguments of a blocking call. Not while the thread is in one.
EXPORT uint32_t *sigwire2_scratch(struct thread *thread, uint32_t size) {
  if (size > thread->scratch_size) {
    uint32_t *larger = calloc(1, size);
    if (!larger) return NULL;
    free(thread->scratch);
    thread->scratch = larger;
    thread->scratch_size = size;
  }
  return thread->scratch;
}
