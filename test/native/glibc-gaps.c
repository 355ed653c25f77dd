// What glibc has and musl lacks, for the libstdc++ that scripts/foreign-runtimes.mjs builds. Nothing
// that the tests run calls the functions.
#include <stdlib.h>

char __libc_single_threaded = 0;

void _dl_find_object(void) { abort(); }
void arc4random(void) { abort(); }
void __strftime_l(void) { abort(); }
void __cxa_thread_atexit_impl(void) { abort(); }
