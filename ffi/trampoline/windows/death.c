// Ending the process as by a signal, and the clock of a shutdown. None of it needs JavaScript to run.
#include "state.h"

enum { ENABLE_PROCESSED_INPUT = 1, ENABLE_LINE_INPUT = 2, ENABLE_ECHO_INPUT = 4, DLL_PROCESS_DETACH = 0 };

enum {
  // A wrapper may forward the Ctrl-C that the console has already sent to all of its processes.
  ECHO_WINDOW_MS = 200,
  // Once a shutdown is cut short, or stdout has lost its reader, JavaScript has this long to begin its exit. If it does
  // not, it is taken to be stuck.
  CUT_SHORT_ANSWER_MS = 500,
  BROKEN_STDOUT_ANSWER_MS = 250,
  // The least time that exit listeners get.
  EXIT_LISTENERS_MS = 2000,
  // How long the runtime may take after them, to write its profiles and to wait for its workers.
  WORKERS_MS = 3000,
  // How long stderr may take to accept the notice.
  NOTICE_MS = 1000,
};

// In `grace_signal`, a shutdown that no signal began. Its plan is number 0.
enum { NO_SIGNAL = -1 };
// Its number on POSIX systems, so that the exit code is the 141 that scripts know.
enum { SIGPIPE = 13 };

static struct plan {
  int ms;
  bool exists, can_be_forced, exits_by_code;
} plans[SIGNAL_SLOTS];

// Times from now_ms(); 0 for what has not happened.
static int64_t began_at, forced_at, exit_began_at, joining_at, stdout_broke_at;
static HANDLE clock_thread, notice_thread;
static int exit_signal;
static DWORD exit_code;
static _Atomic DWORD console_mode;

// A console that is in raw mode by now gets the mode that libuv goes back to.
void sigwire_remember_console(void) {
  DWORD mode;
  if (console_mode || !GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode)) return;
  console_mode = mode & ENABLE_LINE_INPUT ? mode : ENABLE_PROCESSED_INPUT | ENABLE_LINE_INPUT | ENABLE_ECHO_INPUT;
}

static void restore_console(void) {
  if (console_mode) SetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), console_mode);
}

// Not ExitProcess, which runs every DLL's exit code and can wait for a lock that stuck JavaScript holds.
static void terminate(DWORD code) {
  restore_console();
  TerminateProcess(GetCurrentProcess(), code);
}

void sigwire_die(int signum) {
  bool is_from_console = signum == SIGINT || signum == SIGBREAK || signum == SIGHUP;
  terminate(is_from_console ? STATUS_CONTROL_C_EXIT : 128 + (DWORD)signum);
}

static struct plan *current_plan(void) { return &plans[S.grace_signal > 0 ? S.grace_signal : 0]; }

static int64_t cut_short_at(void) {
  int64_t due = began_at + current_plan()->ms;
  return forced_at && forced_at < due ? forced_at : due;
}

static DWORD write_notice(void *argument) {
  int ms = (int)(intptr_t)argument;
  const char *text = ms < current_plan()->ms ? "sigwire: a second signal forced the end after "
                                             : "sigwire: the shutdown did not finish in its grace time of ";
  char line[96], digits[10];
  DWORD length = 0, count = 0;
  while (*text) line[length++] = *text++;
  do digits[count++] = (char)('0' + ms % 10);
  while (ms /= 10);
  while (count) line[length++] = digits[--count];
  for (text = " ms\n"; *text;) line[length++] = *text++;
  WriteFile(GetStdHandle(STD_ERROR_HANDLE), line, length, &count, NULL);
  return 0;
}

// Says on stderr, once, that the shutdown was cut short. A write to a full pipe, or to a console in which text is
// selected, may never return, so a thread of its own does it.
static void give_notice(void) {
  if (notice_thread) return;
  notice_thread = CreateThread(NULL, 0, write_notice, (void *)(intptr_t)(cut_short_at() - began_at), 0, NULL);
  WaitForSingleObject(notice_thread, NOTICE_MS);
}

static bool dies_by_broken_stdout(void) { return S.guards_stdout && stdout_broke_at && !S.grace_signal && !exit_began_at; }

// Ends a process whose time is up. Otherwise returns in how many ms to call again.
static DWORD enforce_deadlines(void) {
  DWORD left;
  if (dies_by_broken_stdout()) {
    if ((left = ms_until(stdout_broke_at + BROKEN_STDOUT_ANSWER_MS))) return left;
    sigwire_die(SIGPIPE);
  }
  if (joining_at) {
    if ((left = ms_until(joining_at + WORKERS_MS))) return left;
    if (exit_signal) sigwire_die(exit_signal);
    terminate(exit_code);
  }
  if (!S.grace_signal) return INFINITE;
  if ((left = ms_until(cut_short_at()))) return left;
  give_notice();
  if ((left = ms_until(cut_short_at() + CUT_SHORT_ANSWER_MS))) return left;
  if (exit_began_at && (left = ms_until(exit_began_at + EXIT_LISTENERS_MS))) return left;
  if (S.forced_by) sigwire_die(S.forced_by);
  if (S.grace_signal > 0 && !current_plan()->exits_by_code) sigwire_die(S.grace_signal);
  terminate(1);
  return INFINITE;
}

