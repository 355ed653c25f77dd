// Keeps the list of flags, which flag_list.h describes.
#include "flag_list.h"

static struct flag *flags;

void link_flag(struct flag *flag, _Atomic int32_t *word, uint64_t signals) {
  *flag = (struct flag){flags, &flags, word, signals};
  if (flags) flags->link = &flag->next;
  flags = flag;
}

// Afterwards the flag's word may be freed. Unlinking a flag again does nothing.
void unlink_flag(struct flag *flag) {
  if (!flag->link) return;
  *flag->link = flag->next;
  if (flag->next) flag->next->link = flag->link;
  flag->link = 0;
}

// The flags are not freed, because an earlier program may still remove them.
void unlink_all_flags(void) {
  while (flags) unlink_flag(flags);
}

void raise_flags(int signum) {
  for (struct flag *flag = flags; flag; flag = flag->next)
    if (flag->signals >> (signum - 1) & 1) *flag->word = signum;
}
