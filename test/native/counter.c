// A foreign handler that counts its calls, to serve as a signal's former action.
#include <signal.h>

static _Atomic int calls;

static void count(int signum) {
  (void)signum;
  calls++;
}

void count_signal(int signum) { signal(signum, count); }

int counted(void) { return calls; }
