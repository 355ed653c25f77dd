// Preloaded, it shows how many of the executable's imports point into the trampoline. With
// SEAL_IMPORTS set it also refuses the trampoline's mprotect, as a hardened system may.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

static int refusals;

int mprotect(void *address, size_t size, int protection) {
  Dl_info caller;
  // The trampoline is loaded through /proc/self, and no other library is.
  if (!getenv("SEAL_IMPORTS") || !dladdr(__builtin_return_address(0), &caller) ||
      __builtin_strncmp(caller.dli_fname, "/proc/self/", 11) != 0)
    return (int)syscall(SYS_mprotect, address, size, protection);
  refusals++;
  errno = EACCES;
  return -1;
}

int refused(void) { return refusals; }

// The executable comes first. The trampoline's code lies between its start and its data.
static int count_in_first(struct dl_phdr_info *object, size_t size, void *count) {
  (void)size;
  Dl_info trampoline;
  void *state = dlsym(RTLD_DEFAULT, "sigwire3_state");
  if (!dladdr(state, &trampoline)) abort();
  for (const ElfW(Phdr) *it = object->dlpi_phdr; it < object->dlpi_phdr + object->dlpi_phnum; it++) {
    if (it->p_type != PT_LOAD || !(it->p_flags & PF_W)) continue;
    void **words = (void **)(object->dlpi_addr + it->p_vaddr);
    for (size_t i = 0; i < it->p_filesz / sizeof *words; i++)
      *(int *)count += words[i] > trampoline.dli_fbase && words[i] < state;
  }
  return 1;
}

int redirected(void) {
  int count = 0;
  dl_iterate_phdr(count_in_first, &count);
  return count;
}
