// Reports a signal to JavaScript: adds a record to the queue, sets the flags, and wakes the threads that are waiting.
#include "../common/flag_list.h"
#include "state.h"

static HANDLE waker;
static bool waker_is_pipe;
static int wakeup_socket = -1;
static uint32_t handler_rounds;

// JavaScript clears `is_waking` before it reads the queue, so a record that is added after that read causes another
// wake-up. The pipe never contains more than one byte, so the write cannot block. Whether to wake does not depend on
// `due`, which JavaScript clears for an instant while records are still waiting.
static void wake_event_loop(void) {
  S.due = 1;
  announce_change();
  if (!waker || __c11_atomic_exchange(&S.is_waking, 1, __ATOMIC_SEQ_CST)) return;
  DWORD written;
  // After a failure no wake-up is under way, so the next signal has to try again.
  if (!(waker_is_pipe ? WriteFile(waker, "", 1, &written, NULL) : SetEvent(waker))) S.is_waking = 0;
}

static bool is_full_for(uint32_t signum) {
  uint32_t tail = S.tail, own = 0;
  if (S.head - tail < QUEUE_LIMIT) return false;
  for (uint32_t position = tail; position != S.head; position++)
    own += (S.ring[position % RING_SIZE] & SIGNUM_MASK) == signum;
  return own >= QUEUE_SHARE;
}

// The order of these steps matters. Code that the wakeup byte wakes must find the flag set, and code that sees the flag
// must find the record.
void enqueue(uint32_t record) {
  uint8_t signum = record & SIGNUM_MASK;
  if (!is_full_for(signum)) {
    S.ring[S.head % RING_SIZE] = record;
    S.head++;
  }
  S.due = 1;
  if (!(S.lent & BIT(signum))) raise_flags(signum);
  int sent = wakeup_socket != -1 && (S.handled & ~S.lent & BIT(signum)) ? sigwire_send(wakeup_socket, &signum, 1) : 0;
  if (sent < 0) S.wakeup_error = (uint32_t)-sent;
  wake_event_loop();
}

void sigwire_wake(void) {
  lock();
  wake_event_loop();
  unlock();
}

// Sets the waker, which is the pipe or event that wakes the event loop, or NULL for none. If the previous waker is a
// pipe, it is closed, which releases its reader. A previous event stays open, because a thread may still wait for it.
void sigwire_set_waker(HANDLE handle, int is_pipe) {
  lock();
  if (waker_is_pipe) CloseHandle(waker);
  waker = handle;
  waker_is_pipe = is_pipe;
  S.is_waking = 0;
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
  link_flag(flag, word, signals);
  unlock();
  return flag;
}

// Removes a flag, or every flag if `flag` is NULL. Afterwards the flag's word may be freed.
void sigwire_remove_flag(void *flag) {
  lock();
  if (flag) unlink_flag(flag);
  else unlink_all_flags();
  unlock();
  if (flag) HeapFree(GetProcessHeap(), 0, flag);
}

// Sleeps for up to `ms`, and may wake spuriously. With `ends_when_due`, it does not sleep if JavaScript has work
// waiting.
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
