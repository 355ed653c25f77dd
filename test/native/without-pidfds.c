// Runs its arguments as under gVisor or an old kernel, where neither call that makes a pidfd exists.
// The runtimes then learn from SIGCHLD that a child has ended, as Deno does on macOS.
#include "filtered.h"

int main(int count, char **words) {
  (void)count;
  struct sock_filter rules[] = {
      LOAD(nr),
      REFUSE(SYS_pidfd_open, ENOSYS),
      REFUSE(SYS_clone3, ENOSYS),
      ALLOW,
  };
  return run_filtered(rules, sizeof rules / sizeof *rules, words + 1);
}
