// On Bun and Deno, makes new threads mask the real-time signals, and keeps that mask from being
// inherited by the programs that the process executes.
//
// Real-time signals only stay in order if a single thread takes them, because two threads that each
// took one cannot tell which came first. So every thread but the main one masks them, and must do
// so from its first instruction. Unlike Node, these two runtimes pass a thread's signal mask on to
// child processes, which must not inherit this part of it. libc has no callback for the start of a
// thread or of a child (pthread_atfork misses vfork and posix_spawn), so the runtime's own imports
// of those functions are pointed at wrappers. An import that cannot be changed is left as it is.
#include "../state.h"

struct segment {
  uint32_t type, flags;
  uint64_t offset, address, physical, file_size, size, align;
};
struct object {
  uintptr_t base;
  const char *name;
  const struct segment *segments;
  uint16_t count;
};
struct relocation {
  uint64_t offset;
  uint32_t type, symbol;
  int64_t addend;
};
struct symbol {
  uint32_t name;
  uint16_t info, section;
  uint64_t value, size;
};
struct spawn_options {
  uint64_t opaque[42];
};
typedef int spawner(int *, const char *, const void *, const struct spawn_options *, char *const *,
                    char *const *);

enum { PT_DYNAMIC = 2, PT_GNU_RELRO = 0x6474e552, SPAWN_SETSIGMASK = 8 };
enum { DT_PLTRELSZ = 2, DT_STRTAB = 5, DT_SYMTAB = 6, DT_RELA = 7, DT_RELASZ = 8, DT_JMPREL = 23 };
#if defined(__x86_64__)
enum { R_GLOB_DAT = 6, R_JUMP_SLOT = 7 };
#else
enum { R_GLOB_DAT = 1025, R_JUMP_SLOT = 1026 };
#endif

int dl_iterate_phdr(int (*)(struct object *, size_t, void *), void *);
int mprotect(uintptr_t, size_t, int);
int getpagesize(void);
int strcmp(const char *, const char *);
int setitimer(int, const void *, void *);
int execve(const char *, char *const *, char *const *);
int execvp(const char *, char *const *);
int posix_spawnattr_init(struct spawn_options *);
int posix_spawnattr_getflags(const struct spawn_options *, short *);
int posix_spawnattr_setflags(struct spawn_options *, short);
int posix_spawnattr_setsigmask(struct spawn_options *, const struct sw_sigset *);

// These functions are looked up with dlsym. This library is not linked against a particular libc,
// so a direct call would be bound to the oldest version of each symbol.
static spawner *libc_spawn, *libc_spawnp;

// Returns the signals that are masked only to keep them in order, and not at the program's request.
static set own_mask(void) { return S.ordered & ~S.masked; }

static int create_thread(uintptr_t *id, const void *options, void *(*run)(void *), void *argument) {
  set mask = change_mask(SW_SIG_BLOCK, S.ordered);
  int error = pthread_create(id, options, run, argument);
  change_mask(SW_SIG_SETMASK, mask);
  return error;
}

// `bun --watch` reloads by exec. Interval timers survive an exec and handlers do not, so a timer's
// next signal would terminate the process.
static void stop_timers(void) {
  static const int64_t never[4];
  const int signums[] = {SW_SIGALRM, SW_SIGVTALRM, SW_SIGPROF};
  for (int which = 0; S.stop_timers_on_exec && which < 3; which++) {
    struct sw_sigaction ignore = {.handler = (sw_handler)1}, action;
    setitimer(which, never, NULL);
    // Ignoring the signal for a moment discards it if it is still pending.
    sigaction(signums[which], &ignore, &action);
    sigaction(signums[which], &action, NULL);
  }
}

// Wraps syscall(). Stopping the timers at the exec would be too late, because Bun first resets
// every caught signal to its default action, with its own implementation of sigaction. Bun's last
// call into libc before that is close_range.
static long enter_kernel(long number, long a, long b, long c, long d, long e, long f) {
  if (number == SW_SYS_close_range) stop_timers();
  return syscall(number, a, b, c, d, e, f);
}

static set before_exec(void) {
  stop_timers();
  return change_mask(SW_SIG_UNBLOCK, own_mask());
}

static int exec_path(const char *path, char *const *arguments, char *const *environment) {
  set mask = before_exec();
  execve(path, arguments, environment);
  change_mask(SW_SIG_SETMASK, mask);
  return -1;
}

static int exec_search(const char *file, char *const *arguments) {
  set mask = before_exec();
  execvp(file, arguments);
  change_mask(SW_SIG_SETMASK, mask);
  return -1;
}

