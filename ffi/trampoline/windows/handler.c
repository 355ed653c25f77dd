// The console handler: decides whether an event is recorded for JavaScript, kept pending or left to somebody else.
// Windows calls a process's handlers newest first, until one returns true. The last one ends the process.
#include "state.h"

KERNEL32 DWORD GetCurrentThreadId(void);
KERNEL32 DWORD ResumeThread(HANDLE);
KERNEL32 DWORD TlsAlloc(void);
KERNEL32 void *TlsGetValue(DWORD);
KERNEL32 BOOL TlsSetValue(DWORD, void *);

enum { CREATE_SUSPENDED = 4 };
// How long to wait for other people's handlers, which may never return.
enum { PATIENCE_MS = 10000 };

enum verdict {
  UNWANTED, // sigwire has no use for the signal
  TAKEN,
  STOPS, // taken, and the next handler, which is the watchdog's, is to have it too
};

// Marks the thread of an event that has been through `on_event`, which can be among the handlers twice.
static DWORD seen_slot;
// By signal, the record that is kept while it is blocked.
static uint32_t pending[SIGNAL_SLOTS];
static _Atomic DWORD replaying_thread;
static _Atomic bool replay_was_seen, is_closing;

static int signal_of(DWORD event) {
  switch (event) {
  case CTRL_C_EVENT: return SIGINT;
  case CTRL_BREAK_EVENT: return SIGBREAK;
  case CTRL_CLOSE_EVENT: return SIGHUP;
  case CTRL_LOGOFF_EVENT:
  case CTRL_SHUTDOWN_EVENT: return SIGTERM;
  default: return 0;
  }
}

// Call with the lock held. `can_stop` is true for Ctrl-C and Ctrl-Break while their handlers run.
static enum verdict route(uint32_t record, bool can_stop) {
  int signum = record & SIGNUM_MASK;
  set bit = BIT(signum);
  if (S.blocked & bit) {
    if (!pending[signum]) pending[signum] = record;
    return TAKEN;
  }
  if (!(S.handled & bit)) return S.ignored & bit ? TAKEN : UNWANTED;
  check_fatal(signum);
  bool is_to_stop = (S.stopping & bit) && !S.stopped_by;
  bool needs_watchdog = is_to_stop && can_stop && S.watching;
  if (needs_watchdog || (is_to_stop && trip_gate())) S.stopped_by = record;
  enqueue(record);
  return needs_watchdog ? STOPS : TAKEN;
}

static BOOL on_event(DWORD event) {
  int signum = signal_of(event);
  if (!signum || TlsGetValue(seen_slot)) return false;
  TlsSetValue(seen_slot, &seen_slot);
  if (GetCurrentThreadId() == replaying_thread) {
    replay_was_seen = true;
    return false;
  }
  bool is_keyboard = event <= CTRL_BREAK_EVENT;
  lock();
  if (!is_keyboard) is_closing = true;
  enum verdict verdict = route((uint32_t)signum, is_keyboard);
  // The watchdog comes next, and would stop the watched code for a signal that is not meant to.
  if (verdict == UNWANTED && is_keyboard && S.watching) {
    if (!(S.listened & BIT(signum))) sigwire_die(signum);
    enqueue((uint32_t)signum);
    verdict = TAKEN;
  }
  unlock();
  // After a close, logoff or shutdown, Windows ends the process as soon as a handler returns true, or else when its
  // own time is up.
  if (verdict == TAKEN && !is_keyboard) Sleep(INFINITE);
  return verdict == TAKEN;
}

// Its own function, so that removing it cannot remove the entry that `sigwire_install` has made.
static BOOL on_event_first(DWORD event) { return S.watching && on_event(event); }

// Returns 0 or the system's error. The handler is never removed: without wishes it lets every event through.
DWORD sigwire_install(void) {
  static bool is_installed;
  if (is_installed) return 0;
  seen_slot = TlsAlloc();
  is_installed = seen_slot != INFINITE && SetConsoleCtrlHandler(on_event, true);
  return is_installed ? 0 : GetLastError();
}

// Puts the handler ahead of the watchdog that node:vm has just added, or takes it away from there.
void sigwire_go_first(int wanted) {
  if (!wanted == !S.watching) return;
  S.watching = wanted != 0;
  if (!is_closing) SetConsoleCtrlHandler(on_event_first, wanted);
}

// Whether a handler may be holding an event for good. Changing the list of handlers would then wait for it.
int sigwire_is_closing(void) { return is_closing; }

// Returns whether sigwire has a use for the signal.
int sigwire_raise(uint32_t record) {
  lock();
  enum verdict verdict = route(record, false);
  unlock();
  return verdict != UNWANTED;
}

// Delivers what is pending and no longer blocked. JavaScript gives an unwanted one its default action.
void sigwire_release(void) {
  lock();
  for (int signum = 1; signum < SIGNAL_SLOTS; signum++) {
    uint32_t record = pending[signum];
    pending[signum] = 0;
    if (record && route(record, false) == UNWANTED) enqueue(record);
  }
  unlock();
}

void sigwire_discard(int signum) {
  lock();
  pending[signum] = 0;
  unlock();
}

// Gives Ctrl-C or Ctrl-Break to the other handlers of this process alone, which GenerateConsoleCtrlEvent cannot do.
// CtrlRoutine is where the system starts an event's thread. It is exported but not documented, so this may return false.
int sigwire_replay(int signum) {
  DWORD (*routine)(void *) = (DWORD (*)(void *))GetProcAddress(GetModuleHandleA("kernelbase.dll"), "CtrlRoutine");
  if (!routine || is_closing) return false;
  DWORD id;
  uintptr_t event = signum == SIGINT ? CTRL_C_EVENT : CTRL_BREAK_EVENT;
  HANDLE thread = CreateThread(NULL, 0, routine, (void *)event, CREATE_SUSPENDED, &id);
  if (!thread) return false;
  replaying_thread = id;
  replay_was_seen = false;
  ResumeThread(thread);
  WaitForSingleObject(thread, PATIENCE_MS);
  replaying_thread = 0;
  CloseHandle(thread);
  return replay_was_seen;
}
