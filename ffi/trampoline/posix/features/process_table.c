// Lists, describes and signals other processes. This is in C because the keeper (keeper.c) needs it
// after the program has died. JavaScript uses the same functions.
#include "processes.h"

static uint64_t identity_of(int pid, uint64_t start_time) {
  return IDENTITY_TAG | (start_time << PID_BITS) % IDENTITY_TAG | (uint64_t)pid;
}

#if defined(__linux__)
static uint64_t parse_number(const char *text) {
  uint64_t number = 0;
  while (*text >= '0' && *text <= '9') number = number * 10 + (uint64_t)(*text++ - '0');
  return number;
}

// Stores up to `capacity` pids. Returns how many processes there are, or a negated errno.
int sigwire3_list_processes(int *pids, int capacity) {
  enum { DIRENT_LENGTH_OFFSET = 16 };
  int folder = open("/proc", SW_O_READ_NONBLOCK_CLOEXEC), count = 0;
  if (folder < 0) return -*errno_location();
  _Alignas(8) char entries[8192];
  long length;
  while ((length = syscall(SW_SYS_getdents64, (long)folder, entries, sizeof entries)) > 0) {
    for (long at = 0; at < length; at += *(uint16_t *)(entries + at + DIRENT_LENGTH_OFFSET)) {
      int pid = (int)parse_number(entries + at + DIRENT_NAME_OFFSET);
      if (pid && count++ < capacity) pids[count - 1] = pid;
    }
  }
  if (length < 0) count = -*errno_location();
  close(folder);
  return count;
}

// Reads /proc/PID/stat. Returns its length, or a negated errno.
static long read_stat(int pid, char *text, size_t size) {
  char path[24] = "/proc/", *end = path + 6;
  for (int rest = pid; rest; rest /= 10) end++;
  for (int rest = pid, at = -1; rest; rest /= 10) end[at--] = (char)('0' + rest % 10);
  for (const char *rest = "/stat"; *rest;) *end++ = *rest++;
  int fd = open(path, SW_O_READ_NONBLOCK_CLOEXEC);
  long length = fd < 0 ? -1 : read(fd, text, size);
  if (length < 0) length = -*errno_location();
  if (fd >= 0) close(fd);
  return length;
}

static bool is_named(const char *name, const char *end, const char *wanted) {
  while (name < end && *wanted && *name == *wanted) name++, wanted++;
  return name == end && !*wanted;
}

// Returns 0 or an errno.
int sigwire3_read_process(int pid, struct process *process) {
  // These are the numbers that proc(5) gives the fields.
  enum { STATE = 3, PPID, PGRP, SESSION, NUM_THREADS = 20, STARTTIME = 22, RSSLIM = 25 };
  char text[1024];
  long length = read_stat(pid, text, sizeof text - 1);
  if (length <= 0) return length ? (int)-length : SW_ESRCH;
  text[length] = 0;
  // The name is in parentheses, and may contain any character.
  const char *name = text, *name_end = text + length;
  while (*name && *name++ != '(') continue;
  while (name_end > name && *name_end != ')') name_end--;
  uint64_t fields[RSSLIM + 1] = {0};
  int field = STATE;
  for (const char *at = name_end; *at && field <= RSSLIM; at++) {
    if (*at == ' ') fields[field++] = parse_number(at + 1);
  }
  char state = name_end[2];
  // The first thread shows as a zombie if it has ended before the others.
  bool has_ended = (state == 'Z' || state == 'X') && fields[NUM_THREADS] <= 1;
  *process = (struct process){
      .identity = identity_of(pid, fields[STARTTIME]),
      .mark = fields[RSSLIM] / IDENTITY_TAG == 1 ? fields[RSSLIM] : 0,
      .parent = (int32_t)fields[PPID],
      .group = (int32_t)fields[PGRP],
      .session = (int32_t)fields[SESSION],
      .state = has_ended ? ENDED : state == 'T' || state == 't' ? STOPPED : RUNNING,
      .is_helper = is_named(name, name_end, WITNESS_NAME) || is_named(name, name_end, KEEPER_NAME),
  };
  return 0;
}
#else
int sigwire3_list_processes(int *pids, int capacity) {
  int count = proc_listallpids(pids, capacity * (int)sizeof *pids);
  if (count <= 0) return -*errno_location();
  // A full list may be incomplete.
  return count < capacity ? count : capacity + 1;
}

int sigwire3_read_process(int pid, struct process *process) {
  struct sw_proc_bsdshortinfo brief;
  if (proc_pidinfo(pid, SW_PROC_PIDT_SHORTBSDINFO, 0, &brief, sizeof brief) <= 0) return SW_ESRCH;
  // The start time of another user's process cannot be read, and stays 0.
  struct sw_proc_bsdinfo full = {0};
  proc_pidinfo(pid, SW_PROC_PIDTBSDINFO, 0, &full, sizeof full);
  int status = brief.pbsi_status;
  *process = (struct process){
      .identity = identity_of(pid, full.pbi_start_tvsec * 100 + full.pbi_start_tvusec / 10000),
      .parent = brief.pbsi_ppid,
      .group = brief.pbsi_pgid,
      .session = getsid(pid),
      .state = status == SW_SZOMB ? ENDED : status == SW_SSTOP ? STOPPED : RUNNING,
  };
  return 0;
}
#endif

// Sends the signal unless the pid has gone to another process. Returns 0 or an errno.
int sigwire3_signal_process(uint64_t identity, int signum) {
  int pid = pid_of(identity);
  struct process now;
#if defined(__linux__)
  // A pidfd that is opened before the check still refers to the checked process after it.
  int pidfd = (int)syscall(SW_SYS_pidfd_open, (long)pid, 0L);
  if (pidfd >= 0) {
    bool is_sent = sigwire3_read_process(pid, &now) == 0 && now.identity == identity &&
                   syscall(SW_SYS_pidfd_send_signal, (long)pidfd, (long)signum, NULL, 0L) == 0;
    close(pidfd);
    // Otherwise the pidfd may have taken the last descriptor, or a sandbox may refuse its use.
    if (is_sent) return 0;
  }
#endif
  int error = sigwire3_read_process(pid, &now);
  if (error) return error;
  if (now.identity != identity) return SW_ESRCH;
  return kill(pid, signum) == 0 ? 0 : *errno_location();
}
