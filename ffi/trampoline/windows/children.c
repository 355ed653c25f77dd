// Starts the children of `supervise`. Each child is in a job of its own, which Windows terminates when this process
// closes the job's only handle by terminating. The runtimes' jobs do that too, but cannot be told to spare a child.
#include "state.h"

KERNEL32 BOOL DuplicateHandle(HANDLE, HANDLE, HANDLE, HANDLE *, DWORD access, BOOL inherit, DWORD options);
KERNEL32 BOOL SetInformationJobObject(HANDLE, int kind, void *, DWORD size);

enum { CREATE_UNICODE_ENVIRONMENT = 0x400, DUPLICATE_SAME_ACCESS = 2 };
enum { DIE_ON_UNHANDLED_EXCEPTION = 0x400, BREAKAWAY_OK = 0x800, SILENT_BREAKAWAY_OK = 0x1000, KILL_ON_CLOSE = 0x2000 };

struct child {
  struct child *next;
  HANDLE job;
  DWORD limits;
};

static struct child *children;

// The caller must hold the lock.
static bool set_limits(const struct child *child, DWORD more) {
  enum { EXTENDED_LIMIT_INFORMATION = 9 };
  // This is JOBOBJECT_EXTENDED_LIMIT_INFORMATION. It is static, because clearing it would need memset.
  static struct {
    int64_t time_limits[2];
    DWORD flags;
    uint64_t other_limits[15];
  } information;
  information.flags = child->limits | more;
  return SetInformationJobObject(child->job, EXTENDED_LIMIT_INFORMATION, &information, sizeof information);
}

// Windows sends a close event to one process at a time, and waits for that process to terminate. If this process comes
// first, its children have to outlive it in order to receive the event. The console handler cannot report a failure.
void spare_children(void) {
  for (struct child *child = children; child; child = child->next) set_limits(child, 0);
}

// Makes a copy of a standard handle that a child can inherit. The copy is NULL if this process lacks the handle.
static bool share_handle(DWORD which, HANDLE *copy) {
  HANDLE self = GetCurrentProcess(), original = GetStdHandle(which);
  if (!original || original == INVALID_HANDLE_VALUE) return true;
  return DuplicateHandle(self, original, self, copy, 0, true, DUPLICATE_SAME_ACCESS) ||
         GetLastError() == ERROR_INVALID_HANDLE;
}

// The process starts suspended, so that it cannot start children of its own before it is in the job.
static DWORD start_in_job(HANDLE job, const uint16_t *path, uint16_t *line, void *environment, const uint16_t *folder,
                          HANDLE *process) {
  struct startup_info startup = {.size = sizeof startup, .flags = STARTF_USESTDHANDLES};
  struct process_info started;
  bool is_created = share_handle(STD_INPUT_HANDLE, &startup.input) &&
                    share_handle(STD_OUTPUT_HANDLE, &startup.output) &&
                    share_handle(STD_ERROR_HANDLE, &startup.error) &&
                    CreateProcessW(path, line, NULL, NULL, true, CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT,
                                   environment, folder, &startup, &started);
  DWORD error = is_created ? 0 : GetLastError();
  if (startup.input) CloseHandle(startup.input);
  if (startup.output) CloseHandle(startup.output);
  if (startup.error) CloseHandle(startup.error);
  if (!is_created) return error;
  if (AssignProcessToJobObject(job, started.process) && ResumeThread(started.thread) != (DWORD)-1) {
    *process = started.process;
  } else {
    error = GetLastError();
    TerminateProcess(started.process, 1);
    CloseHandle(started.process);
  }
  CloseHandle(started.thread);
  return error;
}

// Starts a program with this process's standard handles. `environment` and `folder` may be NULL. With
// `includes_descendants`, the processes that the child starts are terminated along with it. Returns 0 or a Windows
// error code. On success, `result` receives the child, a handle for its process, which the caller has to close, and
// the handle of its job.
DWORD sigwire_start_child(const uint16_t *path, uint16_t *line, void *environment, const uint16_t *folder,
                          int includes_descendants, void *result[3]) {
  struct child *child = HeapAlloc(GetProcessHeap(), 0, sizeof *child);
  if (!child) return ERROR_NOT_ENOUGH_MEMORY;
  child->limits = DIE_ON_UNHANDLED_EXCEPTION | BREAKAWAY_OK | (includes_descendants ? 0 : SILENT_BREAKAWAY_OK);
  child->job = CreateJobObjectW(NULL, NULL);
  DWORD error = child->job ? 0 : GetLastError();
  lock();
  if (!error && !set_limits(child, KILL_ON_CLOSE)) error = GetLastError();
  child->next = children;
  children = child;
  unlock();
  if (!error) error = start_in_job(child->job, path, line, environment, folder, &result[1]);
  if (error) sigwire_forget_child(child);
  else result[0] = child, result[2] = child->job;
  return error;
}

// Returns 0 or a Windows error code.
DWORD sigwire_kill_child(struct child *child) { return TerminateJobObject(child->job, 1) ? 0 : GetLastError(); }

// Call this once the child has terminated. The processes that it has left behind keep running.
void sigwire_forget_child(struct child *child) {
  lock();
  struct child **link = &children;
  while (*link != child) link = &(*link)->next;
  *link = child->next;
  // If the limit cannot be lifted, the handle stays open, because closing it would terminate those processes.
  if (child->job && set_limits(child, 0)) CloseHandle(child->job);
  unlock();
  HeapFree(GetProcessHeap(), 0, child);
}
