// Sends signals and console events. Each exported function returns 0 or a Windows error code. They are written in C
// because the runtime's own work between two FFI calls can change the thread's last error.
#include "state.h"

KERNEL32 BOOL GenerateConsoleCtrlEvent(DWORD event, DWORD group);
KERNEL32 DWORD GetConsoleProcessList(DWORD *pids, DWORD count);
KERNEL32 BOOL ReadProcessMemory(HANDLE, const void *, void *, size_t, size_t *);

enum { PROCESS_TERMINATE = 1, PROCESS_VM_READ = 0x10, PROCESS_QUERY_INFORMATION = 0x400, ERROR_ACCESS_DENIED = 5 };

// Terminates the process. As in Python, the signal's number becomes the exit code. Signal 0 only checks that the
// process is running.
DWORD sigwire_kill(DWORD pid, int signum) {
  HANDLE process = OpenProcess(SYNCHRONIZE | (signum ? PROCESS_TERMINATE : 0), false, pid);
  if (!process) return GetLastError();
  // A process that has exited can still be opened for as long as a handle to it is open.
  DWORD state = WaitForSingleObject(process, 0), error = 0;
  if (state == 0) error = ERROR_INVALID_PARAMETER;
  else if (state == WAIT_FAILED || (signum && !TerminateProcess(process, (DWORD)signum))) error = GetLastError();
  CloseHandle(process);
  return error;
}

// Returns the id of the process's group, or 0 if it cannot be read. No call reports that id. It is the field
// ProcessGroupId of the process's parameters, which is not documented and has the same offset on x64 and arm64.
static DWORD group_of(DWORD pid) {
  enum { PROCESS_BASIC_INFORMATION = 0, PARAMETERS_IN_PEB = 0x20, GROUP_IN_PARAMETERS = 0x408 };
  typedef int32_t query_process(HANDLE, int, void *, DWORD, DWORD *);
  query_process *query = (query_process *)GetProcAddress(GetModuleHandleA("ntdll.dll"), "NtQueryInformationProcess");
  HANDLE process = query ? OpenProcess(PROCESS_QUERY_INFORMATION | PROCESS_VM_READ, false, pid) : NULL;
  if (!process) return 0;
  struct {
    void *exit_status;
    char *peb;
    void *others[4];
  } basic;
  char *parameters;
  DWORD group;
  bool is_read = query(process, PROCESS_BASIC_INFORMATION, &basic, sizeof basic, NULL) == 0 &&
                 ReadProcessMemory(process, basic.peb + PARAMETERS_IN_PEB, &parameters, sizeof parameters, NULL) &&
                 ReadProcessMemory(process, parameters + GROUP_IN_PARAMETERS, &group, sizeof group, NULL);
  CloseHandle(process);
  return is_read ? group : 0;
}

// Returns 0 if one of the processes is in the group. That need not be the group's leader, which may have exited.
static DWORD find_member(const DWORD *pids, DWORD count, DWORD group) {
  DWORD error = ERROR_INVALID_PARAMETER;
  for (DWORD index = 0; index < count; index++) {
    DWORD found = group_of(pids[index]);
    if (found == group) return 0;
    if (!found && pids[index] == group) error = ERROR_ACCESS_DENIED;
  }
  return error;
}

// Returns 0 if a process on this console is in the group.
static DWORD find_group(DWORD group) {
  enum { SPARE_ROOM = 16 };
  for (DWORD room = SPARE_ROOM;;) {
    DWORD *pids = HeapAlloc(GetProcessHeap(), 0, room * sizeof *pids);
    if (!pids) return ERROR_NOT_ENOUGH_MEMORY;
    DWORD count = GetConsoleProcessList(pids, room);
    DWORD error = !count ? GetLastError() : count <= room ? find_member(pids, count, group) : 0;
    HeapFree(GetProcessHeap(), 0, pids);
    if (count <= room) return error;
    room = count + SPARE_ROOM;
  }
}

// If none of its processes is in the group, the console can report success and send the event to all of them. So the
// group is looked up first, and the result is ERROR_INVALID_PARAMETER if there is no such group.
DWORD sigwire_generate(DWORD event, DWORD group) {
  DWORD error = group ? find_group(group) : 0;
  return error || GenerateConsoleCtrlEvent(event, group) ? error : GetLastError();
}
