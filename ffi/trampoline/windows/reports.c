// Writes to the console or to stderr while JavaScript may be stuck. A write to a full pipe, or to a console in which
// text is selected, may never return, so a new thread does each write.
#include "../common/grace.h"

// How long a process that is terminating waits for a write.
enum { WRITE_MS = 1000 };

static struct message {
  HANDLE target;
  const char *text;
  DWORD length;
  _Atomic bool is_being_written;
} to_stdout, to_stderr;

static char terminal_reset[TERMINAL_RESET_SIZE];
static _Atomic DWORD terminal_reset_length;
static _Atomic bool is_idle, is_reporting;

static DWORD write_message(void *argument) {
  struct message *message = argument;
  DWORD written;
  WriteFile(message->target, message->text, message->length, &written, NULL);
  message->is_being_written = false;
  return 0;
}

// Waits for a limited time, so `text` must stay valid. The text is dropped if the stream has not accepted the last one.
void write_briefly(DWORD stream, const char *text, DWORD length) {
  struct message *message = stream == STD_OUTPUT_HANDLE ? &to_stdout : &to_stderr;
  if (__c11_atomic_exchange(&message->is_being_written, true, __ATOMIC_SEQ_CST)) return;
  message->target = GetStdHandle(stream);
  message->text = text;
  message->length = length;
  HANDLE thread = CreateThread(NULL, 0, write_message, message, 0, NULL);
  if (!thread) return;
  WaitForSingleObject(thread, WRITE_MS);
  CloseHandle(thread);
}

// Sets the text that the console gets if the process is terminated now.
void sigwire_set_terminal_reset(const char *text, DWORD length) {
  terminal_reset_length = 0;
  if (length > TERMINAL_RESET_SIZE) return;
  for (DWORD index = 0; index < length; index++) terminal_reset[index] = text[index];
  terminal_reset_length = length;
}

static bool is_console(DWORD stream) {
  DWORD mode;
  return GetConsoleMode(GetStdHandle(stream), &mode);
}

void write_terminal_reset(void) {
  DWORD length = __c11_atomic_exchange(&terminal_reset_length, 0, __ATOMIC_SEQ_CST);
  if (length == 0) return;
  if (is_console(STD_OUTPUT_HANDLE)) write_briefly(STD_OUTPUT_HANDLE, terminal_reset, length);
  else if (is_console(STD_ERROR_HANDLE)) write_briefly(STD_ERROR_HANDLE, terminal_reset, length);
}

void sigwire_note_idle(void) { is_idle = true; }

static DWORD write_activity(void *unused) {
  (void)unused;
  for (int64_t end = now_ms() + IDLE_ANSWER_MS; !is_idle && ms_until(end);) Sleep(1);
  _Static_assert(sizeof IDLE_LINE == sizeof BUSY_LINE, "either line has this length");
  const char *line = is_idle ? IDLE_LINE : BUSY_LINE;
  is_reporting = false;
  write_briefly(STD_ERROR_HANDLE, line, sizeof IDLE_LINE - 1);
  return 0;
}

// Has a line printed that says whether the event loop turns. A request that comes meanwhile is merged with this one.
void report_activity(void) {
  if (__c11_atomic_exchange(&is_reporting, true, __ATOMIC_SEQ_CST)) return;
  is_idle = false;
  HANDLE thread = CreateThread(NULL, 0, write_activity, NULL, 0, NULL);
  if (thread) CloseHandle(thread);
  else is_reporting = false;
}
