// What the processes that sigwire forks have in common. A forked process has none of the other
// threads, and the locks that they held stay locked, so it only makes system calls.
#include "processes.h"

// Forks. In the parent, returns the child's process ID or a negated errno. In the child, returns 0
// with every signal blocked.
int fork_blocked(void) {
  set mask = change_mask(SW_SIG_SETMASK, EVERY_SIGNAL);
#if defined(__linux__)
  // This avoids fork(), which would run the fork handlers of the runtime's libraries.
  int pid = (int)syscall(SW_SYS_clone, (long)SW_SIGCHLD, 0L, 0L, 0L, 0L);
#else
  int pid = fork();
#endif
  if (pid < 0) pid = -*errno_location();
  if (pid != 0) change_mask(SW_SIG_SETMASK, mask);
  return pid;
}

// Waits for a byte on a non-blocking socket and returns it, or -1 once the other end is closed.
int next_byte(int socket) {
  struct sw_pollfd readable = {socket, SW_POLLIN, 0};
  while (poll(&readable, 1, -1) < 1) continue;
  unsigned char byte;
  return read(socket, &byte, 1) == 1 ? byte : -1;
}

static void close_from(int first) {
#if defined(__linux__)
  if (syscall(SW_SYS_close_range, (long)first, 0xffffffffL, 0L) == 0) return;
#endif
  for (int fd = first, end = getdtablesize(); fd < end && fd < 65536; fd++) close(fd);
}

#if defined(__linux__)
// How much memory is kept on each side of an address that is in use. It is a multiple of every
// page size.
enum { MARGIN = 256 << 10 };

// Frees the pages from `start` to `end`, except around the addresses in `used`, which ends with 0.
static void discard(uintptr_t start, uintptr_t end, const uintptr_t *used) {
  if (start >= end) return;
  if (!*used) {
    madvise((void *)start, end - start, SW_MADV_DONTNEED);
    return;
  }
  uintptr_t low = *used / MARGIN * MARGIN - MARGIN, high = low + 3 * MARGIN;
  discard(start, end < low ? end : low, used + 1);
  discard(start > high ? start : high, end, used + 1);
}

// Frees this process's copy of the parent's heap, which is all memory that belongs to no file. Each
// page that the parent changed or freed would otherwise stay in memory a second time. What libc
// needs for system calls is kept: the stack, the thread's variables, and the zeroed variables of
// each library, which follow its file in memory.
static void discard_heap(void) {
  // A line of the list is "start-end permissions offset device inode path".
  enum { START, END, INODE = 5, FIELDS };
  char text[4096];
  uintptr_t used[] = {(uintptr_t)text, (uintptr_t)errno_location(), pthread_self(), 0};
  uintptr_t fields[FIELDS] = {0}, end_of_file = 0;
  int maps = open("/proc/self/maps", SW_O_READ_NONBLOCK_CLOEXEC), field = START;
  for (long length; (length = read(maps, text, sizeof text)) > 0;) {
    for (long at = 0; at < length; at++) {
      char letter = text[at];
      if (letter == '\n') {
        if (fields[INODE]) end_of_file = fields[END];
        else discard(fields[START] + (fields[START] == end_of_file ? MARGIN : 0), fields[END], used);
        fields[START] = fields[END] = fields[INODE] = 0;
        field = START;
      } else if (letter == (field == START ? '-' : ' ')) {
        field++;
      } else if (field < FIELDS) {
        fields[field] = fields[field] << 4 | (uintptr_t)(letter - (letter > '9' ? 'a' - 10 : '0'));
      }
    }
  }
  close(maps);
}
#endif

// Turns a forked process into a helper, which holds on to nothing of the parent's. `socket` becomes
// its only descriptor, number 0. The helper also changes its name, so that `pkill node` does not
// reach it.
void become_helper(const char *name, int socket, char *command_line, size_t length) {
  dup2(socket, 0);
  close_from(1);
  chdir("/");
#if defined(__linux__)
  discard_heap();
#endif
  const char *rest = name;
  for (size_t at = 0; at < length; at++) command_line[at] = *rest && at + 1 < length ? *rest++ : 0;
#if defined(__linux__)
  prctl(SW_PR_SET_NAME, name);
#endif
}
