// The memory that the trampoline shares with JavaScript, and what its files offer each other.
// layout.ts mirrors the structs. Exported names carry the layout's version, because every copy of
// the package in a process uses the library that was loaded first.
#pragma once
#include "platform.h"

enum {
  // The queue is full for a signal once QUEUE_LIMIT records wait and QUEUE_SHARE of them are its
  // own, so a flood of one signal always leaves room for the others.
  QUEUE_LIMIT = 4096,
  QUEUE_SHARE = 32,
  RING_SIZE = 8192,
  ORDER_SLOTS = 128,
};
_Static_assert(QUEUE_LIMIT + QUEUE_SHARE * SIGNAL_SLOTS <= RING_SIZE, "the ring cannot overrun");

// Somebody else's handler.
struct action {
  _Atomic(sw_handler) handler;
  _Atomic uint64_t mask, flags;
};

// A change to another thread's mask.
struct order {
  uint64_t tid;
  set block, unblock, before;
  uint64_t done;
};

struct state {
  _Atomic uint32_t due;  // a safe point has work to do
  _Atomic uint32_t rung; // a byte is on its way to the event loop
  _Atomic uint32_t head, tail;
  _Atomic uint32_t backlog; // sigwire1_release has work to do
  _Atomic uint32_t pausers; // workers that wait for a handler to run
  _Atomic uint32_t epoch;   // counts the changes of `handled` and `blocked`
  _Atomic int32_t bell_fd, wakeup_fd, wakeup_errno;
  _Atomic int32_t kernel_keeps; // the event loop respects masks, so blocked signals stay pending
  _Atomic int32_t guard_stdout, disarm_on_exec;
  _Atomic int32_t doomed_by; // the signal that started the grace time
  _Atomic int32_t broke;     // `broke_by` is filled in
  _Atomic int32_t terminal_fd;

  _Atomic set handled;   // JavaScript wants a record
  _Atomic set blocked;   // to be kept pending, by the kernel or else here
  _Atomic set masked;    // the part of `blocked` that is in every thread's mask
  _Atomic set exclusive; // masked everywhere but on the main thread
  _Atomic set held;      // may be pending here
  _Atomic set mirrored;  // covered by an emulated signalfd
  _Atomic set restart;   // does not interrupt open, read and write
  _Atomic set chained;   // also goes to `chain`
  _Atomic set fatal;     // starts the grace time
  _Atomic set breaking;  // calls `breaker`

  _Atomic uint32_t arrived[SIGNAL_SLOTS], taken[SIGNAL_SLOTS], grace_ms[SIGNAL_SLOTS];
  _Atomic uint32_t turned_off; // the signals of the timers that the program has turned off
  struct action breaker, former[SIGNAL_SLOTS], chain[SIGNAL_SLOTS];
  struct record broke_by;
  uint64_t terminal_mode[16];
  struct order orders[ORDER_SLOTS];
  struct record ring[RING_SIZE];
};

// A thread that runs JavaScript. Before a blocking call it arms a tripwire: a word among the call's
// arguments, in `scratch`, and a value that makes the call return at once. The kernel reads the
// arguments on entry and on every restart, so a signal that lands just before the call is not lost.
struct thread {
  _Atomic uint32_t armed, tripped;
  _Atomic uint32_t interrupted; // by pthreadKill: bit 0 ends a sleep, bit 1 also I/O
  _Atomic uint32_t pausing, restarts;
  uint32_t wire_index, wire_value, scratch_size;
  _Atomic set awaited;
  uint32_t *scratch;
  uintptr_t id;
  long tid;
  struct thread *next;
};

extern EXPORT struct state sigwire1_state;
#define S sigwire1_state

// handler.c
EXPORT void sigwire1_handler(int, struct sw_siginfo *, void *);
EXPORT void sigwire1_release(void);
EXPORT void sigwire1_send_back(const struct record *);
bool requeue(const struct record *, bool to_this_thread);
void call_action(struct action *, int, struct sw_siginfo *, void *);

// lock.c. The lock guards everything but the atomics.
EXPORT void sigwire1_barrier(void);
set change_mask(int how, set);
void lock(void);
bool lock_in_handler(const struct record *, void *context);
void unlock(void);
set enter(void);
void leave(set);

// flags.c
EXPORT void *sigwire1_add_flag(_Atomic int32_t *, set);
EXPORT void sigwire1_remove_flag(void *);
void raise_flags(int);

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
EXPORT int sigwire1_take(set, struct record *);
EXPORT set sigwire1_pending(void);
void hold(const struct record *);
bool take_held(int, struct record *);
void append(struct list *, struct node *);
struct node *shift(struct list *);
void recycle(struct node *);

// mirror.c
EXPORT void sigwire1_mirror(int fd, const char *path, set);
set unread_in_mirrors(void);
void recall_mirrors(set);
void fill_mirrors(void);
unsigned long stalled_mirrors(struct sw_pollfd *);

// threads.c
EXPORT struct thread *sigwire1_thread(int is_main);
EXPORT uint32_t *sigwire1_scratch(struct thread *, uint32_t);
EXPORT int sigwire1_thread_kill(uintptr_t, int);
EXPORT void sigwire1_wake_pausers(void);
EXPORT void sigwire1_run_orders(int count, int timeout_ms);
bool on_main_thread(void);
void wake_for_handler(const struct record *);
void wake_waiters(int);

// death.c
EXPORT _Noreturn void sigwire1_die(int);
void check_fatal(int);
int grace_left_ms(void);
int64_t now_ms(void);
void set_default(int);

// keeper.c
EXPORT int sigwire1_start_keeper(int read_fd, int write_fd);
void wake_keeper(void);

// inherit.c
EXPORT void sigwire1_guard_inheritance(void);
