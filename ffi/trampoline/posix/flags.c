// A flag is a word in a SharedArrayBuffer, in which the signal handler stores the signal's number.
// JavaScript polls it in loops that never reach a safe point, where handlers would run.
#include "state.h"

struct flag {
  struct flag *next, **link; // `link` is the pointer that points to this flag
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
  *flag = (struct flag){flags, &flags, word, signals};
  if (flags) flags->link = &flag->next;
  flags = flag;
  leave(mask);
  return flag;
}

// Removes and frees a flag. Afterwards the flag's word may be freed.
EXPORT void sigwire3_remove_flag(struct flag *flag) {
  set mask = enter();
  *flag->link = flag->next;
  if (flag->next) flag->next->link = flag->link;
  leave(mask);
  free(flag);
}

// Stops raising every flag. They are not freed, because JavaScript may still remove them.
EXPORT void sigwire3_drop_flags(void) {
  set mask = enter();
  for (struct flag *flag; (flag = flags);) {
    flags = flag->next;
    *flag = (struct flag){.link = &flag->next};
  }
  leave(mask);
}
