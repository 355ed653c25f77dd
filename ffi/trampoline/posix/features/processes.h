// Declares what the files for process trees share, and the part of libc that only they use. The
// tests compare these numbers with the system's headers.
#pragma once
#include "../state.h"

enum { SW_SIGKILL = 9, SW_F_SETFD = 2 };
#if defined(__linux__)
enum { SW_SIGSTOP = 19, SW_PR_SET_PDEATHSIG = 1, SW_PR_SET_NAME = 15, SW_MADV_DONTNEED = 4 };
enum { SW_SYS_pidfd_send_signal = 424, SW_SYS_pidfd_open = 434 };
#if defined(__x86_64__)
enum { SW_SYS_clone = 56, SW_SYS_getdents64 = 217 };
#else
enum { SW_SYS_clone = 220, SW_SYS_getdents64 = 61 };
#endif
#else
enum { SW_SIGSTOP = 17, SW_SIGCHLD = 20, SW_SSTOP = 4, SW_SZOMB = 5 };
enum { SW_PROC_PIDTBSDINFO = 3, SW_PROC_PIDT_SHORTBSDINFO = 13 };
struct sw_proc_bsdshortinfo {
  int32_t pbsi_pid, pbsi_ppid, pbsi_pgid, pbsi_status, unused[12];
};
struct sw_proc_bsdinfo {
  uint64_t unused[15], pbi_start_tvsec, pbi_start_tvusec;
};
#endif

#ifndef SIGWIRE_SYSTEM_HEADERS
int chdir(const char *);
int execvp(const char *, char *const *);
int getdtablesize(void);
int getppid(void);
int setsid(void);
int sigpending(struct sw_sigset *);
#if defined(__linux__)
int madvise(void *, size_t, int);
int prctl(int, ...);
extern char **environ;
#else
int fork(void);
int getsid(int);
int proc_listallpids(void *, int);
int proc_pidinfo(int, int, uint64_t, void *, int);
int sigwait(const struct sw_sigset *, int *);
char ***_NSGetEnviron(void);
#define environ (*_NSGetEnviron())
#endif
#endif

// forking.c
#define WITNESS_NAME "group-witness"
#define KEEPER_NAME "tree-keeper"
int fork_blocked(void);
int next_byte(int socket);
void become_helper(const char *name, int socket, char *command_line, size_t length);

// process_table.c. ffi/posix/processes/table.ts mirrors these declarations.
//
// An identity tells a process from the others that have had its pid. It consists of IDENTITY_TAG,
// the time at which the process started, and the pid in the lowest PID_BITS bits.
enum { PID_BITS = 22, PID_LIMIT = 1 << PID_BITS };
#define IDENTITY_TAG ((uint64_t)1 << 62)
enum { RUNNING, STOPPED, ENDED };
struct process {
  // `mark` is the identity of an ancestor whose tree has been marked, or 0.
  uint64_t identity, mark;
  int32_t parent, group, session, state, is_helper;
};
EXPORT int sigwire3_list_processes(int *pids, int capacity);
EXPORT int sigwire3_read_process(int pid, struct process *);
EXPORT int sigwire3_signal_process(uint64_t identity, int signum);
static inline int pid_of(uint64_t identity) { return (int)(identity % PID_LIMIT); }
