// Puts the console's input mode back when the process terminates. All processes on a console share that mode, so
// ffi/windows/console.ts decides which mode is the right one. These functions do not need the lock.
#include "state.h"

enum { ENABLE_LINE_INPUT = 2, NO_MODE = -1 };

static _Atomic int saved_mode = NO_MODE;
static _Atomic bool is_final;

// Returns the input mode, or -1 if stdin is not a console.
int sigwire_console_mode(void) {
  DWORD mode;
  return GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) ? (int)mode : NO_MODE;
}

// Sets the mode to go back to. A final mode replaces any other, and an earlier one only replaces raw mode.
void sigwire_save_console_mode(int mode, int final) {
  saved_mode = mode;
  is_final = final != 0;
}

// The process is about to terminate, so a failure cannot be reported.
void restore_console(void) {
  if (saved_mode == NO_MODE || (!is_final && (sigwire_console_mode() & ENABLE_LINE_INPUT))) return;
  SetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), (DWORD)saved_mode);
}
