// A child that says which signals it gets, and echoes its input. Its arguments are the numbers of
// signals to leave alone, besides those that stop it. The input "exit" ends it with status 7.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// dprintf would allocate, which a handler must not do.
#define say(...)                                                                                   \
  do {                                                                                             \
    char text[512];                                                                                \
    write(1, text, snprintf(text, sizeof text, __VA_ARGS__));                                      \
  } while (0)

static void report(int signum, siginfo_t *info, void *context) {
  if (info->si_code == SI_QUEUE) say("got %d with %d\n", signum, info->si_value.sival_int);
  else say("got %d\n", signum);
}

int main(int count, char **words) {
  struct sigaction action = {.sa_sigaction = report, .sa_flags = SA_SIGINFO | SA_RESTART};
  sigfillset(&action.sa_mask);
  for (int signum = 1; signum <= 64; signum++) {
    int is_left = signum == SIGTSTP || signum == SIGTTIN || signum == SIGTTOU || signum == SIGPIPE;
    for (int at = 1; at < count; at++) is_left |= atoi(words[at]) == signum;
    if (!is_left) sigaction(signum, &action, NULL);
  }
  say("child %d of %d\n", getpid(), getppid());
  char line[256];
  for (long length; (length = read(0, line, sizeof line)) > 0;) {
    if (length >= 4 && memcmp(line, "exit", 4) == 0) return 7;
    say("read %.*s", (int)length, line);
  }
  for (;;) pause();
}
