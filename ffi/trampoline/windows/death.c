// Terminates the process with the exit code that stands for a signal, and enforces the deadlines of a shutdown that
// common/grace.c works out. None of this needs JavaScript to run.
#include "../common/grace.h"

enum { DLL_PROCESS_DETACH = 0 };

// How long the runtime may take, after the exit listeners, to write its profiles and to wait for its workers.
enum { WORKERS_MS = 3000 };

static bool starts_grace[SIGNAL_SLOTS];
static HANDLE clock_thread;

// This avoids ExitProcess, which runs every DLL's exit code and can wait for a lock that stuck JavaScript holds.
static void terminate(DWORD code) {
  write_terminal_reset();
  restore_console();
  TerminateProcess(GetCurrentProcess(), code);
}

void sigwire_die(int signum) {
  bool is_from_console = signum == SIGINT || signum == SIGBREAK || signum == SIGHUP;
  terminate(is_from_console ? STATUS_CONTROL_C_EXIT : 128 + (DWORD)signum);
}

// Reports on stderr, once, that the shutdown was cut short.
static void give_notice(void) {
  static char notice[NOTICE_SIZE];
  if (claim_notice()) write_briefly(STD_ERROR_HANDLE, notice, format_notice(notice));
}

// The thread that sleeps until the next deadline, and terminates a process whose time is up.
static DWORD run_clock(void *unused) {
  (void)unused;
  lock();
  for (;;) {
    struct next_step step = check_deadlines(WORKERS_MS, give_notice);
    if (step.is_stuck) write_briefly(STD_ERROR_HANDLE, STUCK_LINE, sizeof STUCK_LINE - 1);
    if (step.action == SLEEP) await_change(step.value < 0 ? INFINITE : (DWORD)step.value);
    else if (step.action == DIE_BY_SIGNAL) sigwire_die(step.value);
    else terminate((DWORD)step.value);
  }
}

static bool start_clock(void) {
  if (!clock_thread) clock_thread = CreateThread(NULL, 0, run_clock, NULL, 0, NULL);
  return clock_thread;
}

// Returns 0 or a Windows error code. Call this before a deadline can begin, because the console handler could not
// report that the thread did not start.
DWORD sigwire_start_clock(void) {
  lock();
  DWORD error = start_clock() ? 0 : GetLastError();
  unlock();
  return error;
}

// Without `terms`, this removes the signal's plan, and calls off a grace time that the signal began.
void sigwire_plan_grace(int signum, const int32_t *terms, const char *account) {
  lock();
  starts_grace[signum] = terms;
  if (terms) set_plan(signum, terms, account);
  else if (S.grace_signal == (signum ? signum : NO_SIGNAL)) S.grace_signal = 0;
  announce_change();
  unlock();
}

// `signum` is 0 for a shutdown that no signal began.
void sigwire_start_grace(int signum, int elapsed_ms) {
  lock();
  answer_grace(signum ? signum : NO_SIGNAL, elapsed_ms);
  announce_change();
  unlock();
}

DWORD sigwire_grace_left_ms(void) {
  lock();
  int left = grace_left_ms();
  unlock();
  return (DWORD)left;
}

// The console handler calls this for each handled signal, which may start or force a shutdown.
void check_fatal(uint32_t record) {
  int signum = record & SIGNUM_MASK;
  if (!starts_grace[signum]) return;
  enum effect effect = note_shutdown_signal(signum, record & RAISED);
  if (effect == KILLS_NOW) sigwire_die(signum);
  if (effect != NO_EFFECT) announce_change();
}

void sigwire_begin_exit(int signum) {
  lock();
  if (note_exit(signum)) give_notice();
  // No thread can be started for this write in the last step of the exit.
  write_terminal_reset();
  unlock();
}

// Returns whether the deadline will be enforced.
int sigwire_limit_joining(DWORD code) {
  lock();
  note_joining((int)code);
  bool is_running = start_clock();
  announce_change();
  unlock();
  return is_running;
}

// Call this before a write to stdout. It returns whether stdout is a pipe whose reader has gone, and then starts the
// deadline for that. NtQueryInformationFile is the only call that can tell without writing.
int sigwire_check_stdout(void) {
  enum { FILE_PIPE_LOCAL_INFORMATION = 24, NAMED_PIPE_STATE = 8, DISCONNECTED = 1, CLOSING = 4 };
  typedef int32_t query_file(HANDLE, void *, void *, DWORD, int);
  static query_file *query;
  if (!query) query = (query_file *)GetProcAddress(GetModuleHandleA("ntdll.dll"), "NtQueryInformationFile");
  if (!query) return false;
  uintptr_t status[2];
  DWORD info[10];
  if (query(GetStdHandle(STD_OUTPUT_HANDLE), status, info, sizeof info, FILE_PIPE_LOCAL_INFORMATION) != 0) return false;
  if (info[NAMED_PIPE_STATE] != CLOSING && info[NAMED_PIPE_STATE] != DISCONNECTED) return false;
  lock();
  note_broken_stdout();
  announce_change();
  unlock();
  return true;
}

// The DLL's entry point. Windows detaches the DLL in the last step of an exit, when the runtime has written its
// profiles. The other threads are gone by then, and one of them may have held the lock, so this does not take it.
BOOL on_dll_event(HANDLE module, DWORD reason, void *unused) {
  (void)module, (void)unused;
  if (reason != DLL_PROCESS_DETACH) return true;
  int signum = signal_at_exit();
  if (signum) sigwire_die(signum);
  if (S.grace_signal) restore_console();
  return true;
}
