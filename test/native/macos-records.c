// Gives former.c, compiled as for macOS, records as that kernel fills them in. Exits with the number
// of the first line that is wrong.
#include "former.c"

struct state sigwire3_state;
uint64_t no_context[1];
static int sent_again;

bool requeue(const struct record *record, bool to_this_thread) { return ++sent_again; }

static bool is_dropped(int signum, int pid) {
  int before = sent_again;
  hand_over(&(struct record){.signum = signum, .pid = pid}, true);
  return sent_again == before;
}

#define CHECK(condition)                                                                           \
  if (!(condition)) return __LINE__

int main(void) {
  int self = getpid(), other = self + 1;
  CHECK(!is_dropped(SW_SIGPROF, self) && !is_dropped(SW_SIGALRM, 0));
  S.stopped_timers = BIT(SW_SIGALRM) | BIT(SW_SIGVTALRM) | BIT(SW_SIGPROF);
  CHECK(is_dropped(SW_SIGALRM, 0) && is_dropped(SW_SIGVTALRM, self) && is_dropped(SW_SIGPROF, self));
  CHECK(!is_dropped(SW_SIGALRM, self) && !is_dropped(SW_SIGPROF, other));
  CHECK(belongs_to_former(&(struct record){.signum = SW_SIGSEGV, .code = 2}));
  CHECK(!belongs_to_former(&(struct record){.signum = SW_SIGTRAP, .pid = other}));
  return 0;
}
