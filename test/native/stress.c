// Runs the trampoline on many threads at once, while this thread plays JavaScript's part. Numbered
// payloads go straight to the handler, since ThreadSanitizer merges signals that it has deferred;
// real SIGUSR2s come in meanwhile. Exits with 0 if each payload came once and in order.
#define _GNU_SOURCE
#define SIGWIRE_SYSTEM_HEADERS
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>
#include "state.h"

void sigwire3_handler(int, struct sw_siginfo *, void *);
struct thread *sigwire3_thread(int is_main);
void *sigwire3_add_flag(_Atomic int32_t *, set);
void sigwire3_remove_flag(void *);
void sigwire3_barrier(void);
void sigwire3_release(void);
int sigwire3_take(set, struct record *);
set sigwire3_pending(void);

enum { SENDERS = 4, PAYLOADS = 40000, PAYLOAD_SIGNAL = 40 };

static _Atomic bool finished;
static _Atomic int32_t flag;
static uint64_t next[SENDERS], received, interruptions;

static void require(bool condition, const char *what) {
  if (condition) return;
  if (write(2, what, strlen(what)) < 0) _exit(2);
  _exit(1);
}

static void *send_payloads(void *sender) {
  uint64_t context[128] = {0};
  for (uint64_t value = 0; value < PAYLOADS; value++) {
    struct sw_siginfo info = {.record = {PAYLOAD_SIGNAL, 0, SI_QUEUE, 0, (int)(intptr_t)sender}};
    info.record.value = value;
    errno = EDOM;
    sigwire3_handler(PAYLOAD_SIGNAL, &info, context);
    require(errno == EDOM, "the handler changed errno");
    if (value % 50 == 0) kill(getpid(), SIGUSR2);
  }
  while (!finished) usleep(1000);
  return NULL;
}

static void *stand_by(void *unused) {
  while (!finished) usleep(100);
  return unused;
}

static void accept_record(const struct record *record) {
  if (record->signum == SIGUSR2) {
    interruptions++;
    return;
  }
  require(record->value == next[record->pid]++, "a payload was lost, doubled or out of order");
  received++;
}

static void drain_ring(void) {
  S.is_waking = S.due = 0;
  for (uint32_t end = S.head; S.tail != end; S.tail++) {
    struct record record = S.ring[S.tail % RING_SIZE];
    S.taken[record.signum]++;
    accept_record(&record);
  }
}

int main(void) {
  int waker[2];
  pthread_t senders[SENDERS];
  require(sigwire3_thread(1) && pipe2(waker, O_NONBLOCK) == 0, "no set-up");
  S.waker_fd = waker[1];
  // JavaScript clears `due` for an instant while records are waiting, which must not hide them.
  S.head++;
  require(wake_event_loop(), "a record did not wake the event loop");
  S.head = S.is_waking = 0;
  // Never read, so that the handler's write soon fails and sets errno.
  S.wakeup_fd = waker[1];
  S.handled = BIT(PAYLOAD_SIGNAL) | BIT(SIGUSR2);
  struct sigaction action = {.sa_flags = SA_SIGINFO | SA_RESTART};
  action.sa_sigaction = (void (*)(int, siginfo_t *, void *))sigwire3_handler;
  memset(&action.sa_mask, 0xff, sizeof action.sa_mask);
  sigaction(SIGUSR2, &action, NULL);
  void *lasting = sigwire3_add_flag(&flag, BIT(PAYLOAD_SIGNAL));
  pthread_t bystander;
  pthread_create(&bystander, NULL, stand_by, NULL);
#if __has_feature(thread_sanitizer)
  // It runs handlers late and ignores their changes to the mask, so none may land inside the lock.
  change_mask(SIG_BLOCK, BIT(SIGUSR2));
#endif
  for (intptr_t i = 0; i < SENDERS; i++) pthread_create(&senders[i], NULL, send_payloads, (void *)i);

  for (unsigned round = 0; received < SENDERS * PAYLOADS || !interruptions; round++) {
    _Atomic int32_t word = 0;
    void *passing = sigwire3_add_flag(&word, EVERY_SIGNAL);
    if (round % 3 == 0) {
      S.blocked = BIT(PAYLOAD_SIGNAL);
      sigwire3_barrier();
      drain_ring();
      struct record record;
      for (int i = 0; i < 20 && sigwire3_take(BIT(PAYLOAD_SIGNAL), &record); i++)
        accept_record(&record);
      S.blocked = 0;
    }
    // Now and then the queue fills up.
    if (round % 64 == 1) usleep(20000);
    drain_ring();
    sigwire3_release();
    sigwire3_remove_flag(passing);
  }
  finished = true;
  for (int i = 0; i < SENDERS; i++) pthread_join(senders[i], NULL);
  pthread_join(bystander, NULL);
  sigwire3_remove_flag(lasting);
  require(flag == PAYLOAD_SIGNAL, "the flag was not raised");
  require(S.wakeup_errno == EAGAIN, "the wakeup fd never filled up");
  require(sigwire3_pending() == 0, "a payload is left over");
  return 0;
}
