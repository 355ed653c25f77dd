// Declares the part of the Windows API that several files use, so that no SDK is needed. The build makes its import
// libraries from the lines that start with KERNEL32 or WS2_32. The declarations name no calling convention, because x64
// and arm64 each have only one.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define KERNEL32 __declspec(dllimport)
#define WS2_32 __declspec(dllimport)
#define EXPORT __declspec(dllexport)

typedef void *HANDLE;
typedef uint32_t DWORD;
typedef int32_t BOOL;
typedef struct {
  void *opaque;
} SRWLOCK;

struct startup_info {
  DWORD size;
  void *reserved, *desktop, *title;
  DWORD geometry[7], flags;
  uint16_t show, reserved_size;
  void *reserved_bytes;
  HANDLE input, output, error;
};

struct process_info {
  HANDLE process, thread;
  DWORD pid, tid;
};

enum { CTRL_C_EVENT, CTRL_BREAK_EVENT, CTRL_CLOSE_EVENT, CTRL_LOGOFF_EVENT = 5, CTRL_SHUTDOWN_EVENT };
enum { ERROR_INVALID_HANDLE = 6, ERROR_NOT_ENOUGH_MEMORY = 8, ERROR_INVALID_PARAMETER = 87 };
enum { CREATE_SUSPENDED = 4, STARTF_USESTDHANDLES = 0x100, SYNCHRONIZE = 0x100000 };

#define INFINITE 0xffffffffu
#define WAIT_FAILED 0xffffffffu
#define INVALID_HANDLE_VALUE ((HANDLE)-1)
#define STATUS_CONTROL_C_EXIT 0xc000013au
#define STD_INPUT_HANDLE ((DWORD)-10)
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define STD_ERROR_HANDLE ((DWORD)-12)

KERNEL32 void AcquireSRWLockExclusive(SRWLOCK *);
KERNEL32 BOOL AssignProcessToJobObject(HANDLE, HANDLE);
KERNEL32 BOOL CloseHandle(HANDLE);
KERNEL32 HANDLE CreateJobObjectW(void *, void *);
KERNEL32 BOOL CreateProcessW(const uint16_t *path, uint16_t *line, void *, void *, BOOL inherit, DWORD flags,
                             void *environment, const uint16_t *folder, struct startup_info *, struct process_info *);
KERNEL32 HANDLE CreateThread(void *, size_t, DWORD (*)(void *), void *, DWORD, DWORD *);
KERNEL32 BOOL GetConsoleMode(HANDLE, DWORD *);
KERNEL32 HANDLE GetCurrentProcess(void);
KERNEL32 BOOL GetExitCodeProcess(HANDLE, DWORD *);
KERNEL32 DWORD GetLastError(void);
KERNEL32 HANDLE GetModuleHandleA(const char *);
KERNEL32 void *GetProcAddress(HANDLE, const char *);
KERNEL32 HANDLE GetProcessHeap(void);
KERNEL32 HANDLE GetStdHandle(DWORD);
KERNEL32 void *HeapAlloc(HANDLE, DWORD, size_t);
KERNEL32 BOOL HeapFree(HANDLE, DWORD, void *);
KERNEL32 HANDLE OpenProcess(DWORD access, BOOL inherit, DWORD pid);
KERNEL32 void ReleaseSRWLockExclusive(SRWLOCK *);
KERNEL32 DWORD ResumeThread(HANDLE);
KERNEL32 BOOL SetConsoleCtrlHandler(BOOL (*)(DWORD), BOOL add);
KERNEL32 BOOL SetConsoleMode(HANDLE, DWORD);
KERNEL32 BOOL SetEvent(HANDLE);
KERNEL32 void Sleep(DWORD);
KERNEL32 BOOL TerminateJobObject(HANDLE, DWORD);
KERNEL32 BOOL TerminateProcess(HANDLE, DWORD);
KERNEL32 DWORD WaitForSingleObject(HANDLE, DWORD);
KERNEL32 BOOL WriteFile(HANDLE, const void *, DWORD, DWORD *, void *);
