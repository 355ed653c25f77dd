// The timing of a shutdown, which is the same on every system. grace.c only keeps the times and
// makes the decisions. Each system's death.c has the thread that sleeps until the next deadline,
// and the ways to write to stderr and to terminate the process.
//
// Everything here is async-signal-safe. start_grace and note_shutdown_signal need the system's
// lock, and the other functions only touch atomics.
#pragma once
#if defined(_WIN32)
#include "../windows/state.h"
#else
#include "../posix/state.h"
#endif

// The value of `S.grace_signal` during a shutdown that no signal began. Its plan has index 0.
enum { NO_SIGNAL = -1 };
// The size of the buffer for format_notice.
enum { NOTICE_SIZE = 96 };

// The times come from now_ms(), and are 0 for an event that has not happened.
extern struct shutdown {
  _Atomic int64_t began_at;        // the grace time began
  _Atomic int64_t forced_at;       // a second signal cut the grace time short
  _Atomic int64_t exit_began_at;   // JavaScript began to run the exit listeners
  _Atomic int64_t joining_at;      // the runtime began to wait for its workers
  _Atomic int64_t stdout_broke_at; // a write found that stdout has no reader
  _Atomic int64_t notice_began_at; // a thread began to report that the shutdown was cut short
  _Atomic bool notice_is_written;
  _Atomic int exit_signal; // unless this is 0, the exit turns into death by this signal
  _Atomic int exit_code;   // the status of an exit that is waiting for workers
} shutdown_state;

// What a signal that has a plan does to the shutdown.
enum effect { NO_EFFECT, STARTS_GRACE, FORCES_END, KILLS_NOW };

// What the thread that keeps the deadlines has to do next.
struct next_step {
  enum { SLEEP, DIE_BY_SIGNAL, EXIT_WITH_CODE } action;
  int value; // milliseconds (-1 for no limit), a signal or an exit status
};

int ms_until(int64_t time);
void set_plan(int signum, int ms, int can_be_forced, int exits_by_code);
bool start_grace(int signum);
int grace_left_ms(void);
enum effect note_shutdown_signal(int signum);
bool note_exit(int signum);
void note_joining(int code);
void note_broken_stdout(void);
bool stdout_is_broken(void);
int signal_at_exit(void);
bool claim_notice(void);
unsigned format_notice(char line[NOTICE_SIZE]);
struct next_step check_deadlines(int workers_ms, void (*give_notice)(void));
