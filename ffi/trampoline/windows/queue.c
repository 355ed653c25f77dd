// Tells JavaScript of a signal: records it, raises the flags, and wakes whoever sleeps.
#include "state.h"

KERNEL32 HANDLE GetProcessHeap(void);
KERNEL32 void *HeapAlloc(HANDLE, DWORD, size_t);
KERNEL32 BOOL HeapFree(HANDLE, DWORD, void *);

// A word in a SharedArrayBuffer, for loops that never reach a safe point.
struct flag {
  struct flag *next;
  _Atomic int32_t *word;
  set signals;
};

static struct flag *flags;
static HANDLE doorbell;
static bool doorbell_is_pipe;
static int wakeup_socket = -1;
static uint32_t handler_rounds;

// JavaScript clears `rung` before it looks at the ring, so a record that is added after that look rings again.
// At most one byte is ever under way, so the write cannot block.
static void ring(void) {
  S.due = 1;
  announce_change();
  if (!doorbell || __c11_atomic_exchange(&S.rung, 1, __ATOMIC_SEQ_CST)) return;
  DWORD written;
  if (doorbell_is_pipe) WriteFile(doorbell, "", 1, &written, NULL);
  else SetEvent(doorbell);
}

static bool is_full_for(uint32_t signum) {
  uint32_t tail = S.tail, own = 0;
  if (S.head - tail < QUEUE_LIMIT) return false;
  for (uint32_t position = tail; position != S.head; position++)
    own += (S.ring[position % RING_SIZE] & SIGNUM_MASK) == signum;
  return own >= QUEUE_SHARE;
}

// Record, then flag, then byte: whoever a byte wakes must find the flag set, and whoever sees the flag must find the
// record.
void enqueue(uint32_t record) {
  uint8_t signum = record & SIGNUM_MASK;
  if (!is_full_for(signum)) {
    S.ring[S.head % RING_SIZE] = record;
    S.head++;
  }
  S.due = 1;
  for (struct flag *flag = flags; flag; flag = flag->next)
    if (flag->signals & BIT(signum)) *flag->word = signum;
  int sent = wakeup_socket != -1 && (S.handled & BIT(signum)) ? sigwire_send(wakeup_socket, &signum, 1) : 0;
  if (sent < 0) S.wakeup_error = (uint32_t)-sent;
  ring();
}

void sigwire_ring(void) {
  lock();
  ring();
  unlock();
}

// Takes a pipe, an event or NULL. The one before is closed if it is a pipe, which lets its reader go. An event may still
// have a thread waiting for it.
void sigwire_set_doorbell(HANDLE handle, int is_pipe) {
  lock();
  if (doorbell_is_pipe) CloseHandle(doorbell);
  doorbell = handle;
  doorbell_is_pipe = is_pipe;
  S.rung = 0;
  unlock();
}

int sigwire_set_wakeup_socket(int socket) {
  lock();
  int previous = wakeup_socket;
  wakeup_socket = socket;
  unlock();
  return previous;
}

void *sigwire_add_flag(_Atomic int32_t *word, set signals) {
  struct flag *flag = HeapAlloc(GetProcessHeap(), 0, sizeof *flag);
  if (!flag) return NULL;
  lock();
  *flag = (struct flag){flags, word, signals};
  flags = flag;
  unlock();
  return flag;
}

// NULL removes them all. After the call the word's memory may be freed.
void sigwire_remove_flag(void *target) {
  lock();
  for (struct flag **link = &flags, *flag; (flag = *link);) {
    if (target && flag != target) {
      link = &flag->next;
      continue;
    }
    *link = flag->next;
    HeapFree(GetProcessHeap(), 0, flag);
  }
  unlock();
}

// May end early for no reason.
void sigwire_sleep(DWORD ms, int ends_when_due) {
  lock();
  if (!(ends_when_due && S.due)) await_change(ms);
  unlock();
}

// Sleeps until the main thread has run a handler.
void sigwire_pause(void) {
  lock();
  S.pausers++;
  for (uint32_t seen = handler_rounds; seen == handler_rounds;) await_change(INFINITE);
  S.pausers--;
  unlock();
}

void sigwire_wake_pausers(void) {
  lock();
  handler_rounds++;
  announce_change();
  unlock();
}
