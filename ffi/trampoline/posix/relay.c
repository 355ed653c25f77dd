// The relay is a thread that wakes Deno's event loop. It reads the pipe that the signal handler
// writes to, and calls a Deno.UnsafeCallback, which a signal handler must not do. Deno posts the
// call to the event loop, and the relay sleeps until JavaScript has run the callback.
#include "state.h"

// A relay is never freed, because either its thread or JavaScript may be the last to use it.
struct relay {
  _Atomic(void (*)(void)) callback; // NULL while the relay is paused
  _Atomic bool is_calling;
  int fd;
  long tid;
  uintptr_t loop_thread; // the pthread_t that runs the event loop
  bool has_own_cpu;      // the two threads can run at the same time
};

static struct relay *_Atomic latest;

enum activity { UNKNOWN, AWAKE, ASLEEP };

#if defined(__linux__)
int snprintf(char *, size_t, const char *, ...);

int sched_getaffinity(int, size_t, void *);

static long own_tid(void) { return syscall(SW_SYS_gettid); }

static bool has_several_cpus(void) {
  uint64_t allowed[16] = {0};
  // The call fails if the system has more CPUs than fit in `allowed`.
  if (sched_getaffinity(0, sizeof allowed, allowed) != 0) return true;
  int count = 0;
  for (int word = 0; word < 16; word++) count += __builtin_popcountll(allowed[word]);
  return count > 1;
}

static enum activity activity_of(long tid) {
  char text[64];
  snprintf(text, sizeof text, "/proc/self/task/%ld/stat", tid);
  int fd = open(text, SW_O_READ_NONBLOCK_CLOEXEC);
  if (fd < 0) return UNKNOWN;
  long end = read(fd, text, sizeof text);
  close(fd);
  // The state follows the thread's name, which is in parentheses and may itself contain some.
  for (end -= 3; end > 0; end--)
    if (text[end] == ')') return text[end + 2] == 'S' ? ASLEEP : AWAKE;
  return UNKNOWN;
}
#else
uint32_t pthread_mach_thread_np(uintptr_t);
int thread_info(uint32_t port, uint32_t flavor, int *info, uint32_t *count);
enum { BASIC_INFO = 3, BASIC_INFO_COUNT = 10, RUN_STATE_INDEX = 6, STATE_WAITING = 3 };

static long own_tid(void) { return pthread_mach_thread_np(pthread_self()); }

static bool has_several_cpus(void) { return true; }

static enum activity activity_of(long tid) {
  int info[BASIC_INFO_COUNT];
  uint32_t count = BASIC_INFO_COUNT;
  if (thread_info((uint32_t)tid, BASIC_INFO, info, &count) != 0) return UNKNOWN;
  return info[RUN_STATE_INDEX] == STATE_WAITING ? ASLEEP : AWAKE;
}
#endif

static void *run(void *argument) {
  struct relay *relay = argument;
  relay->tid = own_tid();
  char bytes[64];
  for (long count; (count = read(relay->fd, bytes, sizeof bytes)) != 0;) {
    if (count < 0 && *errno_location() != SW_EINTR) return NULL;
    // `is_calling` is set before the callback is read. So sigwire3_pause_relay either sees the
    // flag, or has already removed the callback.
    relay->is_calling = true;
    void (*callback)(void) = relay->callback;
    if (callback) callback();
    relay->is_calling = false;
  }
  close(relay->fd);
  return NULL;
}

// The signal handler calls this after it has written to the relay's pipe. On the event loop's
// thread, it spins until the relay begins its call. If the event loop went back to sleep first, the
// relay would have to wake it a moment later, which takes longer than waiting here.
// docs/performance.md says how much this gains.
void stay_awake_for_relay(void) {
  enum { LONGEST_WAIT_NS = 20000 };
  struct relay *relay = latest;
  if (!relay || !relay->callback || relay->loop_thread != pthread_self()) return;
  // With a single CPU the handler does not wait. Yielding that CPU to the relay would be quicker
  // while no other process wants the CPU, but far slower when one does.
  if (!relay->has_own_cpu) return;
  for (int64_t end = now_ns() + LONGEST_WAIT_NS; !relay->is_calling && now_ns() < end;) continue;
}

// Starts a relay, which is paused at first. The relay takes ownership of `fd`, the blocking read
// end of a pipe, and its thread exits when the write end is closed. Returns NULL and sets errno on
// failure.
EXPORT struct relay *sigwire3_start_relay(int fd) {
  struct relay *relay = calloc(1, sizeof *relay);
  if (!relay) return NULL;
  relay->fd = fd;
  relay->loop_thread = pthread_self();
  relay->has_own_cpu = has_several_cpus();
  uintptr_t thread;
  int error = start_thread(&thread, run, relay);
  if (!error) {
    pthread_detach(thread);
    latest = relay;
    return relay;
  }
  free(relay);
  *errno_location() = error;
  return NULL;
}

EXPORT void sigwire3_resume_relay(struct relay *relay, void (*callback)(void)) {
  relay->callback = callback;
  // A paused relay discards what it reads, so a wake-up that is under way has to be repeated.
  if (S.is_waking && S.waker_fd >= 0) write(S.waker_fd, "", 1);
}

// Stops the relay from making more calls, and returns whether a call is still waiting for the event
// loop. Deno frees the code at the callback's address when the run of the program ends. The relay's
// thread would crash if it were entering the callback then, but once it sleeps it is past that
// code. So this waits until the thread has either left the callback or gone to sleep.
EXPORT int sigwire3_pause_relay(struct relay *relay) {
  enum { BLIND_WAIT_MS = 20, LONGEST_WAIT_MS = 2000 };
  relay->callback = NULL;
  for (int64_t start = now_ms(); relay->is_calling; sched_yield()) {
    enum activity activity = activity_of(relay->tid);
    if (activity == ASLEEP) break;
    if (now_ms() - start > (activity == UNKNOWN ? BLIND_WAIT_MS : LONGEST_WAIT_MS)) break;
  }
  return relay->is_calling;
}
