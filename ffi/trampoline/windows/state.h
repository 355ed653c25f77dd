// The memory that the DLL shares with JavaScript, and what its files offer each other. Calls go one way: a file
// only calls those that are listed before it. ffi/windows/dll.ts mirrors this file.
// Windows runs a console handler on a new thread, so unlike a POSIX one it may take locks and wait.
#pragma once
#include "kernel32.h"

// The C runtime's numbers. SIGHUP is libuv's addition.
enum { SIGHUP = 1, SIGINT = 2, SIGTERM = 15, SIGBREAK = 21, SIGNAL_SLOTS = 23 };

// A set of signals, in which signal n is bit n - 1.
typedef uint32_t set;
#define BIT(signum) (1u << ((signum) - 1))

// The queue is full for a signal once QUEUE_LIMIT records wait and QUEUE_SHARE of them are its own.
enum { QUEUE_LIMIT = 4096, QUEUE_SHARE = 32, RING_SIZE = 8192 };
_Static_assert(QUEUE_LIMIT + QUEUE_SHARE * SIGNAL_SLOTS <= RING_SIZE, "the ring cannot overrun");

// A record is a signal's number and some of these marks.
enum {
  SIGNUM_MASK = 0xff,
  RAISED = 0x100, // it comes from this process, and not from the console
  EMITTED = 0x200, // by process.emit, so the runtime's listeners have had it
};

struct state {
  _Atomic uint32_t due;  // a safe point has work to do
  _Atomic uint32_t rung; // the event loop is being woken
  _Atomic uint32_t head, tail;
  _Atomic uint32_t wakeup_error; // why the last byte did not reach the wakeup socket
  _Atomic uint32_t pausers;      // workers that wait for a handler to run
  _Atomic uint32_t stopped_by;   // the record that is stopping the watched code
  _Atomic uint32_t watching;     // node:vm's watchdog is among the console handlers
  _Atomic uint32_t programs;     // how many have taken charge of the signals; the last one has them
  _Atomic int32_t grace_signal;  // the signal that began the grace time
  _Atomic int32_t forced_by;     // the one that cut it short
  _Atomic int32_t guards_stdout; // a stdout without a reader is to end the process

  _Atomic set handled;  // JavaScript wants a record
  _Atomic set blocked;  // to be kept pending
  _Atomic set ignored;  // dropped unless handled or blocked
  _Atomic set stopping; // stops the watched code
  _Atomic set listened; // had a listener of the runtime when the watch began

  uint32_t ring[RING_SIZE];
};

extern EXPORT struct state sigwire_state;
#define S sigwire_state

// lock.c. The lock guards all that is not atomic. Hold it to call a function that is not exported.
void lock(void);
void unlock(void);
EXPORT void sigwire_barrier(void);
void await_change(DWORD ms);
void announce_change(void);
int64_t now_ms(void);
DWORD ms_until(int64_t time);

// sockets.c. These return a result, or Winsock's error negated.
struct pollfd {
  intptr_t socket;
  int16_t wanted, happened;
};
EXPORT int sigwire_socket_pair(int32_t *ends, int nonblocking);
EXPORT int sigwire_check_socket(int);
EXPORT int sigwire_poll(struct pollfd *, uint32_t count, int ms);
EXPORT int sigwire_receive(int, void *, int length);
EXPORT int sigwire_send(int, const void *, int length);
EXPORT int sigwire_close(int);

// kill.c
EXPORT DWORD sigwire_kill(DWORD pid, int signum);
EXPORT DWORD sigwire_generate(DWORD event, DWORD group);

// queue.c
void enqueue(uint32_t record);
EXPORT void sigwire_set_doorbell(HANDLE, int is_pipe);
EXPORT void sigwire_ring(void);
EXPORT int sigwire_set_wakeup_socket(int);
EXPORT void *sigwire_add_flag(_Atomic int32_t *, set);
EXPORT void sigwire_remove_flag(void *);
EXPORT void sigwire_sleep(DWORD ms, int ends_when_due);
EXPORT void sigwire_pause(void);
EXPORT void sigwire_wake_pausers(void);

// gate.c
bool trip_gate(void);
EXPORT void sigwire_trip_gate_after(int ms);
EXPORT void sigwire_close_gate(int timeout_ms);
EXPORT int sigwire_lock_gate(void);
EXPORT void sigwire_open_gate(void);
EXPORT void sigwire_wait_at_gate(void);

// death.c
void check_fatal(int signum);
BOOL on_dll_event(HANDLE module, DWORD reason, void *);
EXPORT void sigwire_remember_console(void);
EXPORT void sigwire_die(int signum);
EXPORT void sigwire_plan_grace(int signum, int ms, int can_be_forced, int exits_by_code);
EXPORT void sigwire_start_grace(int signum);
EXPORT DWORD sigwire_grace_left_ms(void);
EXPORT void sigwire_begin_exit(int signum);
EXPORT void sigwire_limit_joining(DWORD code);
EXPORT int sigwire_check_stdout(void);

// handler.c
EXPORT DWORD sigwire_install(void);
EXPORT int sigwire_raise(uint32_t record);
EXPORT void sigwire_release(void);
EXPORT void sigwire_discard(int signum);
EXPORT int sigwire_replay(int signum);
EXPORT int sigwire_is_closing(void);
EXPORT void sigwire_go_first(int wanted);
