// Emulates signalfd for Bun, whose event loop takes blocked signals out of the kernel's queue. Held
// signals (see held.c) are copied into a pipe as signalfd records. A signal stays pending until the
// program reads it from the pipe. If a wait takes the signal first, or the signal is unblocked, it
// is recalled from the pipe.
#include "../state.h"

struct signalfd_record {
  int32_t signum, error, code;
  uint32_t pid, uid, fd, timer, band, overrun, trap;
  int32_t status, value;
  uint64_t pointer, user_time, system_time, unused[7];
};
_Static_assert(sizeof(struct signalfd_record) == 128, "the size of a signalfd_siginfo");

// No two pipes share a signal, so there are never more pipes than signals.
static struct signalfd_pipe {
  set signals;
  int fd;
  bool is_full;
  char path[32];       // the path that opens the pipe for reading
  struct list written; // the records in the pipe, and those read since the last check
} pipes[SIGNAL_SLOTS];

#define FOR_EACH_PIPE(it, wanted)                                                                  \
  for (struct signalfd_pipe *it = pipes; S.in_signalfd && it < pipes + SIGNAL_SLOTS; it++)         \
    if (it->signals & (wanted))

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

// Drops the records that a reader has taken. The newest `bytes` bytes of records are still unread.
static void keep_last(struct signalfd_pipe *pipe, long bytes) {
  while (pipe->written.count > bytes / (long)sizeof(struct signalfd_record))
    recycle(shift(&pipe->written));
}

static void forget_read(struct signalfd_pipe *pipe) {
  int bytes;
  if (ioctl(pipe->fd, SW_FIONREAD, &bytes) == 0) keep_last(pipe, bytes);
}

set unread_in_signalfds(void) {
  set unread = 0;
  FOR_EACH_PIPE(pipe, S.held) {
    forget_read(pipe);
    for (struct node *node = pipe->written.first; node; node = node->next)
      unread |= BIT(node->record.signum);
  }
  return unread;
}

// Empties the pipe, and puts the unread records back at the front of the lists of held signals.
static void recall(struct signalfd_pipe *pipe) {
  static char sink[1 << 16];
  if (!pipe->written.count) return;
  // The trampoline keeps no read end open, so that polling the write end shows when the program has
  // closed its read end.
  int reader = open(pipe->path, SW_O_READ_NONBLOCK_CLOEXEC);
  if (reader < 0) {
    forget_read(pipe);
  } else {
    long bytes = 0;
    for (long count; (count = read(reader, sink, sizeof sink)) > 0;) bytes += count;
    close(reader);
    keep_last(pipe, bytes);
  }
  struct node *newest_first = NULL;
  while (pipe->written.count) {
    struct node *node = shift(&pipe->written);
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

void recall_from_signalfds(set signals) {
  FOR_EACH_PIPE(pipe, signals) recall(pipe);
}

static void fill(struct signalfd_pipe *pipe) {
  struct sw_pollfd end = {pipe->fd, SW_POLLOUT, 0};
  bool was_full = pipe->is_full;
  int signum;
  pipe->is_full = false;
  if (poll(&end, 1, 0) > 0 && (end.revents & SW_POLLERR)) return;
  forget_read(pipe);
  FOR_EACH(signum, pipe->signals & S.held & S.blocked) {
    while (held[signum].count && !pipe->is_full) {
      struct signalfd_record record = convert(&held[signum].first->record);
      if (write(pipe->fd, &record, sizeof record) < 0) pipe->is_full = true;
      else append(&pipe->written, shift(&held[signum]));
    }
  }
  if (pipe->is_full && !was_full) wake_background_thread();
}

void fill_signalfds(void) {
  FOR_EACH_PIPE(pipe, EVERY_SIGNAL) fill(pipe);
}

// Fills `ends` with the pipes that have records waiting for room, and returns their number.
unsigned long full_signalfds(struct sw_pollfd *ends) {
  unsigned long count = 0;
  FOR_EACH_PIPE(pipe, EVERY_SIGNAL) {
    if (pipe->is_full) ends[count++] = (struct sw_pollfd){pipe->fd, SW_POLLOUT, 0};
  }
  return count;
}

// Routes `signals` to the pipe whose non-blocking write end is `fd`, and to no other pipe.
EXPORT void sigwire3_emulate_signalfd(int fd, const char *path, set signals) {
  set mask = enter();
  struct signalfd_pipe *target = NULL;
  recall_from_signalfds(EVERY_SIGNAL);
  S.in_signalfd = signals;
  for (struct signalfd_pipe *pipe = pipes; pipe < pipes + SIGNAL_SLOTS; pipe++) {
    pipe->signals &= pipe->fd == fd ? 0 : ~signals;
    S.in_signalfd |= pipe->signals;
    if (!pipe->signals) target = pipe;
  }
  *target = (struct signalfd_pipe){.signals = signals, .fd = fd};
  for (size_t i = 0; path[i] && i + 1 < sizeof target->path; i++) target->path[i] = path[i];
  fill_signalfds();
  leave(mask);
}
