// A library for LD_PRELOAD. The variable FAULT names one way in which libc is to fail or to differ.
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static int is(const char *fault) {
  const char *wanted = getenv("FAULT");
  return wanted && !strcmp(wanted, fault);
}

static long fail(int error) {
  errno = error;
  return -1;
}

// The threads cannot be listed, as on macOS or without /proc.
DIR *opendir(const char *path) {
  if (is("threads") && !strcmp(path, "/proc/self/task")) return fail(ENOENT), NULL;
  return ((DIR * (*)(const char *)) dlsym(RTLD_NEXT, "opendir"))(path);
}

// There is no memory for the trampoline's pending signals, which it maps 1,024 at a time.
void *mmap(void *address, size_t size, int protection, int flags, int fd, off_t offset) {
  if (size == 1024 * 56 && is("memory")) return (void *)fail(ENOMEM);
  return (void *)syscall(SYS_mmap, address, size, protection, flags, fd, offset);
}

// The child has changed its user, and refuses SIGUSR2.
int kill(pid_t pid, int signum) {
  if (signum == SIGUSR2 && pid != getpid() && is("permission")) return fail(EPERM);
  return syscall(SYS_kill, pid, signum);
}

// As on macOS, exit(-1) is reported with all of its bits.
int waitid(idtype_t type, id_t id, siginfo_t *info, int flags) {
  int result = syscall(SYS_waitid, type, id, info, flags, NULL);
  if (result == 0 && info->si_code == CLD_EXITED && info->si_status == 255 && is("wide status"))
    info->si_status = -1;
  return result;
}
