// Changes the signal masks of all threads but the calling one. A thread can only change its own
// mask, so each thread is sent INTERNAL_SIGNAL and makes the change in the handler.
#include "../state.h"

// Threads can start more threads during a change, so the threads are listed up to MAX_PASSES times.
// If new ones still appear then, one may have the old mask. It adopts the new one when it catches a
// blocked signal (see keep_pending).
enum { MAX_PASSES = 8, PATIENCE_MS = 1000 };
enum { FUTEX_WAIT_PRIVATE = 128, FUTEX_WAKE_PRIVATE = 129 };

#ifndef SIGWIRE_SYSTEM_HEADERS
void *opendir(const char *);
void *readdir(void *);
void rewinddir(void *);
int atoi(const char *);
int snprintf(char *, size_t, const char *, ...);
int strncmp(const char *, const char *, size_t);
#endif

static struct task {
  struct task *next;
  int tid;
  // `applied` is the set that the thread has masked for sigwire. `own` is the part of that set that
  // the thread had masked already, which sigwire must not unblock.
  set applied, own;
  bool listed; // the current call has seen the thread
  bool is_new; // the thread started during that call, so it may have inherited sigwire's change
  // `is_signalled` is set until the thread handles the INTERNAL_SIGNAL that it was sent, and
  // `awaited` is set while the caller waits for that.
  _Atomic bool is_signalled, awaited;
} *tasks;
static set wanted;
static _Atomic uint32_t awaited_count;

// The folder that lists the threads stays open, because the process may later run out of
// descriptors. It is NULL if /proc is not available.
static void *folder;

static struct task *find_task(long tid) {
  struct task *task = tasks;
  while (task && task->tid != tid) task = task->next;
  return task;
}

static void stop_awaiting(struct task *task) {
  if (__c11_atomic_exchange(&task->awaited, false, __ATOMIC_SEQ_CST)) awaited_count--;
}

// Runs on the thread that received INTERNAL_SIGNAL. A thread that handles the signal late catches
// up with all the changes that it missed.
static void apply(mask_word *mask) {
  long tid = syscall(SW_SYS_gettid);
  lock();
  struct task *task = find_task(tid);
  if (task && task->is_signalled) {
    set block = wanted & ~task->applied, unblock = task->applied & ~wanted & ~task->own;
    task->own = (task->own & wanted) | (task->is_new ? 0 : *mask & block);
    *mask = (*mask | block) & ~unblock;
    task->applied = wanted;
    task->is_signalled = false;
    stop_awaiting(task);
  }
  unlock();
  if (!awaited_count) syscall(SW_SYS_futex, &awaited_count, FUTEX_WAKE_PRIVATE, 1);
}

// Sends INTERNAL_SIGNAL to the threads that the current call has not listed yet, and returns
// whether there were any. `before` is the set that sigwire kept masked before this call, which a
// thread that is not in `tasks` has inherited.
static bool signal_unlisted(set before, bool are_new) {
  if (!folder) return false;
  rewinddir(folder);
  long self = syscall(SW_SYS_gettid);
  bool found = false;
  for (char *entry; (entry = (char *)readdir(folder));) {
    int tid = atoi(entry + DIRENT_NAME_OFFSET);
    struct task *known = find_task(tid);
    if (tid == 0 || tid == self || (known && known->listed)) continue;
    struct task *task = known ? known : calloc(1, sizeof *task);
    if (!task) continue;
    set mask = enter();
    if (!known) {
      *task = (struct task){.next = tasks, .tid = tid, .applied = before};
      tasks = task;
    }
    found = task->listed = true;
    task->is_new = are_new;
    // If a thread has not yet handled the last INTERNAL_SIGNAL, it is not waited for again.
    bool is_due = !task->is_signalled;
    if (is_due) awaited_count += task->awaited = task->is_signalled = true;
    leave(mask);
    // The signal is sent outside the lock, or the thread would wake up only to spin on the lock.
    if (!is_due || send_internal_signal(tid)) continue;
    task->is_signalled = false;
    stop_awaiting(task);
  }
  return found;
}

// Returns whether the thread has exited or belongs to io_uring, whose threads never handle signals.
static bool will_never_answer(int tid) {
  char path[40], name[4] = {0};
  snprintf(path, sizeof path, "/proc/self/task/%d/comm", tid);
  int fd = open(path, SW_O_READ_NONBLOCK_CLOEXEC);
  if (fd < 0) return signal_thread(tid, 0) == SW_ESRCH;
  read(fd, name, sizeof name);
  close(fd);
  return strncmp(name, "iou-", sizeof name) == 0;
}

static void await_answers(void) {
  const struct sw_timespec a_moment = {0, 1000000};
  int64_t deadline = now_ms() + PATIENCE_MS;
  for (uint32_t count; (count = awaited_count);) {
    if (!syscall(SW_SYS_futex, &awaited_count, FUTEX_WAIT_PRIVATE, count, &a_moment)) continue;
    if (count != awaited_count) continue;
    for (struct task *task = tasks; task; task = task->next)
      if (task->awaited && (now_ms() >= deadline || will_never_answer(task->tid)))
        stop_awaiting(task);
  }
}

static void forget_unlisted(void) {
  for (struct task **link = &tasks, *task; (task = *link);) {
    if (task->listed) {
      task->listed = false;
      link = &task->next;
      continue;
    }
    set mask = enter();
    *link = task->next;
    leave(mask);
    free(task);
  }
}

// Makes `signals` the set that sigwire keeps masked on the other threads. Only the main thread
// calls this.
EXPORT void sigwire3_mask_other_threads(set signals) {
  if (!folder) folder = opendir("/proc/self/task");
  set before = wanted;
  if (signals == before) return;
  set mask = enter();
  wanted = signals;
  leave(mask);
  internal_signal_task = apply;
  for (int pass = 0; pass < MAX_PASSES && signal_unlisted(before, pass > 0); pass++)
    await_answers();
  forget_unlisted();
}

// Returns once sigwire's handler has run for every signal that another thread has taken from the
// kernel. This works because a thread cannot handle INTERNAL_SIGNAL until that handler has
// returned. Only the main thread calls this.
EXPORT void sigwire3_await_handlers(void) {
  internal_signal_task = apply;
  signal_unlisted(wanted, false);
  await_answers();
  forget_unlisted();
}
