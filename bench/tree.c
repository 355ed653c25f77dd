// Makes a tree of sleeping processes, in which each has up to ten children: tree <size> [forking].
// It prints a line when all of them exist. With `forking`, the root then adds a child every 10 ms.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { FAN_OUT = 10, FORK_INTERVAL_US = 10000, MOST_ADDED = 10000, LIFETIME_S = 300 };

static void rest(void) {
  sleep(LIFETIME_S);
  _exit(0);
}

int main(int count, char **words) {
  int size = atoi(words[1]), self = 0, building[2];
  if (pipe(building) != 0) return 1;
  // Process n has the children 10n + 1 to 10n + 10.
  for (int child = 1; child < size && child <= (self + 1) * FAN_OUT; child++) {
    int pid = fork();
    if (pid < 0) return 1;
    if (pid > 0) continue;
    self = child;
    child = self * FAN_OUT;
  }
  close(building[1]);
  if (self != 0) rest();
  char byte;
  if (read(building[0], &byte, 1) != 0) return 1;
  dprintf(1, "ready\n");
  for (int added = 0; count > 2 && added < MOST_ADDED; added++) {
    if (fork() == 0) rest();
    usleep(FORK_INTERVAL_US);
  }
  rest();
}
