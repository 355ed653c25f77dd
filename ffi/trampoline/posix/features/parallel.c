// `deno test --parallel` runs several programs at once in one process, each on a thread that the
// program takes for the main thread. Every such thread gets its own copy of this library. The
// kernel has only one action for a signal, so the first copy keeps a list of all copies, and passes
// each signal on to the copies that want it.
#include "../state.h"

struct copy {
  struct copy *next;
  uintptr_t thread;
  void *handle; // the result of dlopen, or NULL for the first copy
  struct state *state;
  sw_handler on_signal, on_internal_signal;
  bool (**internal_signal_sender)(long);
  // The signals whose handler is `on_signal`, as far as this copy's program can tell.
  _Atomic set installed;
};

EXPORT struct copy sigwire3_copy = {
    .state = &S,
    .on_signal = sigwire3_handler,
    .on_internal_signal = on_internal_signal,
    .internal_signal_sender = &internal_signal_sender,
};

// The rest of this file runs in the first copy only.
static struct copy *_Atomic copies, *_Atomic last_installer[SIGNAL_SLOTS];
// For each signal, the action that it would have if no program wanted it.
static struct sw_sigaction beneath[SIGNAL_SLOTS];

#define FOR_EACH_COPY(copy) for (struct copy *copy = copies; copy; copy = copy->next)

static bool wants(struct copy *copy, int signum) {
  return copy->installed & (copy->state->handled | copy->state->blocked) & BIT(signum);
}

static bool is_wanted(int signum) {
  FOR_EACH_COPY(copy) if (wants(copy, signum)) return true;
  return false;
}

// A signal that a program raises on its own thread goes to that program alone. Returns that
// program's copy, or NULL for any other signal.
static struct copy *sole_receiver(const struct record *record) {
#if defined(__linux__)
  FOR_EACH_COPY(copy) {
    if (record->code == SW_SI_TKILL && copy->thread == pthread_self() &&
        wants(copy, record->signum))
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
  // The last handler for the signal has just been removed. The copy that last installed a handler
  // will send the signal again, so `pass_on` has to be uninstalled first.
  struct sw_sigaction now;
  sigaction(signum, NULL, &now);
  if (now.handler == pass_on && !is_wanted(signum)) sigaction(signum, &beneath[signum], NULL);
  last_installer[signum]->on_signal(signum, info, context);
}

static void pass_internal_signal_on(int signum, struct sw_siginfo *info, void *context) {
  FOR_EACH_COPY(copy) if (copy != &sigwire3_copy) copy->on_internal_signal(signum, info, context);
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

// Behaves as sigaction() would for the program of `copy` if no other program were running.
EXPORT int sigwire3_sigaction(struct copy *copy, int signum, const struct sw_sigaction *action,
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

// Registers the copy of the library that the calling thread has just loaded.
EXPORT void sigwire3_add_copy(struct copy *copy, void *handle) {
  set mask = enter();
  *copy->internal_signal_sender = send_internal_signal;
  after_internal_signal = pass_internal_signal_on;
  add(copy, handle);
  leave(mask);
}

// Finds the calling thread's copy, which the programs on that thread use one after the other. If
// there is one, fills in `handle` and returns 0. Otherwise the thread has to load a copy, and the
// result is a number that no other call has returned.
EXPORT int sigwire3_find_copy(void **handle) {
  static int loads;
  set mask = enter();
  if (!copies) add(&sigwire3_copy, NULL);
  struct copy *copy = copies;
  while (copy && copy->thread != pthread_self()) copy = copy->next;
  if (copy) *handle = copy->handle;
  int result = copy ? 0 : ++loads;
  leave(mask);
  return result;
}
