// The timing of a shutdown, which is the same on every system. grace.c only keeps the times and
// makes the decisions. Each system's death.c has the thread that sleeps until the next deadline,
// and the ways to write to stderr and to terminate the process.
//
// Everything here is async-signal-safe. set_plan, answer_grace, note_shutdown_signal and
// format_notice need the system's lock, and the other functions only touch atomics.
#pragma once
#if defined(_WIN32)
#include "../windows/state.h"
#else
#include "../posix/state.h"
#endif

// The value of `S.grace_signal` during a shutdown that no signal began. Its plan has index 0.
enum { NO_SIGNAL = -1 };
// The room for a plan's account, for all that format_notice writes, and for the text that resets
// the terminal.
enum { ACCOUNT_SIZE = 640, NOTICE_SIZE = ACCOUNT_SIZE + 96, TERMINAL_RESET_SIZE = 4096 };

// If the event loop does not turn within this time after a request for the stack, it is busy.
enum { IDLE_ANSWER_MS = 250 };
#define IDLE_LINE "sigwire: JavaScript is idle\n"
#define BUSY_LINE "sigwire: JavaScript is busy\n"
#define STUCK_LINE "sigwire: JavaScript is stuck\n"

// What a grace time is for. ffi/interface/ending.ts describes these and the terms of a plan.
enum purpose { FOR_CLEANUPS, FOR_REQUEST, FOR_HOOKS };

// The terms of a plan, in the order in which ffi/base/grace-time.ts packs them.
enum term { TERM_MS, TERM_CAN_BE_FORCED, TERM_PURPOSE, TERM_LATE_SIGNAL, TERM_LATE_CODE, TERMS };

// The times come from now_ms(), and are 0 for an event that has not happened.
extern struct shutdown {
  _Atomic int64_t began_at;        // the grace time began
  _Atomic int64_t signalled_at;    // `first_signal` arrived
  _Atomic int64_t forced_at;       // a second signal cut the grace time short
  _Atomic int64_t exit_began_at;   // JavaScript began to run the exit listeners
  _Atomic int64_t joining_at;      // the runtime began to wait for its workers
  _Atomic int64_t stdout_broke_at; // a write found that stdout has no reader
  _Atomic int64_t notice_began_at; // a thread began to report that the shutdown was cut short
  _Atomic bool notice_is_written;
  _Atomic bool is_answered;  // JavaScript has taken up the shutdown
  _Atomic int first_signal;  // the first signal of the grace time, or 0 if none has come
  _Atomic bool first_is_own; // the process sent that signal to itself
  _Atomic int exit_signal; // unless this is 0, the exit turns into death by this signal
  _Atomic int exit_code;   // the status of an exit that is waiting for workers
} shutdown_state;

// What a signal that has a plan does to the shutdown.
enum effect { NO_EFFECT, STARTS_GRACE, FORCES_END, KILLS_NOW };

// What the thread that keeps the deadlines has to do next.
struct next_step {
  enum { SLEEP, DIE_BY_SIGNAL, EXIT_WITH_CODE } action;
  int value;     // milliseconds (-1 for no limit), a signal or an exit status
  bool is_stuck; // the process has to terminate because JavaScript does not respond
};

int ms_until(int64_t time);
void set_plan(int signum, const int32_t terms[TERMS], const char *account);
void answer_grace(int signum, int elapsed_ms);
int grace_left_ms(void);
enum effect note_shutdown_signal(int signum, bool is_own);
bool note_exit(int signum);
void note_joining(int code);
void note_broken_stdout(void);
bool stdout_is_broken(void);
int signal_at_exit(void);
bool claim_notice(void);
unsigned format_notice(char notice[NOTICE_SIZE]);
struct next_step check_deadlines(int workers_ms, void (*give_notice)(void));
