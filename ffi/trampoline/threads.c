// Reaching other threads: waking one from a blocking call, and changing its mask. Both need code to
// run on that thread, so both send it NUDGE.
#include "state.h"

enum { NUDGE_MARK = 0x73776972 };

static struct thread *threads, *main_thread;
static thread_key key;

bool on_main_thread(void) { return main_thread && main_thread->id == pthread_self(); }

static struct thread *find(uintptr_t id) {
  struct thread *thread = threads;
  while (thread && thread->id != id) thread = thread->next;
  return thread;
}

// Only a thread's own handler cuts its wire, so that the cut cannot land in its next call.
static void cut_wire(struct thread *thread) {
  if (thread && thread->armed && thread->tripped)
    thread->scratch[thread->wire_index] = thread->wire_value;
}

#if defined(__linux__)
static struct action libc_nudge_action;
static int order_count;
static _Atomic uint32_t orders_done;

static bool nudge_tid(long tid) {
  struct sw_siginfo info = {.record = {.signum = NUDGE, .code = SW_SI_QUEUE}};
  info.record.value = NUDGE_MARK;
  return syscall(SW_SYS_rt_tgsigqueueinfo, getpid(), tid, NUDGE, &info) == 0;
}

static void obey_order(void *context) {
  uint64_t tid = (uint64_t)syscall(SW_SYS_gettid);
  for (struct order *order = S.orders; order < S.orders + order_count; order++) {
    if (order->tid != tid || order->done) continue;
    order->before = *context_mask(context);
    *context_mask(context) = (order->before | order->block) & ~order->unblock;
    order->done = 1;
    orders_done++;
  }
}
#endif

static void on_nudge(int signum, struct sw_siginfo *info, void *context) {
#if defined(__linux__)
  if (info->record.code != SW_SI_QUEUE || (uint32_t)info->record.value != NUDGE_MARK) {
    call_action(&libc_nudge_action, signum, info, context);
    return;
  }
#else
  (void)signum;
#endif
  int saved_errno = *errno_location();
  if (lock_in_handler(&info->record, context)) {
    cut_wire(find(pthread_self()));
#if defined(__linux__)
    obey_order(context);
    unlock();
    syscall(SW_SYS_futex, &orders_done, 129 /* FUTEX_WAKE_PRIVATE */, 1);
#else
    unlock();
#endif
  }
  *errno_location() = saved_errno;
}

#if defined(__x86_64__) && defined(__linux__)
// libc refuses to set this signal's action, and without libc a handler needs its own way back.
__attribute__((naked)) static void return_from_handler(void) {
  __asm__("movq $15, %rax\n syscall");
}
#endif

// Checked before every use: libc installs its own handler late, and the default action is fatal.
static void install_nudge(void) {
#if defined(__linux__)
  struct {
    sw_handler handler;
    uint64_t flags;
    void (*restorer)(void);
    set mask;
  } action;
  syscall(SW_SYS_rt_sigaction, NUDGE, NULL, &action, sizeof(set));
  if (action.handler == on_nudge) return;
  libc_nudge_action.handler = action.handler;
  action.handler = on_nudge;
  action.flags |= SW_SA_SIGINFO | SW_SA_RESTART;
  action.mask = EVERY_SIGNAL;
#if defined(__x86_64__)
  if (!action.restorer) action.restorer = return_from_handler;
  action.flags |= 0x04000000; // SA_RESTORER
#endif
  syscall(SW_SYS_rt_sigaction, NUDGE, &action, NULL, sizeof(set));
#else
  struct sw_sigaction action = {on_nudge, {~0u}, SW_SA_SIGINFO | SW_SA_RESTART};
  sigaction(NUDGE, &action, NULL);
#endif
}

static void wake(struct thread *thread) {
  if (!thread->armed || __c11_atomic_exchange(&thread->tripped, 1, __ATOMIC_SEQ_CST)) return;
  if (thread->id == pthread_self()) {
    cut_wire(thread);
    return;
  }
  install_nudge();
#if defined(__linux__)
  // The kernel's queue is full: let the next signal try again.
  if (!nudge_tid(thread->tid)) thread->tripped = 0;
#else
  pthread_kill(thread->id, NUDGE);
#endif
}

