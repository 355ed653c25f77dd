// Declares the part of libc that only processes.c uses. The tests compare these numbers with the
// system's headers.
#pragma once
#include "../state.h"

enum { SW_SIGKILL = 9, SW_F_SETFD = 2 };
#if defined(__linux__)
enum { SW_PR_SET_PDEATHSIG = 1, SW_PR_SET_NAME = 15 };
#if defined(__x86_64__)
enum { SW_SYS_clone = 56 };
#else
enum { SW_SYS_clone = 220 };
#endif
#else
enum { SW_SIGCHLD = 20 };
#endif

#ifndef SIGWIRE_SYSTEM_HEADERS
int chdir(const char *);
int execvp(const char *, char *const *);
int getdtablesize(void);
int getppid(void);
int pthread_detach(uintptr_t);
int sigpending(struct sw_sigset *);
#if defined(__linux__)
int prctl(int, ...);
extern char **environ;
#else
int fork(void);
int sigwait(const struct sw_sigset *, int *);
char ***_NSGetEnviron(void);
#define environ (*_NSGetEnviron())
#endif
#endif
