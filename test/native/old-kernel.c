// Runs its arguments as on a kernel that has no pidfd_open, no close_range and no subreapers.
#include "filtered.h"

int main(int count, char **words) {
  (void)count;
  struct sock_filter rules[] = {
      LOAD(nr),
      REFUSE(SYS_pidfd_open, ENOSYS),
      REFUSE(SYS_close_range, ENOSYS),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_prctl, 1, 0),
      ALLOW,
      LOAD(args),
      REFUSE(PR_SET_CHILD_SUBREAPER, ENOSYS),
      ALLOW,
  };
  return run_filtered(rules, sizeof rules / sizeof *rules, words + 1);
}
