// Wakes Node's event loop through an async handle. libuv documents uv_async_send as
// async-signal-safe.
#include "state.h"

// These functions are looked up at run time, because not every process that loads this library has
// them. A Node-API function returns 0 on success.
static struct {
  int (*uv_async_init)(void *loop, void *handle, void (*callback)(void *));
  int (*uv_async_send)(void *handle);
  size_t (*uv_handle_size)(int type);
  void (*uv_ref)(void *handle);
  void (*uv_unref)(void *handle);
  int (*napi_get_uv_event_loop)(void *env, void **loop);
  int (*napi_add_env_cleanup_hook)(void *env, void (*hook)(void *), void *argument);
  int (*napi_open_handle_scope)(void *env, void **scope);
  int (*napi_close_handle_scope)(void *env, void *scope);
  int (*napi_create_string_latin1)(void *env, const char *text, size_t length, void **string);
  int (*napi_coerce_to_bool)(void *env, void *value, void **result);
  int (*napi_async_init)(void *env, void *resource, void *name, void **context);
  int (*napi_open_callback_scope)(void *env, void *resource, void *context, void **scope);
  int (*napi_close_callback_scope)(void *env, void *scope);
} node;

#define FIND(name) (node.name = (__typeof__(node.name))dlsym(ANY_LIBRARY, #name))

static bool find_functions(void) {
  return FIND(uv_async_init) && FIND(uv_async_send) && FIND(uv_handle_size) && FIND(uv_ref) &&
         FIND(uv_unref) && FIND(napi_get_uv_event_loop) && FIND(napi_add_env_cleanup_hook) &&
         FIND(napi_open_handle_scope) && FIND(napi_close_handle_scope) &&
         FIND(napi_create_string_latin1) && FIND(napi_coerce_to_bool) && FIND(napi_async_init) &&
         FIND(napi_open_callback_scope) && FIND(napi_close_callback_scope);
}

// The process has one async handle. It is never closed or freed, because a signal handler on
// another thread may be about to use it.
static void *handle;
// Only the main thread uses these variables. `env` is NULL once Node has cleaned it up.
static void *env, *async_context;
static void (*wake)(void);

static void forget_env(void *unused) {
  (void)unused;
  env = NULL;
  forget_isolate();
}

static void on_wake(void *unused) {
  (void)unused;
  sigwire3_note_idle();
  void *handles, *name, *truth, *callback_scope;
  if (!env || node.napi_open_handle_scope(env, &handles) != 0) return;
  // Node runs the event loop a few more times after JavaScript has finished for good. The coercion
  // detects that state, because it fails then.
  if (node.napi_create_string_latin1(env, "sigwire", 7, &name) == 0 &&
      node.napi_coerce_to_bool(env, name, &truth) == 0 &&
      (async_context || node.napi_async_init(env, NULL, name, &async_context) == 0) &&
      node.napi_open_callback_scope(env, NULL, async_context, &callback_scope) == 0) {
    wake();
    // Closing the scope runs the promise jobs and ticks that the handlers have queued.
    node.napi_close_callback_scope(env, callback_scope);
  }
  node.napi_close_handle_scope(env, handles);
}

void wake_libuv(void) { node.uv_async_send(handle); }

static bool create_handle(void *napi_env) {
  enum { UV_ASYNC = 1 };
  void *loop;
  if (!find_functions() || node.napi_get_uv_event_loop(napi_env, &loop) != 0) return false;
  void *fresh = calloc(1, node.uv_handle_size(UV_ASYNC));
  if (!fresh || node.uv_async_init(loop, fresh, on_wake) != 0) {
    free(fresh);
    return false;
  }
  handle = fresh;
  env = napi_env;
  use_isolate(env);
  node.napi_add_env_cleanup_hook(env, forget_env, NULL);
  return true;
}

// Makes each wake-up call `callback` from the event loop, without keeping the loop alive. Returns
// the previous callback, or `callback` itself if there was none, or NULL on failure.
EXPORT void *sigwire3_watch_libuv(void *napi_env, void (*callback)(void)) {
  if (!handle && !create_handle(napi_env)) return NULL;
  node.uv_unref(handle);
  void *replaced = (void *)(wake ? wake : callback);
  wake = callback;
  return replaced;
}

EXPORT void sigwire3_keep_libuv_alive(int wanted) {
  (wanted ? node.uv_ref : node.uv_unref)(handle);
}
