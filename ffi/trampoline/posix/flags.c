// Lets JavaScript add and remove the flags of common/flag_list.h.
#include "state.h"

EXPORT void *sigwire3_add_flag(_Atomic int32_t *word, set signals) {
  struct flag *flag = calloc(1, sizeof *flag);
  if (!flag) return NULL;
  set mask = enter();
  link_flag(flag, word, signals);
  leave(mask);
  return flag;
}

// Removes a flag, or every flag if `flag` is NULL. Afterwards the flag's word may be freed.
EXPORT void sigwire3_remove_flag(struct flag *flag) {
  set mask = enter();
  if (flag) unlink_flag(flag);
  else unlink_all_flags();
  leave(mask);
  free(flag);
}
