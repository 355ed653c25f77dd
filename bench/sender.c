// The benchmark's sender and clock. A receiver's replies come in on stdin, one byte each.
//   sender latency PID SIGNAL COUNT   prints COUNT round trips in nanoseconds
//   sender flood PID SIGNAL COUNT     queues COUNT payloads, prints the nanoseconds until one reply
#define _GNU_SOURCE
#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void fail(const char *what) {
  perror(what);
  exit(1);
}

static void await_reply(void) {
  char byte;
  if (read(0, &byte, 1) != 1) fail("no reply");
}

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  int pid = atoi(argv[2]), signum = atoi(argv[3]), count = atoi(argv[4]);
  if (pid <= 0) return 2;
  // A receiver that has lost a signal would otherwise hang the run.
  alarm(120);
  if (!strcmp(argv[1], "flood")) {
    long long start = now();
    for (int value = 0; value < count;) {
      if (sigqueue(pid, signum, (union sigval){.sival_int = value}) == 0) value++;
      else if (errno == EAGAIN) sched_yield();
      else fail("sigqueue");
    }
    await_reply();
    printf("%lld\n", now() - start);
    return 0;
  }
  for (int sample = 0; sample < count; sample++) {
    // Lets the receiver go back to sleep. The pause varies so as not to keep step with a busy loop.
    usleep(50 + (unsigned)rand() % 100);
    long long start = now();
    if (kill(pid, signum) != 0) fail("kill");
    await_reply();
    printf("%lld\n", now() - start);
  }
  return 0;
}
