// Wakes the event loop when another process terminates. Each function that returns a DWORD returns 0 or a Windows error
// code.
#include "state.h"

KERNEL32 BOOL GetProcessTimes(HANDLE, uint64_t *start, uint64_t *end, uint64_t *kernel, uint64_t *user);
KERNEL32 BOOL RegisterWaitForSingleObject(HANDLE *, HANDLE, void (*)(void *, uint8_t), void *, DWORD ms, DWORD flags);
KERNEL32 BOOL UnregisterWaitEx(HANDLE, HANDLE);

enum { PROCESS_QUERY_LIMITED_INFORMATION = 0x1000, WT_EXECUTEONLYONCE = 8, WAIT_TIMEOUT = 258 };

// Stores a handle for the process, or NULL if it is gone. Windows goes on reporting the id of a dead parent, which a
// newer process may have reused.
DWORD sigwire_open_process(DWORD pid, int is_parent, HANDLE *result) {
  *result = NULL;
  HANDLE process = OpenProcess(SYNCHRONIZE | PROCESS_QUERY_LIMITED_INFORMATION, false, pid);
  if (!process) return GetLastError() == ERROR_INVALID_PARAMETER ? 0 : GetLastError();
  uint64_t its_start, own_start, unused;
  bool is_known = GetProcessTimes(process, &its_start, &unused, &unused, &unused) &&
                  GetProcessTimes(GetCurrentProcess(), &own_start, &unused, &unused, &unused);
  DWORD error = is_known ? 0 : GetLastError();
  if (is_known && (!is_parent || its_start <= own_start)) *result = process;
  else CloseHandle(process);
  return error;
}

static void on_termination(void *event, uint8_t timed_out) {
  (void)timed_out;
  if (event) SetEvent(event);
  else sigwire_wake();
}

// Has Windows' thread pool set `event` once the process has terminated. Without an event, it uses the DLL's waker.
DWORD sigwire_watch_exit(HANDLE process, HANDLE event, HANDLE *wait) {
  bool is_set = RegisterWaitForSingleObject(wait, process, on_termination, event, INFINITE, WT_EXECUTEONLYONCE);
  return is_set ? 0 : GetLastError();
}

// Ends the wait and closes the process's handle, which has to stay open for as long as the thread pool may use it.
void sigwire_unwatch_exit(HANDLE process, HANDLE wait) {
  if (!wait || UnregisterWaitEx(wait, INVALID_HANDLE_VALUE)) CloseHandle(process);
}

// Stores whether the process has terminated in `status[0]`, and if it has, its exit code in `status[1]`.
DWORD sigwire_exit_status(HANDLE process, DWORD status[2]) {
  DWORD result = WaitForSingleObject(process, 0);
  status[0] = result == 0;
  return result == WAIT_TIMEOUT || (result == 0 && GetExitCodeProcess(process, &status[1])) ? 0 : GetLastError();
}
