// Runs a command to which the kernel refuses memfd_create, as some seccomp profiles do.
#include "filtered.h"

int main(int count, char **words) {
  (void)count;
  struct sock_filter rules[] = {
      LOAD(nr),
      REFUSE(SYS_memfd_create, EPERM),
      ALLOW,
  };
  return run_filtered(rules, sizeof rules / sizeof *rules, words + 1);
}
