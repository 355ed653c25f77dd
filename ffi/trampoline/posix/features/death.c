// Ending the process by a signal, and the clock of a shutdown. None of it needs JavaScript to run.
#include "../state.h"

enum {
  // A wrapper such as npm forwards the Ctrl-C that the terminal has already sent to its group.
  ECHO_WINDOW_MS = 200,
  // Once a shutdown is cut short, or stdout has lost its reader, JavaScript has this long to begin
  // its exit. If it does not, it is taken to be stuck.
  CUT_SHORT_ANSWER_MS = 500,
  BROKEN_STDOUT_ANSWER_MS = 250,
  // The least time that exit listeners get.
  EXIT_LISTENERS_MS = 2000,
  // How long the runtime may wait for its workers after that.
  WORKERS_MS = 1000,
  // How long stderr may take to accept the notice.
  NOTICE_MS = 250,
};

// In `grace_signal`, a shutdown that no signal began. Its plan is number 0.
enum { NO_SIGNAL = -1 };

static struct plan {
  _Atomic int ms, can_be_forced, exits_by_code;
} plans[SIGNAL_SLOTS];

// Times from now_ms(); 0 for what has not happened.
static _Atomic int64_t began_at, forced_at, exit_began_at, stdout_broke_at, notice_began_at;
static _Atomic bool notice_is_written;
static _Atomic int64_t joining_at;
static _Atomic int exit_signal, exit_code;

static struct plan *current_plan(void) {
  int signum = S.grace_signal;
  return &plans[signum > 0 ? signum : 0];
}

EXPORT _Noreturn void sigwire2_die(int signum) {
  change_mask(SW_SIG_BLOCK, EVERY_SIGNAL);
  restore_stdio();
  set_default(signum);
  change_mask(SW_SIG_UNBLOCK, BIT(signum));
  if (raise(signum) != 0) kill(getpid(), signum);
  // The kernel drops a default-action signal that PID 1 sends itself.
  _exit(128 + signum);
}

EXPORT void sigwire2_plan_grace(int signum, int ms, int can_be_forced, int exits_by_code) {
  plans[signum].ms = ms;
  plans[signum].can_be_forced = can_be_forced;
  plans[signum].exits_by_code = exits_by_code;
}

// Returns false if a grace time runs that stays. One that no signal began gives way to a signal's.
static bool start_grace(int signum) {
  if (S.grace_signal > 0 || S.grace_signal == signum) return false;
  began_at = now_ms();
  forced_at = exit_began_at = notice_began_at = S.forced_by = 0;
  notice_is_written = false;
  S.grace_signal = signum;
  wake_background_thread();
  return true;
}

// With 0, for a shutdown that no signal began.
EXPORT void sigwire2_start_grace(int signum) {
  set mask = enter();
  start_grace(signum ? signum : NO_SIGNAL);
  leave(mask);
}

static int ms_until(int64_t time) {
  int64_t left = time - now_ms();
  return left > 0 ? (int)left : 0;
}

static int64_t cut_short_at(void) {
  int64_t forced = forced_at, due = began_at + current_plan()->ms;
  return forced && forced < due ? forced : due;
}

// What is left of the grace time that runs; 0 once it is over or the end has been forced.
EXPORT int sigwire2_grace_left_ms(void) { return ms_until(cut_short_at()); }

// Whether a write has found stdout without a reader, and that is to end the process.
EXPORT int sigwire2_stdout_is_broken(void) { return S.die_on_broken_stdout && stdout_broke_at; }

// Called for each handled signal: starts the grace time, or cuts it short if the signal says so.
void check_fatal(int signum) {
  if (signum == SW_SIGPIPE && S.die_on_broken_stdout && stdout_has_no_reader()) {
    if (!stdout_broke_at) stdout_broke_at = now_ms();
    wake_background_thread();
  }
  if (!(S.starts_grace & BIT(signum))) return;
  replace_closed_terminal();
  if (start_grace(signum)) return;
  // A process runner follows the terminal's SIGINT with its own SIGTERM, so that forces nothing.
  if (!current_plan()->can_be_forced || (signum != S.grace_signal && signum != SW_SIGINT)) return;
  if (now_ms() - (forced_at ? forced_at : began_at) <= ECHO_WINDOW_MS) return;
  if (forced_at) sigwire2_die(signum);
  S.forced_by = signum;
  forced_at = now_ms();
  wake_background_thread();
}

