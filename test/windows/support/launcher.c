// A Windows parent for a program under test: launcher.exe OPTIONS COMMAND...
// It gives the program a console of its own and real pipes, sends it console events, and reports its whole exit code,
// of which Linux would only see the low byte.
//
// OPTIONS is "-" and some letters, or "+" and some letters to stay on the launcher's own console:
//   c  makes the console the program's stdin
//   g  makes the program the leader of a new process group
//   l  keeps the launcher running after the program's end, which keeps the program's pid from being used again
//   p  reports it if the program leaves the console with another code page
//   r  puts the console in raw mode before the program starts
// Orders come as lines on stdin, of which the first letter counts; see `obey`. When stdin ends, so does the program.
// Reports go to stdout, as lines that start with "@".
#include "../../../ffi/trampoline/windows/kernel32.h"

KERNEL32 HANDLE CreateFileA(const char *, DWORD, DWORD, void *, DWORD, DWORD, HANDLE);
KERNEL32 BOOL CreatePipe(HANDLE *, HANDLE *, void *, DWORD);
KERNEL32 HANDLE CreateRemoteThread(HANDLE, void *, size_t, void *, uintptr_t, DWORD, DWORD *);
KERNEL32 BOOL GenerateConsoleCtrlEvent(DWORD, DWORD);
KERNEL32 uint16_t *GetCommandLineW(void);
KERNEL32 DWORD GetConsoleCP(void);
KERNEL32 DWORD GetConsoleOutputCP(void);
KERNEL32 BOOL ReadFile(HANDLE, void *, DWORD, DWORD *, void *);
KERNEL32 BOOL SetHandleInformation(HANDLE, DWORD, DWORD);

enum { HANDLE_FLAG_INHERIT = 1, CREATE_NEW_PROCESS_GROUP = 0x200, CREATE_NO_WINDOW = 0x8000000, OPEN_EXISTING = 3 };
enum { ENABLE_WINDOW_INPUT = 8, PROCESS_ALL_ACCESS = 0x1fffff };

struct pipe {
  HANDLE from, to;
};

static HANDLE orders, job, console, child_input, event_thread;
static struct pipe output, errors;
static struct startup_info startup;
static struct process_info child;
static _Atomic bool drop_output;
static _Atomic DWORD expected_mode;

static void report(const char *word, DWORD number) {
  char line[64], digits[10];
  DWORD length = 0, count = 0, written;
  line[length++] = '@';
  while (*word) line[length++] = *word++;
  line[length++] = ' ';
  do digits[count++] = (char)('0' + number % 10);
  while (number /= 10);
  while (count) line[length++] = digits[--count];
  line[length++] = '\n';
  WriteFile(output.to, line, length, &written, NULL);
}

static void finish(DWORD code) {
  TerminateJobObject(job, 1);
  TerminateProcess(GetCurrentProcess(), code);
}

static void require(bool succeeded, const char *what) {
  if (succeeded) return;
  report(what, GetLastError());
  finish(1);
}

static DWORD copy(void *argument) {
  struct pipe *pipe = argument;
  char bytes[2048];
  DWORD count, written;
  while (ReadFile(pipe->from, bytes, sizeof bytes, &count, NULL) && !(pipe == &output && drop_output))
    WriteFile(pipe->to, bytes, count, &written, NULL);
  CloseHandle(pipe->from);
  return 0;
}

// The system delivers an event as a new thread at CtrlRoutine, which has one address in all processes.
static void deliver(HANDLE process, DWORD event) {
  void *routine = GetProcAddress(GetModuleHandleA("kernelbase.dll"), "CtrlRoutine");
  event_thread = CreateRemoteThread(process, NULL, 0, routine, event, 0, NULL);
  if (!event_thread) report("failed-to-send", GetLastError());
}

// Returns the process whose id follows the order's letter, or else the program.
static HANDLE target_of(const char *line) {
  DWORD pid = 0;
  while (*++line != '\n') pid = pid * 10 + (DWORD)(*line - '0');
  return pid ? OpenProcess(PROCESS_ALL_ACCESS, false, pid) : child.process;
}

static void enter_raw_mode(void) {
  expected_mode = ENABLE_WINDOW_INPUT;
  require(SetConsoleMode(console, expected_mode), "no-raw-mode");
}

