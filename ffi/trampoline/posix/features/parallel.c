// `deno test --parallel` runs several programs at once, each on a thread that it takes for the main
// one. Every such thread gets a copy of this library. The kernel has only one action for a signal,
// so the first copy keeps a list of all, and passes signals on to those that want them.
#include "../state.h"

struct copy {
  struct copy *next;
  uintptr_t thread;
  void *handle; // from dlopen; NULL for the first copy
  struct state *state;
  sw_handler on_signal, on_nudge;
  bool (**nudge_through)(long);
  _Atomic set installed; // as far as its program knows, `on_signal` is the action of these
};

EXPORT struct copy sigwire2_copy = {
    .state = &S,
    .on_signal = sigwire2_handler,
    .on_nudge = on_nudge,
    .nudge_through = &nudge_through,
};

// The rest runs in the first copy only.
static struct copy *_Atomic copies, *_Atomic last_installer[SIGNAL_SLOTS];
// The action that a signal would have if no program wanted it.
static struct sw_sigaction beneath[SIGNAL_SLOTS];

#define FOR_EACH_COPY(copy) for (struct copy *copy = copies; copy; copy = copy->next)

static bool wants(struct copy *copy, int signum) {
  return copy->installed & (copy->state->handled | copy->state->blocked) & BIT(signum);
}

static bool is_wanted(int signum) {
  FOR_EACH_COPY(copy) if (wants(copy, signum)) return true;
  return false;
}

// A signal that a program raises on its own thread is no other program's business.
static struct copy *sole_receiver(const struct record *record) {
#if defined(__linux__)
  FOR_EACH_COPY(copy) {
    if (record->code == SW_SI_TKILL && copy->thread == pthread_self() && wants(copy, record->signum))
      return copy;
  }
#endif
  (void)record;
  return NULL;
}

static void pass_on(int signum, struct sw_siginfo *info, void *context) {
  struct copy *sole = sole_receiver(&info->record);
  bool passed = false;
  FOR_EACH_COPY(copy) {
    if (sole ? copy != sole : !wants(copy, signum)) continue;
    copy->on_signal(signum, info, context);
    passed = true;
  }
  if (passed) return;
  // The last handler has just gone. Its copy sends the signal again, which must not end up here.
  struct sw_sigaction now;
  sigaction(signum, NULL, &now);
  if (now.handler == pass_on && !is_wanted(signum)) sigaction(signum, &beneath[signum], NULL);
  last_installer[signum]->on_signal(signum, info, context);
}

static void pass_nudge_on(int signum, struct sw_siginfo *info, void *context) {
  FOR_EACH_COPY(copy) if (copy != &sigwire2_copy) copy->on_nudge(signum, info, context);
}

static int change_action(struct copy *copy, int signum, const struct sw_sigaction *action) {
  struct sw_sigaction next = *action;
  if (next.handler == copy->on_signal) {
    last_installer[signum] = copy;
    copy->installed |= BIT(signum);
    next.handler = pass_on;
    return sigaction(signum, &next, NULL);
  }
  copy->installed &= ~BIT(signum);
  beneath[signum] = next;
  if (is_wanted(signum))
    next = (struct sw_sigaction){.handler = pass_on,
                                 .mask.word = (mask_word)EVERY_SIGNAL,
                                 .flags = SW_SA_SIGINFO | SW_SA_RESTART};
  return sigaction(signum, &next, NULL);
}

// sigaction() as it would behave for the program of `copy` if no other were there.
EXPORT int sigwire2_sigaction(struct copy *copy, int signum, const struct sw_sigaction *action,
                              struct sw_sigaction *former) {
  struct sw_sigaction now = {0};
  set mask = enter();
  int result = sigaction(signum, NULL, &now);
  if (result == 0) {
    if (now.handler != pass_on) beneath[signum] = now;
    else if (copy->installed & BIT(signum)) now.handler = copy->on_signal;
    else now = beneath[signum];
    if (former) *former = now;
    if (action) result = change_action(copy, signum, action);
  }
  int error = *errno_location();
  leave(mask);
  *errno_location() = error;
  return result;
}

static void add(struct copy *copy, void *handle) {
  copy->thread = pthread_self();
  copy->handle = handle;
  copy->next = copies;
  copies = copy;
}

// Gives the calling thread the library that it has just loaded.
EXPORT void sigwire2_add_copy(struct copy *copy, void *handle) {
  set mask = enter();
  *copy->nudge_through = nudge;
  after_nudge = pass_nudge_on;
  add(copy, handle);
  leave(mask);
}

// Finds the calling thread's copy, which its programs use one after the other. Returns 0 and fills
// in `handle`, or a number that no other call has returned if the thread has to load one.
EXPORT int sigwire2_find_copy(void **handle) {
  static int loads;
  set mask = enter();
  if (!copies) add(&sigwire2_copy, NULL);
  struct copy *copy = copies;
  while (copy && copy->thread != pthread_self()) copy = copy->next;
  if (copy) *handle = copy->handle;
  int result = copy ? 0 : ++loads;
  leave(mask);
  return result;
}
