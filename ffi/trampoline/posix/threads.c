// Keeps the list of threads that run JavaScript, and cancels their blocking calls. Cancelling needs
// code to run on the thread that is in the call, so that thread is sent INTERNAL_SIGNAL.
#include "state.h"

enum { INTERNAL_MARK = 0x73776972 };

static struct thread *threads;
struct thread *main_thread;
// Further work for a thread that receives INTERNAL_SIGNAL. The function is called without the lock,
// and is given the signal mask that the thread gets back when its handler returns.
void (*_Atomic internal_signal_task)(mask_word *);
// If several copies of this library are loaded, only the first has a handler for INTERNAL_SIGNAL.
// features/parallel.c sets these two hooks so that the other copies can send and receive it.
bool (*internal_signal_sender)(long tid);
_Atomic(sw_handler) after_internal_signal;

bool on_main_thread(void) { return main_thread && main_thread->id == pthread_self(); }

struct thread *find_thread(uintptr_t id) {
  struct thread *thread = threads;
  while (thread && thread->id != id) thread = thread->next;
  return thread;
}

// A thread only writes its own cancel value. A write from another thread could come late, and land
// in the arguments of the next call.
static void write_cancel_value(struct thread *thread) {
  if (thread && thread->in_call && thread->cancelled)
    thread->scratch[thread->cancel_index] = thread->cancel_value;
}

void on_internal_signal(int signum, struct sw_siginfo *info, void *context) {
  int saved_errno = *errno_location();
  if (lock_in_handler(&info->record, context)) {
    write_cancel_value(find_thread(pthread_self()));
    unlock();
    if (internal_signal_task) internal_signal_task(context_mask(context));
  }
  if (after_internal_signal) after_internal_signal(signum, info, context);
  *errno_location() = saved_errno;
}

#if defined(__linux__)
static struct action libc_action;

static void on_shared_signal(int signum, struct sw_siginfo *info, void *context) {
  if (info->record.code == SW_SI_QUEUE && info->record.value == INTERNAL_MARK)
    on_internal_signal(signum, info, context);
  else call_action(&libc_action, signum, info, context);
}

#if defined(__x86_64__)
// libc refuses to set the action of INTERNAL_SIGNAL, so the action is set by a raw system call. The
// handler then needs its own restorer, which calls rt_sigreturn.
__attribute__((naked)) static void return_from_handler(void) {
  __asm__("movq $15, %rax\n syscall");
}
#endif

// This runs before every use of INTERNAL_SIGNAL, because libc installs its own handler late, and
// the default action terminates the process.
static void install_internal_handler(void) {
  struct {
    sw_handler handler;
    uint64_t flags;
    void (*restorer)(void);
    set mask;
  } action;
  syscall(SW_SYS_rt_sigaction, INTERNAL_SIGNAL, NULL, &action, sizeof(set));
  if (action.handler == on_shared_signal) return;
  libc_action.handler = action.handler;
  action.handler = on_shared_signal;
  action.flags |= SW_SA_SIGINFO | SW_SA_RESTART;
  action.mask = EVERY_SIGNAL;
#if defined(__x86_64__)
  if (!action.restorer) action.restorer = return_from_handler;
  action.flags |= 0x04000000; // SA_RESTORER
#endif
  syscall(SW_SYS_rt_sigaction, INTERNAL_SIGNAL, &action, NULL, sizeof(set));
}

static long own_tid(void) { return syscall(SW_SYS_gettid); }

int signal_thread(long tid, int signum) {
  return syscall(SW_SYS_tgkill, getpid(), tid, signum) ? *errno_location() : 0;
}

// Returns false if the thread has exited or the kernel's queue is full.
bool send_internal_signal(long tid) {
  if (internal_signal_sender) return internal_signal_sender(tid);
  struct sw_siginfo info = {
      .record = {.signum = INTERNAL_SIGNAL, .code = SW_SI_QUEUE, .value = INTERNAL_MARK}};
  install_internal_handler();
  return syscall(SW_SYS_rt_tgsigqueueinfo, getpid(), tid, INTERNAL_SIGNAL, &info) == 0;
}
#else
uint32_t pthread_mach_thread_np(uintptr_t);
int __pthread_kill(uint32_t port, int signum);

static long own_tid(void) { return pthread_mach_thread_np(pthread_self()); }

// This makes the raw system call, because pthread_kill takes a lock that the interrupted thread may
// be holding.
int signal_thread(long tid, int signum) {
  return __pthread_kill((uint32_t)tid, signum) ? *errno_location() : 0;
}

bool send_internal_signal(long tid) {
  if (internal_signal_sender) return internal_signal_sender(tid);
  struct sw_sigaction action = {on_internal_signal, {~0u}, SW_SA_SIGINFO | SW_SA_RESTART};
  sigaction(INTERNAL_SIGNAL, &action, NULL);
  return signal_thread(tid, INTERNAL_SIGNAL) == 0;
}
#endif

// Cancels the blocking call that `thread` is in, or is about to enter. If INTERNAL_SIGNAL cannot be
// sent, `cancelled` is cleared so that the next signal tries again.
void cancel_call(struct thread *thread) {
  if (!thread->in_call || __c11_atomic_exchange(&thread->cancelled, 1, __ATOMIC_SEQ_CST)) return;
  if (thread->id == pthread_self()) write_cancel_value(thread);
  else if (!send_internal_signal(thread->tid)) thread->cancelled = 0;
}

void wake_waiters(int signum) {
  for (struct thread *thread = threads; thread; thread = thread->next)
    if (thread->awaited & BIT(signum)) cancel_call(thread);
}

EXPORT void sigwire3_wake_paused_workers(void) {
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

// Returns the calling thread's entry, which lasts until the thread exits. A thread must call this
// before it uses the rest of the library.
EXPORT struct thread *sigwire3_thread(int is_main) {
  static thread_key key;
  static bool has_key;
  struct thread *fresh = calloc(1, sizeof *fresh);
  if (!fresh) return NULL;
  *fresh = (struct thread){.id = pthread_self(), .tid = own_tid()};
  set mask = enter();
  if (!has_key) {
    has_key = pthread_key_create(&key, forget_thread) == 0;
    S.waker_fd = S.wakeup_fd = S.terminal_fd = -1;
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

// Returns a buffer of at least `size` bytes for the arguments of a blocking call. The buffer may
// move, so this must not be called while the thread is in a blocking call.
EXPORT uint32_t *sigwire3_scratch(struct thread *thread, uint32_t size) {
  if (size > thread->scratch_size) {
    uint32_t *larger = calloc(1, size);
    if (!larger) return NULL;
    free(thread->scratch);
    thread->scratch = larger;
    thread->scratch_size = size;
  }
  return thread->scratch;
}
