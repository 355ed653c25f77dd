// Decides when a shutdown has run out of time, and how the process is then to terminate.
#include "grace.h"

enum {
  // A wrapper such as npm forwards the Ctrl-C that the terminal has already sent to the whole
  // process group. A repeat within this time is taken for such a copy.
  ECHO_WINDOW_MS = 200,
  // Once a shutdown is cut short, or stdout has lost its reader, JavaScript has this long to begin
  // its exit. If it does not, it is taken to be stuck.
  CUT_SHORT_ANSWER_MS = 500,
  BROKEN_STDOUT_ANSWER_MS = 250,
  // A signal that only exit hooks wait for would have terminated the process at once without them.
  // So JavaScript has only this long to respond to it, whatever the grace time is.
  HOOKS_ANSWER_MS = 1000,
  // Exit listeners get at least this long.
  EXIT_LISTENERS_MS = 2000,
};

// SIGINT and SIGPIPE have these numbers on Linux and macOS. Windows has the same SIGINT and no
// SIGPIPE, but 13 gives the exit status 141 that scripts expect for a broken pipe.
enum { INTERRUPT_SIGNAL = 2, BROKEN_PIPE_SIGNAL = 13 };

struct shutdown shutdown_state;

// For each signal, the rules of a shutdown that it begins.
static struct plan {
  _Atomic int terms[TERMS];
  char account[ACCOUNT_SIZE];
} plans[SIGNAL_SLOTS];

static struct plan *current_plan(void) {
  int signum = S.grace_signal;
  return &plans[signum > 0 ? signum : 0];
}

static int term(enum term which) { return current_plan()->terms[which]; }

// Returns 0 for a time that has passed.
int ms_until(int64_t time) {
  int64_t left = time - now_ms();
  return left < 0 ? 0 : left > INT32_MAX ? INT32_MAX : (int)left;
}

void set_plan(int signum, const int32_t terms[TERMS], const char *account) {
  struct plan *plan = &plans[signum];
  for (int which = 0; which < TERMS; which++) plan->terms[which] = terms[which];
  int length = 0;
  for (; account[length] && length < ACCOUNT_SIZE - 1; length++)
    plan->account[length] = account[length];
  plan->account[length] = 0;
}

static bool may_start(int signum) {
  if (!S.grace_signal) return true;
  if (signum == NO_SIGNAL || signum == S.grace_signal) return false;
  // Without the exit hooks, such a signal would terminate the process in the middle of the cleanups.
  if (plans[signum].terms[TERM_PURPOSE] == FOR_HOOKS && term(TERM_PURPOSE) != FOR_HOOKS) return true;
  return S.grace_signal == NO_SIGNAL && term(TERM_PURPOSE) != FOR_REQUEST;
}

// Starts the grace time for a signal or for NO_SIGNAL, unless a running one has to stay. Returns
// whether it did.
static bool start_grace(int signum, int elapsed_ms) {
  if (!may_start(signum)) return false;
  shutdown_state.began_at = shutdown_state.signalled_at = now_ms() - elapsed_ms;
  shutdown_state.forced_at = shutdown_state.exit_began_at = shutdown_state.notice_began_at = 0;
  shutdown_state.notice_is_written = shutdown_state.is_answered = false;
  shutdown_state.first_signal = signum == NO_SIGNAL ? 0 : signum;
  shutdown_state.first_is_own = false;
  S.forced_by = 0;
  S.grace_signal = signum;
  return true;
}

// JavaScript takes up a shutdown. If its grace time is not running yet, it began `elapsed_ms` ago.
void answer_grace(int signum, int elapsed_ms) {
  start_grace(signum, elapsed_ms);
  if (S.grace_signal == signum) shutdown_state.is_answered = true;
}

// The time at which the grace time ends, or at which a second signal ended it. A grace time of
// INT32_MAX never ends.
static int64_t cut_short_at(void) {
  int ms = term(TERM_MS);
  int64_t due = ms == INT32_MAX ? INT64_MAX / 2 : shutdown_state.began_at + ms;
  int64_t forced = shutdown_state.forced_at;
  return forced && forced < due ? forced : due;
}

// Returns 0 once the grace time is over or a second signal has forced the end.
int grace_left_ms(void) { return ms_until(cut_short_at()); }

// Call this when a signal arrives that has a plan. The first starts the grace time, the second may
// cut it short, and the third may terminate the process at once. `is_own` says that the process has
// sent the signal to itself.
enum effect note_shutdown_signal(int signum, bool is_own) {
  bool has_started = start_grace(signum, 0);
  if (has_started || !shutdown_state.first_signal) {
    shutdown_state.first_signal = signum;
    shutdown_state.first_is_own = is_own;
    shutdown_state.signalled_at = now_ms();
    return has_started ? STARTS_GRACE : NO_EFFECT;
  }
  bool is_repeat = signum == shutdown_state.first_signal;
  // A framework such as Nest sends the signal to its own process again when its own work is done.
  if (is_repeat && is_own && !shutdown_state.first_is_own) return NO_EFFECT;
  // Process runners follow the terminal's SIGINT with a SIGTERM, which must not force the end.
  if (!(is_repeat || signum == INTERRUPT_SIGNAL) || !term(TERM_CAN_BE_FORCED)) return NO_EFFECT;
  int64_t forced = shutdown_state.forced_at;
  if (now_ms() - (forced ? forced : shutdown_state.signalled_at) <= ECHO_WINDOW_MS) return NO_EFFECT;
  if (forced) return KILLS_NOW;
  S.forced_by = signum;
  shutdown_state.forced_at = now_ms();
  return FORCES_END;
}

