// Terminates the process by a signal, and enforces the deadlines of a shutdown that common/grace.c
// works out. None of this needs JavaScript to run.
#include "../../common/grace.h"

enum {
  // How long the runtime may wait for its workers after the exit listeners have run.
  WORKERS_MS = 1000,
  // How long stderr may take to accept the notice that a shutdown was cut short, and the stack.
  NOTICE_MS = 250,
};

EXPORT _Noreturn void sigwire3_die(int signum) {
  change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  restore_stdio();
  set_default(signum);
  change_mask(SW_SIG_UNBLOCK, BIT(signum));
  if (raise(signum) != 0) kill(getpid(), signum);
  // The kernel discards a signal with the default action that PID 1 sends to itself.
  _exit(128 + signum);
}

EXPORT void sigwire3_plan_grace(int signum, const int32_t terms[TERMS], const char *account) {
  set mask = enter();
  set_plan(signum, terms, account);
  leave(mask);
}

// `signum` is 0 for a shutdown that no signal began.
EXPORT void sigwire3_start_grace(int signum, int elapsed_ms) {
  set mask = enter();
  answer_grace(signum ? signum : NO_SIGNAL, elapsed_ms);
  leave(mask);
  wake_background_thread();
}

EXPORT int sigwire3_grace_left_ms(void) { return grace_left_ms(); }

EXPORT int sigwire3_stdout_is_broken(void) { return stdout_is_broken(); }

// The signal handler calls this for each handled signal, which may start or force a shutdown.
void check_fatal(const struct record *record) {
  int signum = record->signum;
  if (signum == SW_SIGPIPE && S.guards_stdout && stdout_has_no_reader()) {
    note_broken_stdout();
    wake_background_thread();
  }
  if (!(S.starts_grace & BIT(signum))) return;
  replace_closed_terminal();
  enum effect effect = note_shutdown_signal(signum, record->pid == getpid());
  if (effect == KILLS_NOW) sigwire3_die(signum);
  if (effect != NO_EFFECT) wake_background_thread();
}

static void *write_notice(void *unused) {
  char notice[NOTICE_SIZE];
  set mask = enter();
  unsigned length = format_notice(notice);
  leave(mask);
  write_to_stderr(notice, length);
  shutdown_state.notice_is_written = true;
  return unused;
}

// Reports on stderr, once, that the shutdown was cut short. A write to a full pipe or a stopped
// terminal may never return, so a new thread writes, and the caller waits for a limited time.
static void give_notice(void) {
  uintptr_t thread;
  if (claim_notice() && start_thread(&thread, write_notice, NULL) != 0)
    shutdown_state.notice_is_written = true;
  while (!shutdown_state.notice_is_written && ms_until(shutdown_state.notice_began_at + NOTICE_MS))
    poll(NULL, 0, 1);
}

EXPORT void sigwire3_begin_exit(int signum) {
  if (note_exit(signum)) give_notice();
}

EXPORT void sigwire3_limit_joining(int code) {
  note_joining(code);
  wake_background_thread();
}

static void at_exit(void *unused) {
  (void)unused;
  int signum = signal_at_exit();
  if (signum) sigwire3_die(signum);
  if (S.grace_signal) restore_stdio();
}

typedef int (*exit_registrar)(void (*)(void *), void *);
int __cxa_atexit(void (*)(void *), void *, void *);

// Has libc call `at_exit`. Bun leaves through quick_exit(), so `at_quick_exit` is libc's function
// that registers a callback for that, or NULL if libc has none.
EXPORT void sigwire3_hook_exit(exit_registrar at_quick_exit) {
  static bool hooked;
  if (hooked) return;
  hooked = true;
  __cxa_atexit(at_exit, NULL, NULL);
  if (at_quick_exit) at_quick_exit(at_exit, NULL);
}

// The background thread calls this without the lock. It terminates a process whose time is up, and
// otherwise returns the milliseconds until the next deadline, or -1 if there is none.
int enforce_deadlines(void) {
  struct next_step step = check_deadlines(WORKERS_MS, give_notice);
  if (step.action == SLEEP) return step.value;
  // If stderr has not accepted the notice, it would not accept the stack either.
  if (step.is_stuck && shutdown_state.notice_is_written) report_stuck(NOTICE_MS);
  if (step.action == DIE_BY_SIGNAL) sigwire3_die(step.value);
  restore_stdio();
  _exit(step.value);
}
