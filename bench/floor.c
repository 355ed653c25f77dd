// The receivers in C, which no runtime can be expected to beat.
//   floor loop          a handler, an eventfd and epoll
//   floor sigwaitinfo   a thread that does nothing but wait
//   floor flood COUNT   the same for SIGRTMIN, with one reply for each COUNT payloads
#define _GNU_SOURCE
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <unistd.h>

static int event_fd;

static void ring(int signum) {
  (void)signum;
  eventfd_write(event_fd, 1);
}

static void reply(void) {
  if (write(1, "!", 1) != 1) exit(1);
}

static void event_loop(void) {
  int poller = epoll_create1(0);
  struct epoll_event event = {.events = EPOLLIN};
  event_fd = eventfd(0, EFD_NONBLOCK);
  epoll_ctl(poller, EPOLL_CTL_ADD, event_fd, &event);
  signal(SIGUSR2, ring);
  fputs("ready\n", stderr);
  for (eventfd_t count;;)
    if (epoll_wait(poller, &event, 1, -1) == 1 && eventfd_read(event_fd, &count) == 0) reply();
}

static void wait_loop(int signum, int per_reply) {
  sigset_t set;
  siginfo_t info;
  sigemptyset(&set);
  sigaddset(&set, signum);
  sigprocmask(SIG_BLOCK, &set, NULL);
  fputs("ready\n", stderr);
  for (long count = 0;;)
    if (sigwaitinfo(&set, &info) > 0 && ++count % per_reply == 0) reply();
}

int main(int argc, char **argv) {
  if (argc == 2 && !strcmp(argv[1], "loop")) event_loop();
  if (argc == 2 && !strcmp(argv[1], "sigwaitinfo")) wait_loop(SIGUSR2, 1);
  if (argc == 3) wait_loop(SIGRTMIN, atoi(argv[2]));
  return 2;
}