void wake_for_handler(const struct record *record) {
  struct thread *main = main_thread;
  if (main && !(main->restarts && (S.restart & ~S.breaking & BIT(record->signum)))) wake(main);
}

void wake_waiters(int signum) {
  for (struct thread *thread = threads; thread; thread = thread->next)
    if (thread->awaited & BIT(signum)) wake(thread);
}

void sigwire1_wake_pausers(void) {
  set mask = enter();
  S.pausers = 0;
  for (struct thread *thread = threads; thread; thread = thread->next) {
    if (!thread->pausing) continue;
    thread->pausing = 0;
    wake(thread);
  }
  leave(mask);
}

// Returns 0 or an errno. The lock keeps the thread from ending between the search and the signal.
int sigwire1_thread_kill(uintptr_t id, int signum) {
  set mask = enter();
  struct thread *thread = find(id);
  int error = SW_ESRCH;
  if (thread) {
    set bit = signum ? BIT(signum) : 0;
    bool to_main = (S.exclusive & bit) && main_thread;
    error = pthread_kill(to_main ? main_thread->id : id, signum);
    if (!error && thread != main_thread && id != pthread_self() && (S.handled & ~S.blocked & bit)) {
      thread->interrupted |= S.restart & bit ? 1u : 3u;
      if (!(thread->restarts && (S.restart & bit))) wake(thread);
    }
  }
  leave(mask);
  return error;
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

// The calling thread's entry, which lasts until the thread ends.
struct thread *sigwire1_thread(int is_main) {
  static bool has_key;
  struct thread *fresh = calloc(1, sizeof *fresh);
  if (!fresh) return NULL;
  set mask = enter();
  if (!has_key) {
    has_key = pthread_key_create(&key, forget_thread) == 0;
    S.bell_fd = S.wakeup_fd = S.terminal_fd = -1;
  }
  struct thread *thread = find(pthread_self());
  if (!thread && has_key) {
    thread = fresh;
    thread->id = pthread_self();
#if defined(__linux__)
    thread->tid = syscall(SW_SYS_gettid);
#endif
    thread->next = threads;
    threads = thread;
  }
  if (is_main) main_thread = thread;
  leave(mask);
  if (thread == fresh) pthread_setspecific(key, thread);
  else free(fresh);
  return thread;
}

// At least `size` bytes for the arguments of a blocking call. Not while the wire is armed.
uint32_t *sigwire1_scratch(struct thread *thread, uint32_t size) {
  if (size > thread->scratch_size) {
    uint32_t *larger = calloc(1, size);
    if (!larger) return NULL;
    free(thread->scratch);
    thread->scratch = larger;
    thread->scratch_size = size;
  }
  return thread->scratch;
}

#if defined(__linux__)
// Has each thread in the first `count` orders carry its order out, and waits until all have, or
// have ended, or the time is up.
void sigwire1_run_orders(int count, int timeout_ms) {
  int64_t deadline = now_ms() + timeout_ms;
  bool awaited[ORDER_SLOTS];
  set mask = enter();
  order_count = count;
  install_nudge();
  leave(mask);
  for (int i = 0; i < count; i++) awaited[i] = nudge_tid((long)S.orders[i].tid);
  for (bool waiting = true, slow = false; waiting;) {
    mask = enter();
    uint32_t seen = orders_done;
    waiting = false;
    for (int i = 0; i < count && !waiting; i++) {
      waiting = awaited[i] && !S.orders[i].done &&
                !(slow && syscall(SW_SYS_tgkill, getpid(), S.orders[i].tid, 0) < 0);
    }
    if (now_ms() >= deadline) waiting = false;
    if (!waiting) order_count = 0;
    leave(mask);
    struct sw_timespec a_moment = {0, 1000000};
    if (waiting && syscall(SW_SYS_futex, &orders_done, 128 /* FUTEX_WAIT_PRIVATE */, seen, &a_moment))
      slow = true;
  }
}
#endif
