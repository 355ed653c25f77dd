// Runs a command under a seccomp filter, which makes the kernel refuse some system calls.
#pragma once
#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
// The call fails with `error` if the loaded field equals `value`.
#define REFUSE(value, error)                                                                       \
  BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, 0, 1),                                                \
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | error)
#define ALLOW BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)

// Only returns on failure, with an exit code.
static int run_filtered(struct sock_filter *rules, unsigned short count, char **command) {
  struct sock_fprog filter = {count, rules};
  if (!command[0] || prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0)) return 126;
  if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter)) return 126;
  execvp(command[0], command);
  return 127;
}
