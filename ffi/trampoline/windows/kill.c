// Sends signals and console events. Each function returns 0 or the result of GetLastError. They are written in C
// because the runtime's own work between two FFI calls can change the thread's last error.
#include "state.h"

KERNEL32 BOOL GenerateConsoleCtrlEvent(DWORD event, DWORD group);
KERNEL32 HANDLE OpenProcess(DWORD access, BOOL inherit, DWORD pid);

enum { PROCESS_TERMINATE = 1, SYNCHRONIZE = 0x100000, ERROR_INVALID_PARAMETER = 87 };

// Terminates the process. As in Python, the signal's number becomes the exit code. Signal 0 only checks that the
// process is running.
DWORD sigwire_kill(DWORD pid, int signum) {
  HANDLE process = OpenProcess(SYNCHRONIZE | (signum ? PROCESS_TERMINATE : 0), false, pid);
  if (!process) return GetLastError();
  DWORD error = 0;
  // A process that has exited can still be opened for as long as a handle to it is open.
  if (WaitForSingleObject(process, 0) == 0) error = ERROR_INVALID_PARAMETER;
  else if (signum && !TerminateProcess(process, (DWORD)signum)) error = GetLastError();
  CloseHandle(process);
  return error;
}

DWORD sigwire_generate(DWORD event, DWORD group) { return GenerateConsoleCtrlEvent(event, group) ? 0 : GetLastError(); }
