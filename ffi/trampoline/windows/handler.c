// The console handler decides whether an event is recorded for JavaScript, kept pending or left to other handlers.
// Windows calls the handlers of a process, newest first, until one returns true. The last handler in that chain is the
// default one, which terminates the process.
//
// The watchdog in this file is the one behind `breakOnSigint` in node:vm. It has a console handler of its own, and
// `interruptible` uses it to stop the running JavaScript.
#include "state.h"

KERNEL32 DWORD GetCurrentThreadId(void);
KERNEL32 DWORD TlsAlloc(void);
KERNEL32 void *TlsGetValue(DWORD);
KERNEL32 BOOL TlsSetValue(DWORD, void *);

// How long to wait for other code's console handlers, which may never return.
enum { PATIENCE_MS = 10000 };

enum verdict {
  UNWANTED, // sigwire does not handle, block or ignore the signal
  TAKEN,    // sigwire has dealt with the signal
  STOPS,    // like TAKEN, but the next handler, which is the watchdog's, must receive the event too
};

// This thread-local slot marks the thread of an event that `on_event` has already seen. `on_event` can be in the chain
// of handlers twice, once directly and once through `on_event_first`.
static DWORD seen_slot;
// For each signal, the record that is kept pending while the signal is blocked.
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

// The caller must hold the lock. `can_stop` is true while Windows is calling the handlers for Ctrl-C or Ctrl-Break,
// which is when the event can be passed on to the watchdog.
static enum verdict route(uint32_t record, bool can_stop) {
  int signum = record & SIGNUM_MASK;
  set bit = BIT(signum);
  if (S.blocked & bit) {
    if (!pending[signum]) pending[signum] = record;
    return TAKEN;
  }
  if (!(S.handled & bit)) return S.ignored & bit ? TAKEN : UNWANTED;
  if (S.lent & bit) {
    enqueue(record | EMITTED);
    return TAKEN;
  }
  check_fatal(record);
  if (S.prints_stack & bit) report_activity();
  bool is_to_stop = (S.stopping & bit) && !S.stopped_by;
  bool needs_watchdog = is_to_stop && can_stop && S.watching;
  if (needs_watchdog || (is_to_stop && trip_gate())) S.stopped_by = record;
  enqueue(record);
  return needs_watchdog ? STOPS : TAKEN;
}

static BOOL on_event(DWORD event) {
  int signum = signal_of(event);
  if (!signum || TlsGetValue(seen_slot)) return false;
  // If the mark cannot be set, an event that is passed on may be routed twice, which is better than losing it.
  TlsSetValue(seen_slot, &seen_slot);
  if (GetCurrentThreadId() == replaying_thread) {
    replay_was_seen = true;
    return false;
  }
  bool is_keyboard = event <= CTRL_BREAK_EVENT;
  lock();
  if (!is_keyboard) {
    is_closing = true;
    spare_children();
  }
  enum verdict verdict = route((uint32_t)signum, is_keyboard);
  // The watchdog's handler comes next, and would stop the running JavaScript for a signal that is not meant to stop it.
  // So the signal terminates the process here, or is queued if the runtime has a listener for it.
  if (verdict == UNWANTED && is_keyboard && S.watching) {
    if (!(S.listened & BIT(signum))) sigwire_die(signum);
    enqueue((uint32_t)signum);
    verdict = TAKEN;
  }
  unlock();
  // After a close, logoff or shutdown event, Windows terminates the process as soon as a handler returns true, or else
  // when the system's timeout expires. So the handler does not return, which gives JavaScript time to run.
  if (verdict == TAKEN && !is_keyboard) Sleep(INFINITE);
  return verdict == TAKEN;
}

// This is a separate function, so that removing it cannot remove the handler that `sigwire_install` has added.
static BOOL on_event_first(DWORD event) { return S.watching && on_event(event); }

// Returns 0 or a Windows error code. The handler is never removed, because it passes on every event whose signal is not
// handled, blocked or ignored.
DWORD sigwire_install(void) {
  static bool is_installed;
  if (is_installed) return 0;
  seen_slot = TlsAlloc();
  is_installed = seen_slot != INFINITE && SetConsoleCtrlHandler(on_event, true);
  return is_installed ? 0 : GetLastError();
}

// Adds sigwire's handler ahead of the watchdog's handler that node:vm has just added, or removes it from that place.
void sigwire_go_first(int wanted) {
  if (!wanted == !S.watching) return;
  S.watching = wanted != 0;
  // If the handler cannot be added, the watchdog's stays first, and `interruptible` takes any event for Ctrl-C.
  if (!is_closing && !SetConsoleCtrlHandler(on_event_first, wanted)) S.watching = false;
}

// Returns whether a close, logoff or shutdown event has arrived, whose handler may never return. A change to the list
// of handlers would then wait for that handler.
int sigwire_is_closing(void) { return is_closing; }

// Routes a signal that this process has raised. Returns whether sigwire handles, blocks or ignores the signal.
int sigwire_raise(uint32_t record) {
  lock();
  enum verdict verdict = route(record, false);
  unlock();
  return verdict != UNWANTED;
}

// Delivers the pending signals that have been unblocked. A signal that sigwire does not want is queued too, and
// JavaScript then gives it its default action.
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

// Passes Ctrl-C or Ctrl-Break to the other handlers of this process alone, which GenerateConsoleCtrlEvent cannot do.
// CtrlRoutine is the function in which Windows starts the thread for an event. It is exported but not documented, so
// the replay may fail, and the result is then false.
int sigwire_replay(int signum) {
  DWORD (*routine)(void *) = (DWORD (*)(void *))GetProcAddress(GetModuleHandleA("kernelbase.dll"), "CtrlRoutine");
  if (!routine || is_closing) return false;
  DWORD id;
  uintptr_t event = signum == SIGINT ? CTRL_C_EVENT : CTRL_BREAK_EVENT;
  HANDLE thread = CreateThread(NULL, 0, routine, (void *)event, CREATE_SUSPENDED, &id);
  if (!thread) return false;
  replaying_thread = id;
  replay_was_seen = false;
  if (ResumeThread(thread) != (DWORD)-1) WaitForSingleObject(thread, PATIENCE_MS);
  replaying_thread = 0;
  CloseHandle(thread);
  return replay_was_seen;
}
