// Starts its arguments as a child of a thread. A line on stdin ends that thread, but not the process.
#include <pthread.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>

static long thread_id;

static void *start(void *words) {
  thread_id = syscall(SYS_gettid);
  if (fork() == 0) _exit(execvp(*(char **)words, words));
  getchar();
  return NULL;
}

int main(int count, char **words) {
  pthread_t thread;
  pthread_create(&thread, NULL, start, words + 1);
  pthread_join(thread, NULL);
  // The join is over before the kernel has given the child to another thread.
  while (syscall(SYS_tgkill, getpid(), thread_id, 0) == 0) usleep(1000);
  dprintf(1, "thread ended\n");
  for (;;) pause();
}
