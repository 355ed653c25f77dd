// A thread that reads the doorbell and calls a Deno.UnsafeCallback, which a signal handler must not
// do. Deno posts the call to the event loop, and lets the thread sleep until JavaScript has run it.
#include "state.h"

// Never freed: the thread and JavaScript let go of it in either order.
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
  // It fails if there are more than fit.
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
  // The state follows the thread's name, which is in brackets and may contain some.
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
    // The flag first: sigwire2_pause_relay either sees it, or has taken the callback away.
    relay->is_calling = true;
    void (*callback)(void) = relay->callback;
    if (callback) callback();
    relay->is_calling = false;
  }
  close(relay->fd);
  return NULL;
}

// For the signal handler, after it has rung the doorbell. If the event loop went back to sleep now,
// the relay would have to wake it a moment later, which takes longer than waiting here.
void stay_awake_for_relay(void) {
  enum { LONGEST_WAIT_NS = 20000 };
  struct relay *relay = latest;
  if (!relay || !relay->callback || relay->loop_thread != pthread_self()) return;
  // Yielding a single CPU would be quicker only while no other process wants it, and far slower then.
  if (!relay->has_own_cpu) return;
  for (int64_t end = now_ns() + LONGEST_WAIT_NS; !relay->is_calling && now_ns() < end;) continue;
}

// Takes over the blocking end of a pipe, and ends when the other end is closed. Starts out paused.
// Returns NULL, with errno set, if it fails.
EXPORT struct relay *sigwire2_start_relay(int fd) {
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

EXPORT void sigwire2_resume_relay(struct relay *relay, void (*callback)(void)) {
  relay->callback = callback;
  // A paused relay drops the byte.
  if (S.rung && S.bell_fd >= 0) write(S.bell_fd, "", 1);
}

// Makes no more calls, and returns whether one still waits for the event loop. Deno frees the code
// behind the callback's address when the program ends. A thread that is on its way in would crash
// then, but one that has gone to sleep is past that code, so this waits for the one or the other.
EXPORT int sigwire2_pause_relay(struct relay *relay) {
  enum { BLIND_WAIT_MS = 20, LONGEST_WAIT_MS = 2000 };
  relay->callback = NULL;
  for (int64_t start = now_ms(); relay->is_calling; sched_yield()) {
    enum activity activity = activity_of(relay->tid);
    if (activity == ASLEEP) break;
    if (now_ms() - start > (activity == UNKNOWN ? BLIND_WAIT_MS : LONGEST_WAIT_MS)) break;
  }
  return relay->is_calling;
}
