// Changes the masks of all threads but the calling one. A thread can only change its own, so each
// is nudged and does it in the handler.
#include "../state.h"

// Threads can start threads while we work, but those of the last pass have inherited the new mask.
enum { MAX_PASSES = 8, PATIENCE_MS = 1000 };
enum { FUTEX_WAIT_PRIVATE = 128, FUTEX_WAKE_PRIVATE = 129 };

#ifndef SIGWIRE_SYSTEM_HEADERS
void *opendir(const char *);
void *readdir(void *);
int closedir(void *);
int atoi(const char *);
int snprintf(char *, size_t, const char *, ...);
int strncmp(const char *, const char *, size_t);
#endif

static struct task {
  struct task *next;
  int tid;
  set applied, own; // what it has masked for us, and what of that it had masked already
  bool listed;      // seen by the current call
  bool is_new;      // started during that call, so its mask may be our work
  _Atomic bool nudged, awaited;
} *tasks;
static set wanted;
static _Atomic uint32_t awaited_count;

static struct task *find_task(long tid) {
  struct task *task = tasks;
  while (task && task->tid != tid) task = task->next;
  return task;
}

static void stop_awaiting(struct task *task) {
  if (__c11_atomic_exchange(&task->awaited, false, __ATOMIC_SEQ_CST)) awaited_count--;
}

// Runs on the nudged thread. One that comes late catches up with all the changes that it missed.
static void apply(mask_word *mask) {
  long tid = syscall(SW_SYS_gettid);
  lock();
  struct task *task = find_task(tid);
  if (task && task->nudged) {
    set block = wanted & ~task->applied, unblock = task->applied & ~wanted & ~task->own;
    task->own = (task->own & wanted) | (task->is_new ? 0 : *mask & block);
    *mask = (*mask | block) & ~unblock;
    task->applied = wanted;
    task->nudged = false;
    stop_awaiting(task);
  }
  unlock();
  if (!awaited_count) syscall(SW_SYS_futex, &awaited_count, FUTEX_WAKE_PRIVATE, 1);
}

// Nudges the threads that this call has not seen yet, and returns whether there were any. `before`
// is what we kept masked until now, which a thread that we do not know has inherited.
static bool nudge_unlisted(set before, bool are_new) {
  void *folder = opendir("/proc/self/task");
  long self = syscall(SW_SYS_gettid);
  bool found = false;
  for (char *entry; folder && (entry = (char *)readdir(folder));) {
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
    // A thread that has yet to take its last nudge is not waited for a second time.
    bool is_due = !task->nudged;
    if (is_due) awaited_count += task->awaited = task->nudged = true;
    leave(mask);
    // Outside the lock, or the thread would wake up only to spin for it.
    if (!is_due || nudge(tid)) continue;
    task->nudged = false;
    stop_awaiting(task);
  }
  if (folder) closedir(folder);
  return found;
}

// The thread has ended, or is one of io_uring's, which never take a signal.
static bool will_never_answer(int tid) {
  char path[40], name[4] = {0};
  snprintf(path, sizeof path, "/proc/self/task/%d/comm", tid);
  int fd = open(path, SW_O_READ_NONBLOCK_CLOEXEC);
  if (fd < 0) return true;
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

// Makes `signals` the set that we keep masked on the other threads. Only the main thread calls it.
EXPORT void sigwire2_mask_other_threads(set signals) {
  set before = wanted;
  if (signals == before) return;
  set mask = enter();
  wanted = signals;
  leave(mask);
  nudge_task = apply;
  for (int pass = 0; pass < MAX_PASSES && nudge_unlisted(before, pass > 0); pass++) await_answers();
  forget_unlisted();
}

// Returns once every signal that another thread has taken from the kernel has been through our
// handler: no thread answers a nudge before that. Only the main thread calls it.
EXPORT void sigwire2_await_handlers(void) {
  nudge_task = apply;
  nudge_unlisted(wanted, false);
  await_answers();
  forget_unlisted();
}
