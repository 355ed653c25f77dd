// The one lock, waiting for what it guards to change, and the time.
#include "state.h"

KERNEL32 BOOL QueryPerformanceCounter(int64_t *);
KERNEL32 BOOL QueryPerformanceFrequency(int64_t *);
KERNEL32 BOOL SleepConditionVariableSRW(void **, SRWLOCK *, DWORD ms, DWORD);
KERNEL32 void WakeAllConditionVariable(void **);

struct state sigwire_state;
static SRWLOCK mutex;
static void *changed;

void lock(void) { AcquireSRWLockExclusive(&mutex); }
void unlock(void) { ReleaseSRWLockExclusive(&mutex); }

// After this, no handler acts on a setting that was changed before it.
void sigwire_barrier(void) {
  lock();
  unlock();
}

// Lets go of the lock meanwhile. May end early for no reason.
void await_change(DWORD ms) { SleepConditionVariableSRW(&changed, &mutex, ms, 0); }
void announce_change(void) { WakeAllConditionVariable(&changed); }

// Never 0.
int64_t now_ms(void) {
  int64_t ticks, per_second;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&per_second);
  return 1 + ticks / per_second * 1000 + ticks % per_second * 1000 / per_second;
}

DWORD ms_until(int64_t time) {
  int64_t left = time - now_ms();
  return left < 0 ? 0 : left > INT32_MAX ? INT32_MAX : (DWORD)left;
}
