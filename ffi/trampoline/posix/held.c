// The lists of held signals. A signal is held if it is pending in the trampoline and not in the
// kernel.
#include "state.h"

enum { NODES_PER_CHUNK = 1024 };

struct list held[SIGNAL_SLOTS];
static struct node *spare;

void append(struct list *list, struct node *node) {
  node->next = NULL;
  if (list->count++) list->last->next = node;
  else list->first = node;
  list->last = node;
}

struct node *shift(struct list *list) {
  struct node *node = list->first;
  list->first = node->next;
  list->count--;
  return node;
}

void recycle(struct node *node) {
  node->next = spare;
  spare = node;
}

// This runs in the signal handler, where malloc could deadlock on its own lock, so it uses mmap.
static struct node *new_node(void) {
  if (!spare) {
    struct node *chunk = mmap(NULL, NODES_PER_CHUNK * sizeof *chunk, SW_PROT_READ | SW_PROT_WRITE,
                              SW_MAP_PRIVATE_ANON, -1, 0);
    if ((intptr_t)chunk == -1) return NULL;
    for (int i = 0; i < NODES_PER_CHUNK; i++) recycle(&chunk[i]);
  }
  struct node *node = spare;
  spare = node->next;
  return node;
}

// Returns false if there is no memory for the record.
bool add_held(const struct record *record) {
  struct node *node = new_node();
  if (!node) return false;
  node->record = *record;
  append(&held[record->signum], node);
  S.held |= BIT(record->signum);
  return true;
}

// Removes the oldest held record of `signum`, and returns whether there was one. The caller must
// first recall the signal from any emulated signalfd.
bool take_held(int signum, struct record *record) {
  bool found = held[signum].count > 0;
  if (found) {
    struct node *node = shift(&held[signum]);
    *record = node->record;
    recycle(node);
  }
  if (!held[signum].count) S.held &= ~BIT(signum);
  return found;
}
