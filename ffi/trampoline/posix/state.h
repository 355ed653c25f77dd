// The trampoline is the compiled C library that contains sigwire's signal handler. This header
// declares the memory that it shares with JavaScript, and the functions that its files share.
//
// `npm run trampoline` generates layout.ts from the structs. Exported names carry the version of
// the layout, because every copy of the package in a process uses the library that was loaded
// first.
#pragma once
#include "../common/flag_list.h"
#include "platform.h"

enum {
  // The queue is the ring buffer that carries signals to JavaScript. It is full for a signal once
  // it has QUEUE_LIMIT records and QUEUE_SHARE of them are for that signal, so a flood of one
  // signal always leaves room for the others.
  QUEUE_LIMIT = 4096,
  QUEUE_SHARE = 32,
  RING_SIZE = 8192,
};
_Static_assert(QUEUE_LIMIT + QUEUE_SHARE * SIGNAL_SLOTS <= RING_SIZE, "the ring cannot overrun");

// A signal action that belongs to other code, with the handler, mask and flags of its sigaction.
struct action {
  _Atomic(sw_handler) handler;
  _Atomic uint64_t mask, flags;
};

struct state {
  // Set when JavaScript has work to do at its next safe point, where it runs handlers.
  _Atomic uint32_t due;
  // Set from the moment that the event loop is woken until JavaScript responds.
  _Atomic uint32_t is_waking;
  // Positions in `ring`, modulo RING_SIZE. The trampoline writes at `head`, and JavaScript reads at
  // `tail`.
  _Atomic uint32_t head, tail;
  // Set when real-time signals wait for room in the queue, so sigwire3_release has work to do.
  _Atomic uint32_t backlog;
  // Set when a worker is waiting for the main thread to run a handler.
  _Atomic uint32_t paused_workers;
  // JavaScript increments this after it changes `handled` or `blocked`.
  _Atomic uint32_t epoch;
  // A byte written to `waker_fd` wakes the event loop (but see LIBUV_WAKER). `wakeup_fd` is the
  // program's own descriptor, which receives the number of each handled signal as a byte. Either is
  // -1 if there is none. `wakeup_errno` is the error of a failed write to `wakeup_fd`, or 0.
  _Atomic int32_t waker_fd, wakeup_fd, wakeup_errno;
  // Set if a blocked signal can stay pending in the kernel. That needs Linux, and an event loop
  // that does not lift the signal mask while it sleeps, as Bun's does.
  _Atomic int32_t loop_respects_mask;
  // `guards_stdout` is nonzero while exitOnBrokenPipe is in use. `stop_timers_on_exec` is set if
  // the interval timers must be turned off before an exec, as under `bun --watch`.
  _Atomic int32_t guards_stdout, stop_timers_on_exec;
  // The signal that started the grace time, which is the time limit of a shutdown. The value is -1
  // if no signal began the shutdown, and 0 if there is no shutdown.
  _Atomic int32_t grace_signal;
  // The signal that cut the grace time short, or 0.
  _Atomic int32_t forced_by;
  // Set once `js_stopper` has been called, for the signal in `stopped_by`.
  _Atomic int32_t stop_requested;
  // The terminal that gets `terminal_mode` back when the process terminates, or -1.
  _Atomic int32_t terminal_fd;

  // Each of these sets contains the signals that:
  _Atomic set handled;      // have a handler in JavaScript, and so get a record in the queue
  _Atomic set blocked;      // must stay pending, in the kernel or else in the trampoline
  _Atomic set masked;       // are in `blocked` and also in every thread's signal mask
  _Atomic set ordered;      // are real-time, and masked so that only one thread takes them
  _Atomic set held;         // may be pending in the trampoline (see held.c)
  _Atomic set in_signalfd;  // belong to an emulated signalfd
  _Atomic set restart;      // do not interrupt open, read and write
  _Atomic set forwarding;   // are also passed to the handler in `runtime_action`
  _Atomic set starts_grace; // start the grace time
  _Atomic set prints_stack; // have the stack of the running JavaScript printed
  _Atomic set lent;         // are lent to a child, and so get a record and have no other effect
  _Atomic set stops_js;     // stop the running JavaScript by calling `js_stopper`

  // For each signal, how many records were added to `ring`, how many JavaScript has taken from it,
  // and how many times the signal was passed to `runtime_action`.
  _Atomic uint32_t arrived[SIGNAL_SLOTS], taken[SIGNAL_SLOTS], forwarded[SIGNAL_SLOTS];
  // The set of signals whose interval timers the program has turned off.
  _Atomic uint32_t stopped_timers;
  // For each signal, the previous action, which sigwire's handler replaced.
  struct action former[SIGNAL_SLOTS];
  // For each signal, the runtime's handler, which serves the runtime's own listeners.
  struct action runtime_action[SIGNAL_SLOTS];
  // The handler that makes the runtime stop the running JavaScript, for `interruptible`.
  struct action js_stopper;
  // The signal for which `js_stopper` was called.
  struct record stopped_by;
  // The saved struct termios of `terminal_fd`.
  uint32_t terminal_mode[32];
  // The queue of signals that JavaScript has yet to handle.
  struct record ring[RING_SIZE];
};

