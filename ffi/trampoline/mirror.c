// An emulated signalfd, for Bun, whose event loop takes blocked signals out of the kernel's queue.
// Held signals are copied into a pipe as signalfd records. One stays pending until it has been read
// from there, and is recalled from the pipe when a wait or an unblock wants it first.
#include "state.h"

#if defined(__linux__)

struct signalfd_record {
  int32_t signum, error, code;
  uint32_t pid, uid, fd, timer, band, overrun, trap;
  int32_t status, value;
  uint64_t pointer, user_time, system_time, unused[7];
};
_Static_assert(sizeof(struct signalfd_record) == 128, "the size of a signalfd_siginfo");

// No two mirrors share a signal, so there are never more mirrors than signals.
static struct mirror {
  set signals;
  int fd;
  bool stalled;
  char path[32]; // opens the pipe for reading
  struct list written;
} mirrors[SIGNAL_SLOTS];

#define FOR_EACH_MIRROR(mirror, wanted)                                                            \
  for (struct mirror *mirror = mirrors; S.mirrored && mirror < mirrors + SIGNAL_SLOTS; mirror++)   \
    if (mirror->signals & (wanted))

static struct signalfd_record convert(const struct record *in) {
  struct signalfd_record out = {.signum = in->signum, .error = in->error, .code = in->code};
  bool specific = in->code > 0 && in->code < SW_SI_KERNEL;
  if (in->code == SW_SI_TIMER) {
    out.timer = (uint32_t)in->pid;
    out.overrun = in->uid;
  } else if (specific && in->signum != SW_SIGCHLD) {
    out.band = (uint32_t)in->pid;
    out.fd = (uint32_t)in->value;
  } else {
    out.pid = (uint32_t)in->pid;
    out.uid = in->uid;
  }
  if (in->code < 0) {
    out.value = (int32_t)in->value;
    out.pointer = in->value;
  } else if (specific && in->signum == SW_SIGCHLD) {
    out.status = (int32_t)in->value;
    out.user_time = in->user_time;
    out.system_time = in->system_time;
  }
  return out;
}

// Forgets all but the newest records, which are the `bytes` that no reader has taken.
static void keep_last(struct mirror *mirror, long bytes) {
  while (mirror->written.count > bytes / (long)sizeof(struct signalfd_record))
    recycle(shift(&mirror->written));
}

static void forget_read(struct mirror *mirror) {
  int bytes;
  if (ioctl(mirror->fd, SW_FIONREAD, &bytes) == 0) keep_last(mirror, bytes);
}

set unread_in_mirrors(void) {
  set unread = 0;
  FOR_EACH_MIRROR(mirror, S.held) {
    forget_read(mirror);
    for (struct node *node = mirror->written.first; node; node = node->next)
      unread |= BIT(node->record.signum);
  }
  return unread;
}

static void recall(struct mirror *mirror) {
  static char sink[1 << 16];
  if (!mirror->written.count) return;
  // No read end is kept open, so that the write end shows when the program has closed its own.
  int reader = open(mirror->path, SW_O_READ_NONBLOCK_CLOEXEC);
  if (reader < 0) {
    forget_read(mirror);
  } else {
    long bytes = 0;
    for (long count; (count = read(reader, sink, sizeof sink)) > 0;) bytes += count;
    close(reader);
    keep_last(mirror, bytes);
  }
  struct node *newest_first = NULL;
  while (mirror->written.count) {
    struct node *node = shift(&mirror->written);
    node->next = newest_first;
    newest_first = node;
  }
  for (struct node *node = newest_first, *next; node; node = next) {
    struct list *list = &held[node->record.signum];
    next = node->next;
    node->next = list->first;
    list->first = node;
    if (!list->count++) list->last = node;
  }
}

void recall_mirrors(set signals) {
  FOR_EACH_MIRROR(mirror, signals) recall(mirror);
}

static void fill(struct mirror *mirror) {
  struct sw_pollfd end = {mirror->fd, SW_POLLOUT, 0};
  bool was_stalled = mirror->stalled;
  int signum;
  mirror->stalled = false;
  if (poll(&end, 1, 0) > 0 && (end.revents & SW_POLLERR)) return;
  forget_read(mirror);
  FOR_EACH(signum, mirror->signals & S.held & S.blocked) {
    while (held[signum].count && !mirror->stalled) {
      struct signalfd_record record = convert(&held[signum].first->record);
      if (write(mirror->fd, &record, sizeof record) < 0) mirror->stalled = true;
      else append(&mirror->written, shift(&held[signum]));
    }
  }
  if (mirror->stalled && !was_stalled) wake_keeper();
}

void fill_mirrors(void) {
  FOR_EACH_MIRROR(mirror, EVERY_SIGNAL) fill(mirror);
}

// Lists the pipes that have more coming once a reader makes room.
unsigned long stalled_mirrors(struct sw_pollfd *ends) {
  unsigned long count = 0;
  FOR_EACH_MIRROR(mirror, EVERY_SIGNAL) {
    if (mirror->stalled) ends[count++] = (struct sw_pollfd){mirror->fd, SW_POLLOUT, 0};
  }
  return count;
}

// Points `signals` at the pipe whose non-blocking write end is `fd`, and at no other.
void sigwire1_mirror(int fd, const char *path, set signals) {
  set mask = enter();
  struct mirror *target = NULL;
  recall_mirrors(EVERY_SIGNAL);
  S.mirrored = signals;
  for (struct mirror *mirror = mirrors; mirror < mirrors + SIGNAL_SLOTS; mirror++) {
    mirror->signals &= mirror->fd == fd ? 0 : ~signals;
    S.mirrored |= mirror->signals;
    if (!mirror->signals) target = mirror;
  }
  *target = (struct mirror){.signals = signals, .fd = fd};
  for (size_t i = 0; path[i] && i + 1 < sizeof target->path; i++) target->path[i] = path[i];
  fill_mirrors();
  leave(mask);
}

#else

set unread_in_mirrors(void) { return 0; }
void recall_mirrors(set signals) { (void)signals; }
void fill_mirrors(void) {}
unsigned long stalled_mirrors(struct sw_pollfd *ends) {
  (void)ends;
  return 0;
}

#endif
