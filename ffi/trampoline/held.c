// Signals that are pending here instead of in the kernel: blocked ones that a thread caught anyway,
// and real-time ones that found the queue full. As in the kernel, a standard signal is held once.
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

// mmap is a bare system call, where malloc could find its own lock taken.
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

void hold(const struct record *record) {
  int signum = record->signum;
  if (signum < FIRST_REALTIME && (held[signum].count || (unread_in_mirrors() & BIT(signum))))
    return;
  struct node *node = new_node();
  if (!node) return;
  node->record = *record;
  append(&held[signum], node);
  S.held |= BIT(signum);
  fill_mirrors();
}

// The caller has recalled the signal from its mirror.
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

// Takes the oldest of the lowest-numbered held signal in `signals`. Returns its number, or 0.
int sigwire1_take(set signals, struct record *record) {
  set mask = enter();
  int signum, taken = 0;
  recall_mirrors(S.held & signals);
  FOR_EACH(signum, S.held & signals) {
    if (!taken && take_held(signum, record)) taken = signum;
  }
  fill_mirrors();
  leave(mask);
  return taken;
}

set sigwire1_pending(void) {
  set mask = enter();
  set pending = unread_in_mirrors();
  int signum;
  FOR_EACH(signum, S.held) {
    if (held[signum].count) pending |= BIT(signum);
  }
  leave(mask);
  return pending;
}
