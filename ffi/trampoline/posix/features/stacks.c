// Says on stderr what JavaScript is doing, without JavaScript's help. On Node, the report has the
// stack from v8.c. Elsewhere, it can only say whether the event loop turns.
//
// The stack goes to memory and a thread of its own writes it, so a full pipe never blocks the program.
#include "../../common/grace.h"

size_t strlen(const char *);

#define NO_STACK_LINE "sigwire: it is in native code or a blocking call, which gives no stack\n"

// How long the running JavaScript may take to reach a point where V8 can interrupt it.
enum { INTERRUPT_MS = 250 };

// The main thread fills in `stack` between the states WANTED and READY.
enum { UNUSED, WANTED, FILLING, READY };
struct dump {
  _Atomic int state;
  _Atomic bool is_idle; // the event loop has turned since the request
  char stack[16384];
};
static struct dump on_demand, at_death;

static _Atomic bool is_requested, is_reporting, stuck_is_reported;

EXPORT void sigwire3_note_idle(void) { on_demand.is_idle = true; }

static bool advance(struct dump *dump, int from, int to) {
  return __c11_atomic_compare_exchange_strong(&dump->state, &from, to, __ATOMIC_SEQ_CST,
                                              __ATOMIC_SEQ_CST);
}

// V8 keeps a request until JavaScript runs again, so this may be called long after the report.
static void on_interrupt(void *unused, void *argument) {
  (void)unused;
  struct dump *dump = argument;
  if (dump->is_idle || !advance(dump, WANTED, FILLING)) return;
  format_stack(dump->stack, sizeof dump->stack);
  dump->state = READY;
}

// Waits until the stack is there, the event loop turns or `ms` have passed. Returns whether the
// stack is there.
static bool await_stack(struct dump *dump, int ms) {
  int64_t end = now_ms() + ms;
  while (dump->state != READY && !dump->is_idle && ms_until(end)) poll(NULL, 0, 1);
  advance(dump, WANTED, UNUSED);
  while (dump->state == FILLING) poll(NULL, 0, 1);
  return advance(dump, READY, UNUSED) && dump->stack[0];
}

static void say(const char *text) { write_to_stderr(text, strlen(text)); }

// `line` says that the event loop does not turn. Without an isolate, that is known after `wait_ms`.
static void report(struct dump *dump, const char *line, int wait_ms) {
  dump->state = WANTED;
  bool has_asked = interrupt_javascript(on_interrupt, dump);
  bool has_stack = await_stack(dump, has_asked ? INTERRUPT_MS : wait_ms);
  bool is_idle = dump->is_idle && !has_stack;
  say(is_idle ? IDLE_LINE : line);
  if (has_asked && !is_idle) say(has_stack ? dump->stack : NO_STACK_LINE);
}

// The signal handler calls this for each handled signal.
void check_stack_request(int signum) {
  if (!(S.prints_stack & BIT(signum))) return;
  on_demand.is_idle = false;
  is_requested = true;
  wake_background_thread();
}

static void *report_on_demand(void *unused) {
  report(&on_demand, BUSY_LINE, IDLE_ANSWER_MS);
  is_reporting = false;
  wake_background_thread();
  return unused;
}

// The background thread calls this. The requests that come during a report are merged into one.
void serve_stack_request(void) {
  if (is_reporting || !is_requested) return;
  is_requested = false;
  is_reporting = true;
  uintptr_t thread;
  if (start_thread(&thread, report_on_demand, NULL) == 0) pthread_detach(thread);
  else is_reporting = false;
}

static void *report_at_death(void *unused) {
  report(&at_death, STUCK_LINE, 0);
  stuck_is_reported = true;
  return unused;
}

// Call this just before terminating a process whose JavaScript is stuck. It gives stderr `write_ms`
// to accept the report.
void report_stuck(int write_ms) {
  uintptr_t thread;
  if (start_thread(&thread, report_at_death, NULL) != 0) return;
  int64_t end = now_ms() + INTERRUPT_MS + write_ms;
  while (!stuck_is_reported && ms_until(end)) poll(NULL, 0, 1);
}
