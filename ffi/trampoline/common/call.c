// Calls a native function for JavaScript, and saves its error number before JavaScript runs again.
// ffi/runtimes/linking/saved-errors.ts says why that is needed.
#if defined(_WIN32)
#include "../windows/kernel32.h"
#define CALL sigwire_call
#define LAST_ERROR GetLastError()
#else
#include "../posix/platform.h"
#define CALL sigwire3_call
#define LAST_ERROR *errno_location()
#endif

// Every argument and result is an integer or an address, and so takes up one register or one slot
// on the stack. A function that has fewer than nine parameters ignores the other arguments.
typedef uintptr_t slot;
struct call {
  slot (*function)(slot, slot, slot, slot, slot, slot, slot, slot, slot);
  int64_t error;
};

EXPORT slot CALL(struct call *, slot, slot, slot, slot, slot, slot, slot, slot, slot);

slot CALL(struct call *call, slot a, slot b, slot c, slot d, slot e, slot f, slot g, slot h, slot i) {
  slot result = call->function(a, b, c, d, e, f, g, h, i);
  call->error = LAST_ERROR;
  return result;
}
