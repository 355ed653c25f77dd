// A gate at which the threads of Deno's thread pool wait. The job that is queued behind them stops the running
// JavaScript, and cannot start until a signal or a timeout opens the gate. See ffi/runtimes/stopping/deno-watchdog.ts.
#include "../common/grace.h"

// A signal or the deadline opens a gate that is CLOSED, but not one that is LOCKED.
static enum { OPEN, CLOSED, LOCKED } gate;
static int64_t deadline;

// Opens the gate if it is CLOSED, and returns whether it did.
bool trip_gate(void) {
  if (gate != CLOSED) return false;
  gate = OPEN;
  announce_change();
  return true;
}

// Sets the deadline at which the gate opens. A negative time means that there is no deadline.
void sigwire_trip_gate_after(int ms) {
  lock();
  // now_ms() rounds down, and a timeout must not come early.
  deadline = ms < 0 ? INT64_MAX : now_ms() + ms + 1;
  announce_change();
  unlock();
}

void sigwire_close_gate(int timeout_ms) {
  sigwire_trip_gate_after(timeout_ms);
  lock();
  gate = CLOSED;
  unlock();
}

// Keeps signals and the deadline from opening the gate. Returns 0 if the gate is already open.
int sigwire_lock_gate(void) {
  lock();
  if (gate == CLOSED) gate = LOCKED;
  bool is_locked = gate == LOCKED;
  unlock();
  return is_locked;
}

void sigwire_open_gate(void) {
  lock();
  gate = OPEN;
  announce_change();
  unlock();
}

// Each thread of the pool runs this job, which returns once the gate is open.
void sigwire_wait_at_gate(void) {
  lock();
  while (gate != OPEN) {
    DWORD left = gate == LOCKED ? INFINITE : (DWORD)ms_until(deadline);
    if (left) await_change(left);
    else trip_gate();
  }
  unlock();
}
