// Ending the process as by a signal, without any help from JavaScript.
#include "state.h"

enum { ENABLE_PROCESSED_INPUT = 1, ENABLE_LINE_INPUT = 2, ENABLE_ECHO_INPUT = 4 };
// A wrapper may forward the Ctrl-C that the console has already sent to all of its processes.
enum { ECHO_WINDOW_MS = 200 };

static _Atomic DWORD console_mode;
static set fatal;
static int grace_ms[SIGNAL_SLOTS];
static int doomed_by;
static uint64_t doomed_at;

// A console that is in raw mode by now gets the mode that libuv goes back to.
void sigwire_remember_console(void) {
  DWORD mode;
  if (console_mode || !GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode)) return;
  console_mode = mode & ENABLE_LINE_INPUT ? mode : ENABLE_PROCESSED_INPUT | ENABLE_LINE_INPUT | ENABLE_ECHO_INPUT;
}

// Not ExitProcess, which runs every DLL's exit code and can wait for a lock that stuck JavaScript holds.
void sigwire_die(int signum) {
  if (console_mode) SetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), console_mode);
  bool is_from_console = signum == SIGINT || signum == SIGBREAK || signum == SIGHUP;
  TerminateProcess(GetCurrentProcess(), is_from_console ? STATUS_CONTROL_C_EXIT : 128 + (DWORD)signum);
}

static DWORD watch_grace_time(void *unused) {
  (void)unused;
  for (;;) {
    lock();
    int signum = doomed_by;
    int64_t left = (int64_t)(doomed_at - GetTickCount64()) + grace_ms[signum];
    unlock();
    if (!signum) return 0;
    if (left <= 0) sigwire_die(signum);
    Sleep((DWORD)left);
  }
}

void check_fatal(int signum) {
  if (!(fatal & BIT(signum))) return;
  if (!doomed_by) {
    doomed_at = GetTickCount64();
    doomed_by = signum;
    CloseHandle(CreateThread(NULL, 0, watch_grace_time, NULL, 0, NULL));
  } else if (GetTickCount64() - doomed_at > ECHO_WINDOW_MS) {
    sigwire_die(signum);
  }
}

// A negative time stands for none.
void sigwire_set_grace_time(int signum, int ms) {
  lock();
  grace_ms[signum] = ms;
  fatal = ms < 0 ? fatal & ~BIT(signum) : fatal | BIT(signum);
  if (ms < 0 && doomed_by == signum) doomed_by = 0;
  unlock();
}

// Whether stdout is a pipe whose reader has gone. Only this query tells without a write.
int sigwire_stdout_is_broken(void) {
  enum { FILE_PIPE_LOCAL_INFORMATION = 24, NAMED_PIPE_STATE = 8, DISCONNECTED = 1, CLOSING = 4 };
  typedef int32_t query_file(HANDLE, void *, void *, DWORD, int);
  query_file *query = (query_file *)GetProcAddress(GetModuleHandleA("ntdll.dll"), "NtQueryInformationFile");
  uintptr_t status[2];
  DWORD info[10];
  if (query(GetStdHandle(STD_OUTPUT_HANDLE), status, info, sizeof info, FILE_PIPE_LOCAL_INFORMATION) != 0) return false;
  return info[NAMED_PIPE_STATE] == CLOSING || info[NAMED_PIPE_STATE] == DISCONNECTED;
}