static void obey(const char *line, DWORD length) {
  DWORD written;
  switch (line[0]) {
  case 'c': require(GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0), "failed-to-send"); break;
  case 'b': deliver(target_of(line), CTRL_BREAK_EVENT); break;
  case 'x': deliver(target_of(line), CTRL_CLOSE_EVENT); break;
  case 'l': deliver(target_of(line), CTRL_LOGOFF_EVENT); break;
  case 's': deliver(target_of(line), CTRL_SHUTDOWN_EVENT); break;
  case 'h': report("held", WaitForSingleObject(event_thread, 200) != 0); break;
  case 'w': report("held", WaitForSingleObject(event_thread, INFINITE) != 0); break;
  case 'k': require(TerminateProcess(child.process, 1) && !WaitForSingleObject(child.process, INFINITE), "alive"); break;
  case 'r': enter_raw_mode(); break;
  case 'd': drop_output = true; break;
  case 't': WriteFile(child_input, line + 1, length - 1, &written, NULL); break;
  }
}

static DWORD take_orders(void *unused) {
  (void)unused;
  char line[256];
  DWORD length = 0, count;
  while (length < sizeof line && ReadFile(orders, line + length, 1, &count, NULL) && count) {
    if (line[length++] != '\n') continue;
    obey(line, length);
    length = 0;
  }
  finish(1);
  return 0;
}

static BOOL survive(DWORD event) { return event <= CTRL_BREAK_EVENT; }

static uint16_t *after_word(uint16_t *text) {
  for (bool quoted = false; *text && (quoted || *text != ' '); text++) quoted ^= *text == '"';
  while (*text == ' ') text++;
  return text;
}

static bool has_option(const uint16_t *options, char letter) {
  while (*options != ' ' && *options != letter) options++;
  return *options == letter;
}

static HANDLE inheritable(HANDLE handle) {
  SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return handle;
}

static DWORD console_mode(void) {
  DWORD mode = 0;
  GetConsoleMode(console, &mode);
  return mode;
}

// Ctrl-C goes to all processes on a console, so each test has its own. Only a new process can get one without a window.
static void restart_on_new_console(uint16_t *options) {
  *options = '+';
  startup.input = inheritable(orders);
  startup.output = inheritable(output.to);
  startup.error = inheritable(errors.to);
  require(CreateProcessW(NULL, GetCommandLineW(), NULL, NULL, true, CREATE_NO_WINDOW, NULL, NULL, &startup, &child),
          "failed-to-restart");
  WaitForSingleObject(child.process, INFINITE);
  TerminateProcess(GetCurrentProcess(), 0);
}

void start(void);
void start(void) {
  uint16_t *options = after_word(GetCommandLineW());
  orders = GetStdHandle(STD_INPUT_HANDLE);
  output.to = GetStdHandle(STD_OUTPUT_HANDLE);
  errors.to = GetStdHandle(STD_ERROR_HANDLE);
  startup.size = sizeof startup;
  startup.flags = STARTF_USESTDHANDLES;
  if (*options == '-') restart_on_new_console(options);
  console = CreateFileA("CONIN$", 0xc0000000, 3, NULL, OPEN_EXISTING, 0, NULL);
  expected_mode = console_mode();
  if (has_option(options, 'r')) enter_raw_mode();
  DWORD input_page = GetConsoleCP(), output_page = GetConsoleOutputCP();
  SetConsoleCtrlHandler(survive, true);
  SetConsoleCtrlHandler(NULL, false);

  require(CreatePipe(&startup.input, &child_input, NULL, 0) && CreatePipe(&output.from, &startup.output, NULL, 0) &&
              CreatePipe(&errors.from, &startup.error, NULL, 0),
          "no-pipes");
  startup.input = inheritable(has_option(options, 'c') ? console : startup.input);
  inheritable(startup.output);
  inheritable(startup.error);
  job = CreateJobObjectW(NULL, NULL);
  DWORD flags = CREATE_SUSPENDED | (has_option(options, 'g') ? CREATE_NEW_PROCESS_GROUP : 0);
  require(CreateProcessW(NULL, after_word(options), NULL, NULL, true, flags, NULL, NULL, &startup, &child),
          "failed-to-start");
  AssignProcessToJobObject(job, child.process);
  ResumeThread(child.thread);
  CloseHandle(startup.output);
  CloseHandle(startup.error);

  HANDLE copiers[] = {CreateThread(NULL, 0, copy, &output, 0, NULL), CreateThread(NULL, 0, copy, &errors, 0, NULL)};
  CreateThread(NULL, 0, take_orders, NULL, 0, NULL);
  DWORD code;
  WaitForSingleObject(child.process, INFINITE);
  GetExitCodeProcess(child.process, &code);
  // What the program has left running keeps the pipes open, and may still have something to say.
  WaitForSingleObject(copiers[0], INFINITE);
  WaitForSingleObject(copiers[1], INFINITE);
  if (console_mode() != expected_mode) report("console-mode-changed", console_mode());
  if (has_option(options, 'p') && (GetConsoleCP() != input_page || GetConsoleOutputCP() != output_page))
    report("code-page-changed", GetConsoleOutputCP());
  report("exit", code);
  if (has_option(options, 'l')) Sleep(INFINITE);
  finish(0);
}