static struct spawn_options without_own_mask(const struct spawn_options *given) {
  struct spawn_options options;
  short flags;
  if (given) options = *given;
  else posix_spawnattr_init(&options);
  posix_spawnattr_getflags(&options, &flags);
  if (!(flags & SPAWN_SETSIGMASK)) {
    struct sw_sigset mask = {.word = change_mask(SW_SIG_BLOCK, 0) & ~own_mask()};
    posix_spawnattr_setsigmask(&options, &mask);
    posix_spawnattr_setflags(&options, flags | SPAWN_SETSIGMASK);
  }
  return options;
}

static int spawn_path(int *pid, const char *path, const void *actions,
                      const struct spawn_options *given, char *const *argv, char *const *envp) {
  struct spawn_options options = without_own_mask(given);
  return libc_spawn(pid, path, actions, &options, argv, envp);
}

static int spawn_search(int *pid, const char *file, const void *actions,
                        const struct spawn_options *given, char *const *argv, char *const *envp) {
  struct spawn_options options = without_own_mask(given);
  return libc_spawnp(pid, file, actions, &options, argv, envp);
}

static uintptr_t wrapper_for(const char *name, const struct symbol *symbol) {
  if (!strcmp(name, "pthread_create")) return (uintptr_t)create_thread;
  if (!strcmp(name, "execve")) return (uintptr_t)exec_path;
  if (!strcmp(name, "execvp")) return (uintptr_t)exec_search;
  if (!strcmp(name, "syscall") && S.stop_timers_on_exec) return (uintptr_t)enter_kernel;
  // If the imported symbol has an address in the executable, dlsym has returned that address, so
  // the wrapper would end up calling itself.
  if (symbol->value) return 0;
  if (!strcmp(name, "posix_spawn")) return (uintptr_t)spawn_path;
  if (!strcmp(name, "posix_spawnp")) return (uintptr_t)spawn_search;
  return 0;
}

static void overwrite(uintptr_t slot, uintptr_t value, uintptr_t sealed_from, uintptr_t sealed_to) {
  uintptr_t size = (uintptr_t)getpagesize(), page = slot & -size;
  bool sealed = page >= (sealed_from & -size) && page < (sealed_to & -size);
  // mprotect is called even if the ELF file says that the page is writable, because the system may
  // have sealed the page since it was loaded.
  if (mprotect(page, size, SW_PROT_READ | SW_PROT_WRITE) != 0) return;
  *(_Atomic uintptr_t *)slot = value;
  if (sealed) mprotect(page, size, SW_PROT_READ);
}

// dl_iterate_phdr reports the executable first, and returning 1 ends the iteration there.
static int wrap_executable(struct object *object, size_t size, void *unused) {
  (void)size, (void)unused;
  uintptr_t base = object->base, sealed_from = 0, sealed_to = 0, tags[DT_JMPREL + 1] = {0};
  for (const struct segment *it = object->segments; it < object->segments + object->count; it++) {
    if (it->type == PT_GNU_RELRO) sealed_to = (sealed_from = base + it->address) + it->size;
    if (it->type != PT_DYNAMIC) continue;
    for (const uint64_t *tag = (const uint64_t *)(base + it->address); tag[0]; tag += 2)
      if (tag[0] <= DT_JMPREL) tags[tag[0]] = tag[1];
  }
  // glibc relocates the addresses in the dynamic section, and musl does not.
  uintptr_t bias = tags[DT_STRTAB] < base ? base : 0;
  const int tables[2][2] = {{DT_RELA, DT_RELASZ}, {DT_JMPREL, DT_PLTRELSZ}};
  for (int table = 0; table < 2; table++) {
    const struct relocation *it = (const struct relocation *)(bias + tags[tables[table][0]]);
    for (size_t left = tags[tables[table][1]] / sizeof *it; left; left--, it++) {
      if (it->type != R_GLOB_DAT && it->type != R_JUMP_SLOT) continue;
      const struct symbol *symbol = (const struct symbol *)(bias + tags[DT_SYMTAB]) + it->symbol;
      if (symbol->section) continue;
      uintptr_t wrapper =
          wrapper_for((const char *)(bias + tags[DT_STRTAB]) + symbol->name, symbol);
      if (wrapper) overwrite(base + it->offset, wrapper, sealed_from, sealed_to);
    }
  }
  return 1;
}

EXPORT void sigwire3_wrap_imports(void) {
  static int done_for = -1;
  if (done_for == S.stop_timers_on_exec) return;
  done_for = S.stop_timers_on_exec;
  libc_spawn = (spawner *)dlsym(NULL, "posix_spawn");
  libc_spawnp = (spawner *)dlsym(NULL, "posix_spawnp");
  dl_iterate_phdr(wrap_executable, NULL);
}
