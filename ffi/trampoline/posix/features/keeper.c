// The keeper is the helper process that kills the tied trees once the program has ended. It finds
// their members by the rules that ffi/base/descendants.ts explains.
#include "processes.h"

// A process that may not be signalled can go on forking, so the search has to be limited.
enum { MAX_PASSES = 1000, MAX_LISTINGS = 100 };

struct search {
  // For each pid, the identity of a member, or else the last pass that has looked at the process.
  uint64_t known[PID_LIMIT];
  int pids[PID_LIMIT], count, owner;
  // The number of ties, followed by the identities of their roots.
  const uint64_t *ties;
};

static bool is_member(const struct search *search, int pid) {
  return pid > 0 && search->known[pid] >= IDENTITY_TAG;
}

static bool belongs(const struct search *search, const struct process *process) {
  if (is_member(search, process->parent) || is_member(search, process->session)) return true;
  if (process->mark && search->known[pid_of(process->mark)] == process->mark) return true;
  for (uint64_t at = 1; at <= search->ties[0]; at++) {
    if (search->ties[at] == process->identity || search->ties[at] == process->mark) return true;
#if !defined(__linux__)
    // There are no marks, so the session of a root that has ended counts too.
    int root = pid_of(search->ties[at]);
    if (process->session == root && kill(root, 0) != 0 && *errno_location() == SW_ESRCH) return true;
#endif
  }
  return false;
}

// After an exec, the owner's process runs another program.
static void signal_member(const struct search *search, int pid, int signum) {
  if (pid != search->owner) sigwire3_signal_process(search->known[pid], signum);
}

// Stops the members that have not been found yet, and returns whether there were any.
static bool stop_new_members(struct search *search, uint64_t pass) {
  bool has_found = false, is_in_doubt = true;
  for (int listing = 0; is_in_doubt && listing < MAX_LISTINGS; listing++) {
    is_in_doubt = false;
    search->count = sigwire3_list_processes(search->pids, PID_LIMIT);
    for (int at = 0; at < search->count; at++) {
      int pid = search->pids[at];
      if (search->known[pid] >= pass || pid == getpid()) continue;
      search->known[pid] = pass;
      struct process process;
      bool is_there = sigwire3_read_process(pid, &process) == 0;
      if (!is_there || process.state == ENDED) is_in_doubt = true;
      // The keeper of a member has to live, so that it can kill that member's tied trees.
      if (!is_there || process.is_helper || !belongs(search, &process)) continue;
      search->known[pid] = process.identity;
      // Only SIGKILL aborts a fork that is under way. A marked process's children are found anyway.
      signal_member(search, pid, pass > 1 && process.mark ? SW_SIGKILL : SW_SIGSTOP);
      has_found = true;
    }
  }
  return has_found;
}

static void kill_members(const struct search *search) {
  for (int at = 0; at < search->count; at++) {
    if (is_member(search, search->pids[at])) signal_member(search, search->pids[at], SW_SIGKILL);
  }
}

// Members are only killed when a pass has found no new ones, since their death orphans their
// children. One more pass then finds the child of a fork that was under way.
static void kill_trees(struct search *search) {
  for (uint64_t pass = 1, quiet_passes = 0; quiet_passes < 2; pass++) {
    if (stop_new_members(search, pass) && pass < MAX_PASSES) {
      quiet_passes = 0;
    } else {
      kill_members(search);
      quiet_passes++;
    }
    poll(NULL, 0, 1);
  }
}

// Forks the keeper, which writes a byte to `socket` when it is ready, and acts when the other end
// is closed. `ties` is in shared memory. The keeper has a session of its own, so that it outlives a
// SIGKILL to the program's process group.
EXPORT int sigwire3_fork_keeper(int socket, const uint64_t *ties, char *command_line, size_t length) {
  int owner = getpid(), pid = fork_blocked();
  if (pid != 0) return pid;
  setsid();
  become_helper(KEEPER_NAME, socket, command_line, length);
  // Only the few pages that are used take up memory.
  struct search *search =
      mmap(NULL, sizeof *search, SW_PROT_READ | SW_PROT_WRITE, SW_MAP_PRIVATE_ANON, -1, 0);
  if (search == (void *)-1) _exit(1);
  write(0, "", 1);
  next_byte(0);
  search->owner = owner;
  search->ties = ties;
  kill_trees(search);
  _exit(0);
}
