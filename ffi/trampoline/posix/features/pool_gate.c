// A gate at which the threads of Deno's thread pool wait. The job that is queued behind them stops
// the running JavaScript, and cannot start until a signal or a timeout opens the gate. See
// ffi/runtimes/stopping/deno-watchdog.ts.
#include "../state.h"

// A signal or the deadline opens a gate that is CLOSED, but not one that is LOCKED.
enum { OPEN, CLOSED, LOCKED };
// A waiting thread notices a new deadline within this time.
enum { RECHECK_MS = 250 };

static _Atomic int gate, waiters;
static _Atomic int64_t deadline;
// This pipe contains a byte while the gate is open.
static int read_end = -1, write_end;

static bool change_closed_gate(int next) {
  int closed = CLOSED;
  return __c11_atomic_compare_exchange_strong(&gate, &closed, next, __ATOMIC_SEQ_CST,
                                              __ATOMIC_SEQ_CST);
}

static void trip_gate(void) {
  if (change_closed_gate(OPEN)) write(write_end, "", 1);
}

static void on_signal(int signum, struct sw_siginfo *info, void *context) {
  (void)signum, (void)info, (void)context;
  trip_gate();
}

// Keeps signals and the deadline from opening the gate. Returns 0 if the gate is already open.
EXPORT int sigwire3_lock_gate(void) { return change_closed_gate(LOCKED) || gate == LOCKED; }

EXPORT void sigwire3_open_gate(void) {
  if (__c11_atomic_exchange(&gate, OPEN, __ATOMIC_SEQ_CST) != OPEN) write(write_end, "", 1);
}

// Sets the deadline at which the gate opens. A negative time means that there is no deadline.
EXPORT void sigwire3_trip_gate_after(int ms) {
  // now_ms() rounds down, and a timeout must not come early.
  deadline = ms < 0 ? INT64_MAX : now_ms() + ms + 1;
}

EXPORT void sigwire3_close_gate(int timeout_ms) {
  // Earlier waiters have to leave before the pipe is emptied. A thread that had not yet seen the
  // byte would go on sleeping, and miss the new deadline.
  sigwire3_open_gate();
  while (waiters) sched_yield();
  char bytes[8];
  read(read_end, bytes, sizeof bytes);
  sigwire3_trip_gate_after(timeout_ms);
  gate = CLOSED;
}

// Each thread of the pool runs this job, which returns once the gate is open.
static void wait_at_gate(void) {
  waiters++;
  while (gate != OPEN) {
    int64_t left = deadline - now_ms();
    if (left <= 0) trip_gate();
    struct sw_pollfd opening = {read_end, SW_POLLIN, 0};
    poll(&opening, 1, left > 0 && left < RECHECK_MS ? (int)left : RECHECK_MS);
  }
  waiters--;
}

// Takes ownership of a non-blocking pipe, and returns the address of `wait_at_gate`.
EXPORT uintptr_t sigwire3_make_gate(int read_fd, int write_fd) {
  if (read_end < 0) {
    read_end = read_fd;
    write_end = write_fd;
  } else {
    // An earlier run of the program made the gate. A watcher or a test runner runs several in one
    // process.
    close(read_fd);
    close(write_fd);
  }
  S.js_stopper.handler = on_signal;
  return (uintptr_t)wait_at_gate;
}
