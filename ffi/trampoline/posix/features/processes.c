// The parts of supervise, reapOrphans and onParentDeath that JavaScript cannot do: running in a
// forked process, sleeping on a thread, and being called by libuv.
#include "processes.h"

// Forks a process that executes `argv` once the parent writes a byte to the socket `gate[0]`. If
// that fails, the child answers with the errno, which is negated if the change to `cwd` failed.
// `cwd` and `envp` may be NULL. `passed` has pairs of a descriptor and the number that it gets in
// the child, and ends with -1.
EXPORT int sigwire3_fork_command(char **argv, char **envp, const char *cwd, set ignored,
                                 const int *gate, const int *passed) {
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
    // This avoids libc's sigaction. For SIGABRT it takes a lock, which a thread in fork() may have
    // held when this process was cloned.
    uint64_t plain[4] = {(uintptr_t)action.handler};
    syscall(SW_SYS_rt_sigaction, signum, plain, NULL, sizeof(set));
#else
    sigaction(signum, &action, NULL);
#endif
  }
  // The runtimes make the standard descriptors non-blocking and close-on-exec, and other programs
  // expect neither.
  for (int fd = 0; fd <= 2; fd++) {
    fcntl(fd, SW_F_SETFD, 0);
    fcntl(fd, SW_F_SETFL, fcntl(fd, SW_F_GETFL) & ~SW_O_NONBLOCK);
  }
  for (; passed[0] >= 0; passed += 2) {
    dup2(passed[0], passed[1]);
    fcntl(passed[1], SW_F_SETFD, 0);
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

// Accepts a pending signal. Returns the sender's process ID, or 0 if the system does not name one.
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

// Forks the witness process, which tells whether a signal was sent to the whole process group. The
// witness stays in the parent's group and blocks every signal. When it reads a signal's number from
// `socket`, it answers with the set of pending signals. If that signal is among them, it also
// accepts the signal and names the sender. Unless `child` is 0, the witness kills it when the other
// end of the socket is closed, which happens when the parent dies.
EXPORT int sigwire3_fork_witness(int socket, int child, char *command_line, size_t length) {
  int pid = fork_blocked();
  if (pid != 0) return pid;
  become_helper(WITNESS_NAME, socket, command_line, length);
  for (int signum; (signum = next_byte(0)) >= 0;) {
    struct sw_sigset pending;
    sigpending(&pending);
    uint64_t answer[2] = {pending.word, 0};
    if (signum && (pending.word & BIT(signum))) answer[1] = (uint64_t)take_pending(signum);
    write(0, answer, sizeof answer);
  }
  if (child) kill(child, SW_SIGKILL);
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

static void *await_exit(void *argument) {
  int fd = (int)(uintptr_t)argument, socket = (int)((uintptr_t)argument >> 32);
  struct sw_pollfd events[] = {{fd, SW_POLLIN, 0}, {socket, SW_POLLIN, 0}};
  while (poll(events, 2, -1) < 1) continue;
  // A forked process may still have a copy of the socket, so closing it would not be noticed.
  if (!events[1].revents) write(socket, "", 1);
  close(fd);
  close(socket);
  if (!events[1].revents) kill(getpid(), SW_SIGCHLD);
  return NULL;
}

static int start_watcher(void *(*run)(void *), uint32_t first, uint32_t second) {
  uintptr_t thread;
  int error = start_thread(&thread, run, (void *)((uintptr_t)second << 32 | first));
  if (!error) pthread_detach(thread);
  return error;
}

// Starts a thread that sends SIGCHLD to this process when `parent` exits. The thread takes
// ownership of `fd`, which becomes readable at that moment. Returns 0 or an errno.
EXPORT int sigwire3_watch_parent(uint32_t fd, uint32_t parent) {
  return start_watcher(await_parent, fd, parent);
}

// Does the same for any process, and also writes a byte to `socket`, which the thread owns too.
// Closing the other end of the socket ends the thread.
EXPORT int sigwire3_watch_exit(uint32_t fd, uint32_t socket) {
  return start_watcher(await_exit, fd, socket);
}

// A callback for uv_walk. `list` contains its capacity, the number of items seen, and the items.
EXPORT void sigwire3_collect(uintptr_t item, uintptr_t *list) {
  if (list[1] < list[0]) list[2 + list[1]] = item;
  list[1]++;
}