// JavaScript is about to run the exit listeners. Unless `signum` is 0, that exit is to become death
// by the signal. Returns whether the shutdown was cut short.
bool note_exit(int signum) {
  shutdown_state.exit_signal = signum;
  shutdown_state.exit_began_at = now_ms();
  shutdown_state.is_answered = true;
  return S.grace_signal && grace_left_ms() == 0;
}

// The exit listeners have run, and the runtime is about to wait for its workers. A worker that is
// in a blocking call may never finish, so that wait gets a deadline.
void note_joining(int code) {
  shutdown_state.exit_code = code;
  shutdown_state.joining_at = now_ms();
}

void note_broken_stdout(void) {
  if (!shutdown_state.stdout_broke_at) shutdown_state.stdout_broke_at = now_ms();
}

// Whether stdout has lost its reader while exitOnBrokenPipe is in use.
bool stdout_is_broken(void) { return S.guards_stdout && shutdown_state.stdout_broke_at; }

static bool dies_by_broken_stdout(void) {
  return stdout_is_broken() && !S.grace_signal && !shutdown_state.exit_began_at;
}

// The signal by which a process that is exiting has to die instead, or 0 if there is none.
int signal_at_exit(void) {
  int signum = shutdown_state.exit_signal;
  return signum ? signum : dies_by_broken_stdout() ? BROKEN_PIPE_SIGNAL : 0;
}

// Returns true to the one caller that is to report that the shutdown was cut short.
bool claim_notice(void) {
  int64_t none = 0;
  return __c11_atomic_compare_exchange_strong(&shutdown_state.notice_began_at, &none, now_ms(),
                                              __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
}

static char *put_text(char *end, const char *text) {
  while (*text) *end++ = *text++;
  return end;
}

static char *put_number(char *end, int number) {
  if (number >= 10) end = put_number(end, number / 10);
  *end = (char)('0' + number % 10);
  return end + 1;
}

// Fills in the lines that say why and where the shutdown was cut short, and returns their length.
unsigned format_notice(char notice[NOTICE_SIZE]) {
  const char *reason = "sigwire: JavaScript did not respond to the signal within ";
  int ms = HOOKS_ANSWER_MS;
  if (grace_left_ms() == 0) {
    ms = (int)(cut_short_at() - shutdown_state.began_at);
    reason = ms < term(TERM_MS) ? "sigwire: a second signal forced the end after "
                                : "sigwire: the shutdown did not finish in its grace time of ";
  }
  char *end = put_text(put_number(put_text(notice, reason), ms), " ms\n");
  return (unsigned)(put_text(end, current_plan()->account) - notice);
}

static struct next_step sleep_for(int ms) { return (struct next_step){SLEEP, ms, false}; }

// Dies by the signal, or exits with the code if `signum` is 0.
static struct next_step end_with(int signum, int code) {
  return (struct next_step){signum ? DIE_BY_SIGNAL : EXIT_WITH_CODE, signum ? signum : code, false};
}

static struct next_step give_up_on_javascript(void) {
  int signum = S.forced_by ? S.forced_by : term(TERM_LATE_SIGNAL);
  struct next_step step = end_with(signum, term(TERM_LATE_CODE));
  step.is_stuck = true;
  return step;
}

// The time that JavaScript has left to respond to a signal for exit hooks.
static int answer_left_ms(void) {
  if (shutdown_state.is_answered || term(TERM_PURPOSE) != FOR_HOOKS) return INT32_MAX;
  return ms_until(shutdown_state.began_at + HOOKS_ANSWER_MS);
}

// Finds the deadline that applies. The runtime may wait `workers_ms` for its workers. `give_notice`
// is called, perhaps more than once, after the shutdown has been cut short.
struct next_step check_deadlines(int workers_ms, void (*give_notice)(void)) {
  int left;
  if (shutdown_state.joining_at) {
    left = ms_until(shutdown_state.joining_at + workers_ms);
    return left ? sleep_for(left) : end_with(shutdown_state.exit_signal, shutdown_state.exit_code);
  }
  if (dies_by_broken_stdout()) {
    left = ms_until(shutdown_state.stdout_broke_at + BROKEN_STDOUT_ANSWER_MS);
    return left ? sleep_for(left) : end_with(BROKEN_PIPE_SIGNAL, 0);
  }
  int signum = S.grace_signal, answer_left = answer_left_ms();
  if (!signum) return sleep_for(-1);
  left = grace_left_ms();
  if (left && answer_left) return sleep_for(left < answer_left ? left : answer_left);
  give_notice();
  left = answer_left ? ms_until(cut_short_at() + CUT_SHORT_ANSWER_MS) : 0;
  if (!left && shutdown_state.exit_began_at)
    left = ms_until(shutdown_state.exit_began_at + EXIT_LISTENERS_MS);
  // The signal differs if the program has called the shutdown off by closing its subscriptions.
  return left || signum != S.grace_signal ? sleep_for(left) : give_up_on_javascript();
}
