// Gets the stack of the JavaScript that Node's main thread is running, through the C++ API of V8.
// Node has a function that dumps the stack, but it writes straight to stderr, which can block.
#include "../state.h"

int snprintf(char *, size_t, const char *, ...);

enum { MAX_FRAMES = 32, STACK_TRACE_DETAILED = 127 };

// Lines and columns count from 0.
struct location {
  int line, column;
};

// These functions are looked up at run time, because not every process that loads this library has
// them. A method takes its object as the first argument. A v8::Local is passed as a pointer, and is
// what Node-API calls a value.
static struct {
  void *(*current_isolate)(void);
  void (*request_interrupt)(void *isolate, void (*callback)(void *, void *), void *argument);
  void *(*current_stack)(void *isolate, int frame_limit, int options);
  int (*frame_count)(void *stack);
  void *(*frame)(void *stack, void *isolate, uint32_t index);
  void *(*function_name)(void *frame);
  void *(*script_name)(void *frame);
  struct location (*location)(void *frame);
  int (*open_scope)(void *env, void **scope);
  int (*close_scope)(void *env, void *scope);
  int (*copy_string)(void *env, void *string, char *buffer, size_t size, size_t *length);
} v8;

#define FIND(field, symbol) (v8.field = (__typeof__(v8.field))dlsym(ANY_LIBRARY, symbol))

EXPORT int sigwire3_can_print_stacks(void) {
  return FIND(current_isolate, "_ZN2v87Isolate10GetCurrentEv") &&
         FIND(request_interrupt, "_ZN2v87Isolate16RequestInterruptEPFvPS0_PvES2_") &&
         FIND(current_stack, "_ZN2v810StackTrace17CurrentStackTraceEPNS_7IsolateEi"
                             "NS0_17StackTraceOptionsE") &&
         FIND(frame_count, "_ZNK2v810StackTrace13GetFrameCountEv") &&
         FIND(frame, "_ZNK2v810StackTrace8GetFrameEPNS_7IsolateEj") &&
         FIND(function_name, "_ZNK2v810StackFrame15GetFunctionNameEv") &&
         FIND(script_name, "_ZNK2v810StackFrame13GetScriptNameEv") &&
         FIND(location, "_ZNK2v810StackFrame11GetLocationEv") &&
         FIND(open_scope, "napi_open_handle_scope") &&
         FIND(close_scope, "napi_close_handle_scope") &&
         FIND(copy_string, "napi_get_value_string_utf8");
}

// The main thread's isolate, or NULL if there is none, and the number of threads that are using it.
static void *_Atomic isolate;
static _Atomic int isolate_users;
static void *napi_env;

// Call this on Node's main thread.
void use_isolate(void *env) {
  napi_env = env;
  if (sigwire3_can_print_stacks()) isolate = v8.current_isolate();
}

// Call this before Node disposes of the isolate.
void forget_isolate(void) {
  isolate = NULL;
  while (isolate_users) sched_yield();
}

// Has the main thread call `callback` in the middle of the JavaScript that it runs, now or next.
// Returns false if there is no isolate.
bool interrupt_javascript(void (*callback)(void *, void *), void *argument) {
  isolate_users++;
  void *target = isolate;
  if (target) v8.request_interrupt(target, callback, argument);
  isolate_users--;
  return target;
}

static const char *read_name(void *string, char *buffer, size_t size) {
  size_t length = 0;
  if (string) v8.copy_string(napi_env, string, buffer, size, &length);
  return length > 0 ? buffer : "<anonymous>";
}

// Call this from the callback of interrupt_javascript. It fills `text` with as many whole lines as
// fit, one for each frame.
void format_stack(char *text, size_t size) {
  void *target = isolate, *scope;
  *text = 0;
  if (!target || v8.open_scope(napi_env, &scope) != 0) return;
  void *stack = v8.current_stack(target, MAX_FRAMES, STACK_TRACE_DETAILED);
  for (int index = 0; stack && index < v8.frame_count(stack); index++) {
    char function[256], script[1024];
    void *frame = v8.frame(stack, target, (uint32_t)index);
    struct location at = v8.location(frame);
    int length = snprintf(text, size, "    at %s (%s:%d:%d)\n",
                          read_name(v8.function_name(frame), function, sizeof function),
                          read_name(v8.script_name(frame), script, sizeof script), at.line + 1,
                          at.column + 1);
    if (length < 0 || (size_t)length >= size) break;
    text += length, size -= (size_t)length;
  }
  *text = 0;
  v8.close_scope(napi_env, scope);
}
