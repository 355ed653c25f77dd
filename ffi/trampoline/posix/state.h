// The memory that the trampoline shares with JavaScript, and what its files offer each other.
// `npm run trampoline` writes layout.ts from the structs. Exported names carry the layout's
// version, because every copy of the package in a process uses the library that was loaded first.
#pragma once
#include "platform.h"

enum {
  // The queue is full for a signal once QUEUE_LIMIT records wait and QUEUE_SHARE of them are its
  // own, so a flood of one signal always leaves room for the others.
  QUEUE_LIMIT = 4096,
  QUEUE_SHARE = 32,
  RING_SIZE = 8192,
};
_Static_assert(QUEUE_LIMIT + QUEUE_SHARE * SIGNAL_SLOTS <= RING_SIZE, "the ring cannot overrun");

// Somebody else's handler.
struct action {
  _Atomic(sw_handler) handler;
  _Atomic uint64_t mask, flags;
};

struct state {
  _Atomic uint32_t due;            // a safe point has work to do
  _Atomic uint32_t rung;           // the doorbell has rung, and the event loop has not come yet
  _Atomic uint32_t head, tail;     // positions in `ring`: we write at the head
  _Atomic uint32_t backlog;        // sigwire2_release has work to do
  _Atomic uint32_t paused_workers; // a worker waits for a handler to run
  _Atomic uint32_t epoch;          // counts the changes of `handled` and `blocked`
  _Atomic int32_t bell_fd, wakeup_fd, wakeup_errno;
  _Atomic int32_t loop_respects_mask; // so a blocked signal can stay pending in the kernel
  _Atomic int32_t die_on_broken_stdout, stop_timers_on_exec;
  _Atomic int32_t grace_signal;   // the signal that started the grace time; -1 if none did
  _Atomic int32_t forced_by;      // the signal that cut the grace time short
  _Atomic int32_t stop_requested; // `js_stopper` has been called, for the signal in `stopped_by`
  _Atomic int32_t terminal_fd;    // gets `terminal_mode` back when the process dies

  _Atomic set handled;      // JavaScript wants a record
  _Atomic set blocked;      // to be kept pending, by the kernel or else here
  _Atomic set masked;       // the part of `blocked` that is in every thread's mask
  _Atomic set ordered;      // real-time signals, masked so that only one thread takes them
  _Atomic set held;         // may be pending here
  _Atomic set in_signalfd;  // covered by an emulated signalfd
  _Atomic set restart;      // does not interrupt open, read and write
  _Atomic set forwarding;   // also goes to `runtime_action`
  _Atomic set starts_grace; // starts the grace time
  _Atomic set stops_js;     // calls `js_stopper`

  // For each signal: how many went into the ring, came out of it, and went to `runtime_action`.
  _Atomic uint32_t arrived[SIGNAL_SLOTS], taken[SIGNAL_SLOTS], forwarded[SIGNAL_SLOTS];
  _Atomic uint32_t stopped_timers;            // the signals of timers that have been turned off
  struct action former[SIGNAL_SLOTS];         // what was there before our handler
  struct action runtime_action[SIGNAL_SLOTS]; // the handler behind the runtime's own listeners
  struct action js_stopper;                   // makes the runtime stop the running JavaScript
  struct record stopped_by;
  uint32_t terminal_mode[32];
  struct record ring[RING_SIZE];
};

// A thread that runs JavaScript. Before a blocking call it names a word among the call's arguments,
// in `scratch`, and a value that makes the call return at once. The kernel reads the arguments on
// entry and on every restart, so a signal that lands just before the call still cancels it.
struct thread {
  _Atomic uint32_t in_call, cancelled;
  _Atomic uint32_t interrupted; // by pthreadKill: bit 0 ends a sleep, bit 1 also I/O
  _Atomic uint32_t pausing;     // a worker that waits for a handler to run
  _Atomic uint32_t restarts;    // the call sits out the signals in `restart`
  uint32_t cancel_index, cancel_value, scratch_size;
  _Atomic set awaited; // cancels the call when one of these is held
  uint32_t *scratch;
  uintptr_t id; // its pthread_t
  long tid;     // the kernel's name for it
  struct thread *next;
};

extern EXPORT struct state sigwire2_state;
#define S sigwire2_state

// Below, each file uses only those above it. Functions that are not exported expect the lock to be
// held, but for those of system.c and lock.c.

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

// threads.c
extern struct thread *main_thread;
extern void (*_Atomic nudge_task)(mask_word *);
struct thread *find_thread(uintptr_t id);
bool on_main_thread(void);
int signal_thread(long tid, int signum);
bool nudge(long tid);
void on_nudge(int signum, struct sw_siginfo *, void *context);
extern bool (*nudge_through)(long tid);
extern _Atomic(sw_handler) after_nudge;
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
void add_held(const struct record *);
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

// features/stdio.c
void restore_stdio(void);
bool stdout_has_no_reader(void);
void replace_closed_terminal(void);
void print_line(const char *text, int ms);

// flags.c and features/death.c
void raise_flags(int signum);
EXPORT _Noreturn void sigwire2_die(int signum);
void check_fatal(int signum);
int enforce_deadlines(void);

// former.c, without the lock
#define FAULTS                                                                                     \
  (BIT(SW_SIGILL) | BIT(SW_SIGTRAP) | BIT(SW_SIGBUS) | BIT(SW_SIGFPE) | BIT(SW_SIGSEGV) |          \
   BIT(SW_SIGSYS))
#define INJECTED 0x696e6a6563746564 // the `origin` of a record from sigwire2_inject
bool belongs_to_former(const struct record *);
void run_former(struct sw_siginfo *, void *context);
void hand_over(const struct record *, bool to_this_thread);
void restore_former(int signum, sw_handler ours);

// libuv.c
#define LIBUV_DOORBELL -2 // in `bell_fd`
void ring_libuv(void);

// relay.c, without the lock
void stay_awake_for_relay(void);

// handler.c. The last two are called without the lock.
enum outcome { DELIVERED, KEPT, UNWANTED };
bool queue_is_full(int signum);
void deliver(struct sw_siginfo *);
enum outcome route(struct sw_siginfo *, mask_word *);
EXPORT void sigwire2_handler(int signum, struct sw_siginfo *, void *context);
bool ring_bell(void);
void forward_to_runtime(struct sw_siginfo *, void *context);

// linux/other_threads.c
#if defined(__linux__)
EXPORT void sigwire2_mask_other_threads(set);
#else
#define sigwire2_mask_other_threads(signals)
#endif

// linux/realtime.c
#if defined(__linux__)
extern int realtime_fd;
void take_realtime(void);
#else
#define realtime_fd -1
#define take_realtime()
#endif
static inline set read_in_background(void) { return realtime_fd < 0 ? 0 : S.ordered; }
