// The DLL's only lock, a condition variable for changes to the state that the lock guards, and the clock.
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

// Returns once no handler can still be acting on values that the shared state had before the call.
void sigwire_barrier(void) {
  lock();
  unlock();
}

// Releases the lock while it waits for announce_change or the timeout. The wait may also end spuriously.
void await_change(DWORD ms) { SleepConditionVariableSRW(&changed, &mutex, ms, 0); }
void announce_change(void) { WakeAllConditionVariable(&changed); }

// Returns a monotonic time. The result is never 0, which grace.c uses for an event that has not happened.
int64_t now_ms(void) {
  int64_t ticks, per_second;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&per_second);
  return 1 + ticks / per_second * 1000 + ticks % per_second * 1000 / per_second;
}