static void *write_notice(void *unused) {
  int ms = (int)(cut_short_at() - began_at);
  if (ms < current_plan()->ms) print_line("sigwire: a second signal forced the end after ", ms);
  else print_line("sigwire: the shutdown did not finish in its grace time of ", ms);
  notice_is_written = true;
  return unused;
}

// Says on stderr, once, that the shutdown was cut short. A write to a full pipe or a stopped
// terminal may never return, so a thread of its own does it.
static void give_notice(void) {
  int64_t none = 0;
  uintptr_t thread;
  if (__c11_atomic_compare_exchange_strong(&notice_began_at, &none, now_ms(), __ATOMIC_SEQ_CST,
                                           __ATOMIC_SEQ_CST) &&
      start_thread(&thread, write_notice, NULL) != 0)
    notice_is_written = true;
  while (!notice_is_written && now_ms() - notice_began_at < NOTICE_MS) poll(NULL, 0, 1);
}

// JavaScript is about to run the exit listeners. The exit then becomes death by `signum`, unless
// that is 0.
EXPORT void sigwire2_begin_exit(int signum) {
  exit_signal = signum;
  exit_began_at = now_ms();
  if (S.grace_signal && sigwire2_grace_left_ms() == 0) give_notice();
}

// All that is left of the exit is to wait for workers, and one in a system call may never come.
EXPORT void sigwire2_limit_joining(int code) {
  exit_code = code;
  joining_at = now_ms();
  wake_background_thread();
}

static _Noreturn void exit_now(int code) {
  restore_stdio();
  _exit(code);
}

static bool dies_by_broken_stdout(void) {
  return sigwire2_stdout_is_broken() && !S.grace_signal && !exit_began_at;
}

static void at_exit(void *unused) {
  (void)unused;
  if (exit_signal) sigwire2_die(exit_signal);
  if (dies_by_broken_stdout()) sigwire2_die(SW_SIGPIPE);
  if (S.grace_signal) restore_stdio();
}

typedef int (*exit_registrar)(void (*)(void *), void *);
int __cxa_atexit(void (*)(void *), void *, void *);

// `at_quick_exit` is libc's function of that purpose, if it has one: Bun ends by quick_exit().
EXPORT void sigwire2_hook_exit(exit_registrar at_quick_exit) {
  static bool hooked;
  if (hooked) return;
  hooked = true;
  __cxa_atexit(at_exit, NULL, NULL);
  if (at_quick_exit) at_quick_exit(at_exit, NULL);
}

// For the background thread, without the lock. Ends a process whose time is up. Otherwise returns
// in how many ms to call again, or -1 if no clock runs.
int enforce_deadlines(void) {
  int left;
  if (joining_at) {
    if ((left = ms_until(joining_at + WORKERS_MS))) return left;
    if (exit_signal) sigwire2_die(exit_signal);
    exit_now(exit_code);
  }
  if (dies_by_broken_stdout()) {
    if ((left = ms_until(stdout_broke_at + BROKEN_STDOUT_ANSWER_MS))) return left;
    sigwire2_die(SW_SIGPIPE);
  }
  int signum = S.grace_signal;
  if (!signum) return -1;
  if ((left = sigwire2_grace_left_ms())) return left;
  give_notice();
  if ((left = ms_until(cut_short_at() + CUT_SHORT_ANSWER_MS))) return left;
  if (exit_began_at && (left = ms_until(exit_began_at + EXIT_LISTENERS_MS))) return left;
  // Closing the last subscription calls the shutdown off.
  if (signum != S.grace_signal) return 0;
  if (S.forced_by) sigwire2_die(S.forced_by);
  if (signum > 0 && !current_plan()->exits_by_code) sigwire2_die(signum);
  exit_now(1);
}