// A thread that runs JavaScript, and the state that lets a signal cancel its blocking system call.
//
// Before such a call, the thread puts an argument in `scratch`. It then names one word of that
// argument, and a value for the word that makes the call return at once. The kernel reads the
// argument on entry and on every restart, so a signal that arrives just before the call still
// cancels it.
struct thread {
  // `in_call` is set while the thread is in a blocking call or about to enter one. `cancelled` is
  // set once that call has been told to return.
  _Atomic uint32_t in_call, cancelled;
  // pthreadKill sets bit 0 to interrupt the thread's sleep, and bit 1 to interrupt its I/O as well.
  _Atomic uint32_t interrupted;
  // Set while the thread is a worker that waits for the main thread to run a handler.
  _Atomic uint32_t pausing;
  // Set if the signals in `S.restart` do not cancel the current call.
  _Atomic uint32_t restarts;
  // Storing `cancel_value` in `scratch[cancel_index]` cancels the call. `scratch_size` is in bytes.
  uint32_t cancel_index, cancel_value, scratch_size;
  // The call is cancelled when one of these signals becomes pending in the trampoline.
  _Atomic set awaited;
  uint32_t *scratch;   // the buffer for the call's argument
  uintptr_t id;        // the thread's pthread_t
  long tid;            // the kernel's ID for the thread, which on macOS is a Mach port
  struct thread *next; // the next entry in the list of threads
};

extern EXPORT struct state sigwire3_state;
#define S sigwire3_state

// Each file below uses only the files above it. The caller of a function that is not exported must
// hold the lock, except for system.c and lock.c and where a comment says otherwise.

// system.c
extern uint64_t no_context[];
extern _Atomic int background_wake_fd;
set change_mask(int how, set);
void set_default(int signum);
void call_action(struct action *, int signum, struct sw_siginfo *, void *context);
bool requeue(const struct record *, bool to_this_thread);
int64_t now_ns(void);
int64_t now_ms(void);
int start_thread(uintptr_t *id, void *(*run)(void *), void *argument);
void wake_background_thread(void);

// lock.c
void lock(void);
bool lock_in_handler(const struct record *, void *context);
void unlock(void);
set enter(void);
void leave(set mask);

// threads.c. send_internal_signal does not need the lock, and on_internal_signal takes it itself.
extern struct thread *main_thread;
extern void (*_Atomic internal_signal_task)(mask_word *);
struct thread *find_thread(uintptr_t id);
bool on_main_thread(void);
int signal_thread(long tid, int signum);
bool send_internal_signal(long tid);
void on_internal_signal(int signum, struct sw_siginfo *, void *context);
extern bool (*internal_signal_sender)(long tid);
extern _Atomic(sw_handler) after_internal_signal;
void cancel_call(struct thread *);
void wake_waiters(int signum);

// held.c
struct node {
  struct node *next;
  struct record record;
};
struct list {
  struct node *first, *last;
  uint32_t count;
};
extern struct list held[SIGNAL_SLOTS];
void append(struct list *, struct node *);
struct node *shift(struct list *);
void recycle(struct node *);
bool add_held(const struct record *);
bool take_held(int signum, struct record *);

// linux/emulated_signalfd.c
#if defined(__linux__)
set unread_in_signalfds(void);
void recall_from_signalfds(set);
void fill_signalfds(void);
unsigned long full_signalfds(struct sw_pollfd *);
#else
#define unread_in_signalfds() 0
#define recall_from_signalfds(signals)
#define fill_signalfds()
#define full_signalfds(ends) 0
#endif

// pending.c
extern set throttled;
void keep_pending(const struct record *, mask_word *);
void keep_for_later(const struct record *, mask_word *);

// features/stdio.c. These functions do not need the lock.
void restore_stdio(void);
bool stdout_has_no_reader(void);
void replace_closed_terminal(void);
void write_to_stderr(const char *text, size_t length);

// features/v8.c. These functions do not need the lock.
void *dlsym(void *, const char *);
#if defined(__linux__)
#define ANY_LIBRARY NULL
#else
#define ANY_LIBRARY ((void *)-2)
#endif
void use_isolate(void *napi_env);
void forget_isolate(void);
bool interrupt_javascript(void (*callback)(void *isolate, void *argument), void *argument);
void format_stack(char *text, size_t size);

// features/stacks.c. These functions do not need the lock.
EXPORT void sigwire3_note_idle(void);
void check_stack_request(int signum);
void serve_stack_request(void);
void report_stuck(int write_ms);

// flags.c with ../common/flag_list.c, and features/death.c with ../common/grace.c
EXPORT _Noreturn void sigwire3_die(int signum);
void check_fatal(const struct record *);
int enforce_deadlines(void); // called without the lock

// former.c. These functions do not need the lock.
#define FAULTS                                                                                     \
  (BIT(SW_SIGILL) | BIT(SW_SIGTRAP) | BIT(SW_SIGBUS) | BIT(SW_SIGFPE) | BIT(SW_SIGSEGV) |          \
   BIT(SW_SIGSYS))
#define INJECTED 0x696e6a6563746564 // the `origin` of a record from sigwire3_inject
bool belongs_to_former(const struct record *);
void run_former(struct sw_siginfo *, void *context);
void hand_over(const struct record *, bool to_this_thread);
void restore_former(int signum, sw_handler ours);

// libuv.c. This function is called without the lock.
#define LIBUV_WAKER -2 // `waker_fd` has this value when the waker is libuv's async handle
void wake_libuv(void);

// relay.c. This function is called without the lock.
void stay_awake_for_relay(void);

// handler.c. The last three functions are called without the lock.
enum outcome { DELIVERED, KEPT, UNWANTED };
bool queue_is_full(int signum);
void deliver(struct sw_siginfo *);
bool claim_forwarding(const struct record *);
enum outcome route(struct sw_siginfo *, mask_word *);
EXPORT void sigwire3_handler(int signum, struct sw_siginfo *, void *context);
bool wake_event_loop(void);
void forward_to_runtime(struct sw_siginfo *, void *context);

// linux/realtime.c
#if defined(__linux__)
extern int realtime_fd;
void take_realtime(void);
#else
#define realtime_fd -1
#define take_realtime()
#endif
static inline set read_in_background(void) { return realtime_fd < 0 ? 0 : S.ordered; }
