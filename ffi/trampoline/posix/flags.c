// A flag is a word in a SharedArrayBuffer, in which the signal handler stores the signal's number.
// JavaScript polls it in loops that never reach a safe point, where handlers would run.
#include "state.h"

struct flag {
  struct flag *next;
  _Atomic int32_t *word;
  set signals;
};
static struct flag *flags;

void raise_flags(int signum) {
  for (struct flag *flag = flags; flag; flag = flag->next)
    if (flag->signals & BIT(signum)) *flag->word = signum;
}

EXPORT void *sigwire3_add_flag(_Atomic int32_t *word, set signals) {
  struct flag *flag = calloc(1, sizeof *flag);
  if (!flag) return NULL;
  set mask = enter();
  *flag = (struct flag){flags, word, signals};
  flags = flag;
  leave(mask);
  return flag;
}

// Removes a flag, or every flag if `target` is NULL. Afterwards the flag's word may be freed.
EXPORT void sigwire3_remove_flag(void *target) {
  set mask = enter();
  struct flag *removed = NULL;
  for (struct flag **link = &flags, *flag; (flag = *link);) {
    if (target && flag != target) {
      link = &flag->next;
      continue;
    }
    *link = flag->next;
    flag->next = removed;
    removed = flag;
  }
  leave(mask);
  for (struct flag *next; removed; removed = next) {
    next = removed->next;
    free(removed);
  }
}
