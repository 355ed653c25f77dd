// What supervise, reapOrphans and onParentDeath cannot do in JavaScript: run in a forked process,
// sleep on a thread, and be called by libuv. A forked process has lost the other threads, with the
// locks that they held, so it only makes system calls.
#include "processes.h"

// Returns the new process's id or minus an errno; and there 0, with every signal blocked.
static int fork_blocked(void) {
  set mask = change_mask(SW_SIG_SETMASK, EVERY_SIGNAL);
#if defined(__linux__)
  // fork() would run the handlers that the runtime's libraries have registered.
  int pid = (int)syscall(SW_SYS_clone, (long)SW_SIGCHLD, 0L, 0L, 0L, 0L);
#else
  int pid = fork();
#endif
  if (pid < 0) pid = -*errno_location();
  if (pid != 0) change_mask(SW_SIG_SETMASK, mask);
  return pid;
}

// Waits for a byte on a non-blocking socket. Returns -1 once the other end is closed.
static int next_byte(int socket) {
  struct sw_pollfd readable = {socket, SW_POLLIN, 0};
  while (poll(&readable, 1, -1) < 1) continue;
  unsigned char byte;
  return read(socket, &byte, 1) == 1 ? byte : -1;
}

// Forks a process that runs `argv` once a byte comes from `gate[0]`. If it cannot, it answers with
// the errno, negated if `cwd` is to blame. `cwd` and `envp` may be null.
EXPORT int sigwire2_fork_command(char **argv, char **envp, const char *cwd, set ignored,
                                 const int *gate) {
  int pid = fork_blocked();
  if (pid != 0) return pid;
#if defined(__linux__)
  prctl(SW_PR_SET_PDEATHSIG, (long)SW_SIGKILL);
#endif
  close(gate[0]);
  if (next_byte(gate[1]) < 0) _exit(127);
  for (int signum = 1; signum < SIGNAL_SLOTS; signum++) {
    struct sw_sigaction action = {.handler = ignored & BIT(signum) ? (sw_handler)1 : NULL};
#if defined(__linux__)
    // For SIGABRT, libc takes a lock that a thread in fork() may have held when we were cloned.
    uint64_t plain[4] = {(uintptr_t)action.handler};
    syscall(SW_SYS_rt_sigaction, signum, plain, NULL, sizeof(set));
#else
    sigaction(signum, &action, NULL);
#endif
  }
  // The runtimes make these non-blocking and close-on-exec, and other programs expect neither.
  for (int fd = 0; fd <= 2; fd++) {
    fcntl(fd, SW_F_SETFD, 0);
    fcntl(fd, SW_F_SETFL, fcntl(fd, SW_F_GETFL) & ~SW_O_NONBLOCK);
  }
  if (envp) environ = envp;
  int error;
  if (cwd && chdir(cwd) != 0) {
    error = -*errno_location();
  } else {
    change_mask(SW_SIG_SETMASK, 0);
    execvp(argv[0], argv);
    error = *errno_location();
  }
  write(gate[1], &error, sizeof error);
  _exit(127);
}

// Takes a pending signal. Returns its sender, which is 0 if the system names none.
static int take_pending(int signum) {
  struct sw_sigset only = {.word = (mask_word)BIT(signum)};
#if defined(__linux__)
  struct sw_siginfo info = {0};
  syscall(SW_SYS_rt_sigtimedwait, &only, &info, &(struct sw_timespec){0, 0}, sizeof(set));
  return info.record.pid;
#else
  sigwait(&only, &signum);
  return 0;
#endif
}

static void close_from(int first) {
#if defined(__linux__)
  if (syscall(SW_SYS_close_range, (long)first, 0xffffffffL, 0L) == 0) return;
#endif
  for (int fd = first, end = getdtablesize(); fd < end && fd < 65536; fd++) close(fd);
}

// Forks a process that stays in our group and lets every signal stay pending. To a signal's number
// on `socket` it answers with what is pending, and takes that signal and names its sender. When the
// other end is closed, which our death does, it kills `child`.
EXPORT int sigwire2_fork_witness(int socket, int child, char *command_line, size_t length) {
  int pid = fork_blocked();
  if (pid != 0) return pid;
  // With our name it would get what `pkill node` sends us, and that would pass for the group's.
  static const char name[] = "group-witness";
  for (size_t at = 0; at < length; at++)
    command_line[at] = at < sizeof name && at + 1 < length ? name[at] : 0;
#if defined(__linux__)
  prctl(SW_PR_SET_NAME, name);
#endif
  dup2(socket, 0);
  close_from(1);
  for (int signum; (signum = next_byte(0)) >= 0;) {
    struct sw_sigset pending;
    sigpending(&pending);
    uint64_t answer[2] = {pending.word, 0};
    if (signum && (pending.word & BIT(signum))) answer[1] = (uint64_t)take_pending(signum);
    write(0, answer, sizeof answer);
  }
  kill(child, SW_SIGKILL);
  _exit(0);
}

static void *await_parent(void *argument) {
  int fd = (int)(uintptr_t)argument, parent = (int)((uintptr_t)argument >> 32);
  struct sw_pollfd ended = {fd, SW_POLLIN, 0};
  while (getppid() == parent) poll(&ended, 1, -1);
  close(fd);
  kill(getpid(), SW_SIGCHLD);
  return NULL;
}

// Takes over `fd`, which turns readable when `parent` ends, and sends us SIGCHLD then. Returns 0 or
// an errno.
EXPORT int sigwire2_watch_parent(uint32_t fd, uint32_t parent) {
  uintptr_t thread;
  int error = start_thread(&thread, await_parent, (void *)((uintptr_t)parent << 32 | fd));
  if (!error) pthread_detach(thread);
  return error;
}

// A callback for uv_walk. `list` holds its capacity, the number of items seen, and the items.
EXPORT void sigwire2_collect(uintptr_t item, uintptr_t *list) {
  if (list[1] < list[0]) list[2 + list[1]] = item;
  list[1]++;
}
