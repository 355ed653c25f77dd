// The memory that sigwire's DLL shares with JavaScript, and the functions that the DLL's files share. Each file only
// calls the files that are listed before it. ffi/windows/dll.ts mirrors this header.
//
// Windows runs a console handler on a new thread, so unlike a POSIX signal handler it may take locks and wait.
#pragma once
#include "kernel32.h"

// These are the C runtime's signal numbers, and SIGHUP, which libuv adds.
enum { SIGHUP = 1, SIGINT = 2, SIGTERM = 15, SIGBREAK = 21, SIGNAL_SLOTS = 23 };

// A set of signals, in which signal n is bit n - 1.
typedef uint32_t set;
#define BIT(signum) (1u << ((signum) - 1))

// The queue is the ring buffer that carries signals to JavaScript. It is full for a signal once it has QUEUE_LIMIT
// records and QUEUE_SHARE of them are for that signal.
enum { QUEUE_LIMIT = 4096, QUEUE_SHARE = 32, RING_SIZE = 8192 };
_Static_assert(QUEUE_LIMIT + QUEUE_SHARE * SIGNAL_SLOTS <= RING_SIZE, "the ring cannot overrun");

// A record is a signal's number, combined with any of the flags RAISED and EMITTED.
enum {
  SIGNUM_MASK = 0xff,
  RAISED = 0x100,  // the signal comes from this process, and not from the console
  EMITTED = 0x200, // the signal is not for the runtime's listeners, because it is lent or comes from process.emit
};

struct state {
  // Set when JavaScript has work to do at its next safe point, where it runs handlers.
  _Atomic uint32_t due;
  // Set from the moment that the event loop is woken until JavaScript responds.
  _Atomic uint32_t is_waking;
  // Positions in `ring`, modulo RING_SIZE. The DLL writes at `head`, and JavaScript reads at `tail`.
  _Atomic uint32_t head, tail;
  // The Winsock error of a failed write to the program's wakeup socket, or 0.
  _Atomic uint32_t wakeup_error;
  // The number of workers that are waiting for the main thread to run a handler.
  _Atomic uint32_t pausers;
  // The record of the signal that is stopping the JavaScript that `interruptible` runs, or 0.
  _Atomic uint32_t stopped_by;
  // Set while the watchdog of node:vm, which stops the running JavaScript, is among the console handlers.
  _Atomic uint32_t watching;
  // How many runs of the program have set up signal handling. A watcher or a test runner runs several in one process,
  // and the latest run receives the signals.
  _Atomic uint32_t programs;
  // The signal that started the grace time, which is the time limit of a shutdown. The value is -1 if no signal began
  // the shutdown, and 0 if there is no shutdown.
  _Atomic int32_t grace_signal;
  // The signal that cut the grace time short, or 0.
  _Atomic int32_t forced_by;
  // Nonzero while exitOnBrokenPipe is in use, so that the process terminates when stdout loses its reader.
  _Atomic int32_t guards_stdout;

  // Each of these sets contains the signals that:
  _Atomic set handled;  // have a handler in JavaScript, and so get a record in the queue
  _Atomic set blocked;  // must stay pending
  _Atomic set ignored;  // are discarded unless they are handled or blocked
  _Atomic set stopping; // stop the JavaScript that `interruptible` runs
  _Atomic set listened; // had a listener on `process` when `interruptible` began
  _Atomic set prints_stack; // have a line printed that says whether JavaScript is busy
  _Atomic set lent;     // are lent to a child, and so get a record and have no other effect

  // The queue of signals that JavaScript has yet to handle.
  uint32_t ring[RING_SIZE];
};

extern EXPORT struct state sigwire_state;
#define S sigwire_state

// lock.c. The lock guards all state except the atomics. The caller of a function that is not exported must hold it.
void lock(void);
void unlock(void);
EXPORT void sigwire_barrier(void);
void await_change(DWORD ms);
void announce_change(void);
int64_t now_ms(void);

// sockets.c. These functions return a result, or a negated Winsock error code.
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
EXPORT void sigwire_set_waker(HANDLE, int is_pipe);
EXPORT void sigwire_wake(void);
EXPORT int sigwire_set_wakeup_socket(int);
EXPORT void *sigwire_add_flag(_Atomic int32_t *, set);
EXPORT void sigwire_remove_flag(void *);
EXPORT void sigwire_sleep(DWORD ms, int ends_when_due);
EXPORT void sigwire_pause(void);
EXPORT void sigwire_wake_pausers(void);

// exits.c
EXPORT DWORD sigwire_open_process(DWORD pid, int is_parent, HANDLE *result);
EXPORT DWORD sigwire_watch_exit(HANDLE process, HANDLE event, HANDLE *wait);
EXPORT void sigwire_unwatch_exit(HANDLE process, HANDLE wait);
EXPORT DWORD sigwire_exit_status(HANDLE process, DWORD status[2]);

// children.c
struct child;
void spare_children(void);
EXPORT DWORD sigwire_start_child(const uint16_t *path, uint16_t *line, void *environment, const uint16_t *folder,
                                 int includes_descendants, void *result[3]);
EXPORT DWORD sigwire_kill_child(struct child *);
EXPORT void sigwire_forget_child(struct child *);

// console.c
void restore_console(void);
EXPORT int sigwire_console_mode(void);
EXPORT void sigwire_save_console_mode(int mode, int final);

// reports.c. These functions do not need the lock. This file and those below it also use ../common/grace.c.
void write_briefly(DWORD stream, const char *text, DWORD length);
void write_terminal_reset(void);
void report_activity(void);
EXPORT void sigwire_set_terminal_reset(const char *text, DWORD length);
EXPORT void sigwire_note_idle(void);

// gate.c
bool trip_gate(void);
EXPORT void sigwire_trip_gate_after(int ms);
EXPORT void sigwire_close_gate(int timeout_ms);
EXPORT int sigwire_lock_gate(void);
EXPORT void sigwire_open_gate(void);
EXPORT void sigwire_wait_at_gate(void);

// death.c
void check_fatal(uint32_t record);
BOOL on_dll_event(HANDLE module, DWORD reason, void *);
EXPORT DWORD sigwire_start_clock(void);
EXPORT void sigwire_die(int signum);
EXPORT void sigwire_plan_grace(int signum, const int32_t *terms, const char *account);
EXPORT void sigwire_start_grace(int signum, int elapsed_ms);
EXPORT DWORD sigwire_grace_left_ms(void);
EXPORT void sigwire_begin_exit(int signum);
EXPORT int sigwire_limit_joining(DWORD code);
EXPORT int sigwire_check_stdout(void);

// handler.c
EXPORT DWORD sigwire_install(void);
EXPORT int sigwire_raise(uint32_t record);
EXPORT void sigwire_release(void);
EXPORT void sigwire_discard(int signum);
EXPORT int sigwire_replay(int signum);
EXPORT int sigwire_is_closing(void);
EXPORT void sigwire_go_first(int wanted);
