// A flag is a word in a SharedArrayBuffer, in which the handler stores the signal's number.
// JavaScript polls it in loops that never reach a safe point, where handlers would run.
//
// This list of flags is the same on every system. Its functions need the system's lock.
#pragma once
#include <stdint.h>

struct flag {
  struct flag *next, **link; // `link` is the pointer that points to this flag
  _Atomic int32_t *word;
  uint64_t signals;
};

void link_flag(struct flag *, _Atomic int32_t *word, uint64_t signals);
void unlink_flag(struct flag *);
void unlink_all_flags(void);
void raise_flags(int signum);
