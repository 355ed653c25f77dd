// A gate at which the threads of Deno's pool wait, so that the job behind them, which stops the running JavaScript,
// cannot start until a signal or a timeout opens it. See ffi/runtimes/deno/held-watchdog.ts.
#include "state.h"

// A signal or the deadline opens a gate that is CLOSED, but not one that is LOCKED.
static enum { OPEN, CLOSED, LOCKED } gate;
static int64_t deadline;

// Returns whether it has opened the gate.
bool trip_gate(void) {
  if (gate != CLOSED) return false;
  gate = OPEN;
  announce_change();
  return true;
}

// A negative time means never.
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

// Returns 0 if the gate had opened already.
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

// The job for a thread of the pool.
void sigwire_wait_at_gate(void) {
  lock();
  while (gate != OPEN) {
    DWORD left = gate == LOCKED ? INFINITE : ms_until(deadline);
    if (left) await_change(left);
    else trip_gate();
  }
  unlock();
}