static DWORD run_clock(void *unused) {
  (void)unused;
  lock();
  for (;;) await_change(enforce_deadlines());
}

static void wake_clock(void) {
  if (!clock_thread) clock_thread = CreateThread(NULL, 0, run_clock, NULL, 0, NULL);
  announce_change();
}

// With a negative time, the signal has no plan, and a grace time that it began is called off.
void sigwire_plan_grace(int signum, int ms, int can_be_forced, int exits_by_code) {
  lock();
  plans[signum] = (struct plan){ms, ms >= 0, can_be_forced, exits_by_code};
  if (ms < 0 && S.grace_signal == (signum ? signum : NO_SIGNAL)) S.grace_signal = 0;
  announce_change();
  unlock();
}

// Returns false if a grace time runs that stays. One that no signal began gives way to a signal's.
static bool start_grace(int signum) {
  if (S.grace_signal > 0 || S.grace_signal == signum) return false;
  began_at = now_ms();
  forced_at = exit_began_at = S.forced_by = 0;
  if (notice_thread) CloseHandle(notice_thread);
  notice_thread = NULL;
  S.grace_signal = signum;
  wake_clock();
  return true;
}

// With 0, for a shutdown that no signal began.
void sigwire_start_grace(int signum) {
  lock();
  start_grace(signum ? signum : NO_SIGNAL);
  unlock();
}

// What is left of the grace time that runs; 0 once it is over or the end has been forced.
DWORD sigwire_grace_left_ms(void) {
  lock();
  DWORD left = ms_until(cut_short_at());
  unlock();
  return left;
}

// Called for each handled signal: starts the grace time, or cuts it short if the signal says so.
void check_fatal(int signum) {
  if (!plans[signum].exists || start_grace(signum)) return;
  if (!current_plan()->can_be_forced || (signum != S.grace_signal && signum != SIGINT)) return;
  if (now_ms() - (forced_at ? forced_at : began_at) <= ECHO_WINDOW_MS) return;
  if (forced_at) sigwire_die(signum);
  S.forced_by = signum;
  forced_at = now_ms();
  wake_clock();
}

// JavaScript is about to run the exit listeners. The exit then becomes death by `signum`, unless that is 0.
void sigwire_begin_exit(int signum) {
  lock();
  exit_signal = signum;
  exit_began_at = now_ms();
  if (S.grace_signal && ms_until(cut_short_at()) == 0) give_notice();
  unlock();
}

// The exit listeners have run. The exit now waits for workers, and one in a blocking call may never come.
void sigwire_limit_joining(DWORD code) {
  lock();
  exit_code = code;
  joining_at = now_ms();
  wake_clock();
  unlock();
}

// Call before a write to stdout. Returns whether it is a pipe whose reader has gone, and then starts that clock.
// Only this query tells without a write.
int sigwire_check_stdout(void) {
  enum { FILE_PIPE_LOCAL_INFORMATION = 24, NAMED_PIPE_STATE = 8, DISCONNECTED = 1, CLOSING = 4 };
  typedef int32_t query_file(HANDLE, void *, void *, DWORD, int);
  static query_file *query;
  if (!query) query = (query_file *)GetProcAddress(GetModuleHandleA("ntdll.dll"), "NtQueryInformationFile");
  uintptr_t status[2];
  DWORD info[10];
  if (query(GetStdHandle(STD_OUTPUT_HANDLE), status, info, sizeof info, FILE_PIPE_LOCAL_INFORMATION) != 0) return false;
  if (info[NAMED_PIPE_STATE] != CLOSING && info[NAMED_PIPE_STATE] != DISCONNECTED) return false;
  lock();
  if (!stdout_broke_at) stdout_broke_at = now_ms();
  wake_clock();
  unlock();
  return true;
}

// The DLL's entry point. It is detached in the last step of an exit, when the runtime has written its profiles. The
// other threads are gone by then, perhaps with the lock.
BOOL on_dll_event(HANDLE module, DWORD reason, void *unused) {
  (void)module, (void)unused;
  if (reason != DLL_PROCESS_DETACH) return true;
  if (exit_signal) sigwire_die(exit_signal);
  if (dies_by_broken_stdout()) sigwire_die(SIGPIPE);
  if (S.grace_signal) restore_console();
  return true;
}
