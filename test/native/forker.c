// A process tree that is hard to kill. Its processes ignore SIGTERM, and give up after 30 seconds.
//
//   hop     On SIGTERM, the process keeps moving to a new pid and a new session, as fast as it can.
//   spray   The process keeps leaving daemons behind, each of which lives for a second.
//   thread  The first thread ends, so that the process looks like a zombie, and another goes on.
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static void *rest(void *unused) {
  sleep(30);
  return unused;
}

int main(int count, char **words) {
  time_t end = time(NULL) + 30;
  sigset_t term;
  int signum;
  sigemptyset(&term);
  sigaddset(&term, SIGTERM);
  sigprocmask(SIG_BLOCK, &term, NULL);
  dprintf(1, "%d\n", getpid());
  if (strcmp(words[1], "thread") == 0) {
    pthread_t thread;
    pthread_create(&thread, NULL, rest, NULL);
    syscall(SYS_exit, 0);
  }
  if (strcmp(words[1], "hop") == 0) {
    sigwait(&term, &signum);
    while (time(NULL) < end && fork() <= 0) setsid();
    return 0;
  }
  // The daemons only begin with the SIGTERM, since nothing ties one that was orphaned earlier to the tree.
  if (count < 3) sigwait(&term, &signum);
  while (time(NULL) < end) {
    if (fork() == 0) {
      setsid();
      if (fork() == 0) sleep(1);
      _exit(0);
    }
    wait(NULL);
    usleep(2000);
  }
}
