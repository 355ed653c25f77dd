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
  // Exit listeners get at least this long.
  EXIT_LISTENERS_MS = 2000,
};

// SIGINT and SIGPIPE have these numbers on Linux and macOS. Windows has the same SIGINT and no
// SIGPIPE, but 13 gives the exit status 141 that scripts expect for a broken pipe.
enum { INTERRUPT_SIGNAL = 2, BROKEN_PIPE_SIGNAL = 13 };

struct shutdown shutdown_state;

// The options of the cleanups that listen to each signal.
static struct plan {
  _Atomic int ms, can_be_forced, exits_by_code;
} plans[SIGNAL_SLOTS];

static struct plan *current_plan(void) {
  int signum = S.grace_signal;
  return &plans[signum > 0 ? signum : 0];
}

// Returns 0 for a time that has passed.
int ms_until(int64_t time) {
  int64_t left = time - now_ms();
  return left < 0 ? 0 : left > INT32_MAX ? INT32_MAX : (int)left;
}

void set_plan(int signum, int ms, int can_be_forced, int exits_by_code) {
  plans[signum].ms = ms;
  plans[signum].can_be_forced = can_be_forced;
  plans[signum].exits_by_code = exits_by_code;
}

// Starts the grace time for a signal or for NO_SIGNAL, and returns whether it did. A grace time
// that is running stays, unless no signal began it and `signum` is a signal.
bool start_grace(int signum) {
  if (S.grace_signal > 0 || S.grace_signal == signum) return false;
  shutdown_state.began_at = now_ms();
  shutdown_state.forced_at = shutdown_state.exit_began_at = shutdown_state.notice_began_at = 0;
  shutdown_state.notice_is_written = false;
  S.forced_by = 0;
  S.grace_signal = signum;
  return true;
}

// The time at which the grace time ends, or at which a second signal ended it.
static int64_t cut_short_at(void) {
  int64_t forced = shutdown_state.forced_at, due = shutdown_state.began_at + current_plan()->ms;
  return forced && forced < due ? forced : due;
}

// Returns 0 once the grace time is over or a second signal has forced the end.
int grace_left_ms(void) { return ms_until(cut_short_at()); }

// Call this when a signal arrives that has a plan. The first starts the grace time, the second may
// cut it short, and the third may terminate the process at once.
enum effect note_shutdown_signal(int signum) {
  if (start_grace(signum)) return STARTS_GRACE;
  // Process runners follow the terminal's SIGINT with a SIGTERM, which must not force the end.
  bool can_force = signum == S.grace_signal || signum == INTERRUPT_SIGNAL;
  if (!can_force || !current_plan()->can_be_forced) return NO_EFFECT;
  int64_t forced = shutdown_state.forced_at;
  if (now_ms() - (forced ? forced : shutdown_state.began_at) <= ECHO_WINDOW_MS) return NO_EFFECT;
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

// Fills in the line that says why the shutdown was cut short, and returns its length.
unsigned format_notice(char line[NOTICE_SIZE]) {
  int ms = (int)(cut_short_at() - shutdown_state.began_at), unit = 1;
  const char *text = ms < current_plan()->ms
                         ? "sigwire: a second signal forced the end after "
                         : "sigwire: the shutdown did not finish in its grace time of ";
  unsigned length = 0;
  while (*text) line[length++] = *text++;
  while (ms / unit >= 10) unit *= 10;
  for (; unit; unit /= 10) line[length++] = (char)('0' + ms / unit % 10);
  for (text = " ms\n"; *text;) line[length++] = *text++;
  return length;
}

static struct next_step sleep_for(int ms) { return (struct next_step){SLEEP, ms}; }

// Dies by the signal, or exits with the code if `signum` is 0.
static struct next_step end_with(int signum, int code) {
  return (struct next_step){signum ? DIE_BY_SIGNAL : EXIT_WITH_CODE, signum ? signum : code};
}

// Finds the deadline that applies. The runtime may wait `workers_ms` for its workers. `give_notice`
// is called, perhaps more than once, after the grace time has ended.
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
  int signum = S.grace_signal;
  if (!signum) return sleep_for(-1);
  left = grace_left_ms();
  if (left) return sleep_for(left);
  give_notice();
  left = ms_until(cut_short_at() + CUT_SHORT_ANSWER_MS);
  if (!left && shutdown_state.exit_began_at)
    left = ms_until(shutdown_state.exit_began_at + EXIT_LISTENERS_MS);
  // The signal differs if the program has called the shutdown off by closing its subscriptions.
  if (left || signum != S.grace_signal) return sleep_for(left);
  if (S.forced_by) return end_with(S.forced_by, 0);
  return end_with(signum > 0 && !current_plan()->exits_by_code ? signum : 0, 1);
}
