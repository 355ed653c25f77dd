// Node's doorbell: an async handle on its event loop. libuv documents uv_async_send as async-signal-safe.
#include "state.h"

void *dlsym(void *, const char *);
#if defined(__linux__)
#define ANY_LIBRARY NULL
#else
#define ANY_LIBRARY ((void *)-2)
#endif

// Looked up, since not every process that loads this library has them. A Node-API call gives 0 for success.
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

// One for the process, never closed or freed: a handler on another thread may be about to use it.
static void *handle;
// These are only used on the main thread. `env` is NULL once Node has let go of it.
static void *env, *async_context;
static void (*wake)(void);

static void forget_env(void *unused) {
  (void)unused;
  env = NULL;
}

static void on_ring(void *unused) {
  (void)unused;
  void *handles, *name, *truth, *callback_scope;
  if (!env || node.napi_open_handle_scope(env, &handles) != 0) return;
  // Node turns the loop a few more times after JavaScript is over. The coercion fails then.
  if (node.napi_create_string_latin1(env, "sigwire", 7, &name) == 0 &&
      node.napi_coerce_to_bool(env, name, &truth) == 0 &&
      (async_context || node.napi_async_init(env, NULL, name, &async_context) == 0) &&
      node.napi_open_callback_scope(env, NULL, async_context, &callback_scope) == 0) {
    wake();
    // This runs the promise jobs and ticks that the handlers have queued.
    node.napi_close_callback_scope(env, callback_scope);
  }
  node.napi_close_handle_scope(env, handles);
}

void ring_libuv(void) { node.uv_async_send(handle); }

static bool create_handle(void *napi_env) {
  enum { UV_ASYNC = 1 };
  void *loop;
  if (!find_functions() || node.napi_get_uv_event_loop(napi_env, &loop) != 0) return false;
  void *fresh = calloc(1, node.uv_handle_size(UV_ASYNC));
  if (!fresh || node.uv_async_init(loop, fresh, on_ring) != 0) {
    free(fresh);
    return false;
  }
  handle = fresh;
  env = napi_env;
  node.napi_add_env_cleanup_hook(env, forget_env, NULL);
  return true;
}

// Has each ring call `callback` from the event loop, which is not kept alive. Returns the callback
// that this one replaces, or itself if it is the first, or NULL if it fails.
EXPORT void *sigwire2_watch_libuv(void *napi_env, void (*callback)(void)) {
  if (!handle && !create_handle(napi_env)) return NULL;
  node.uv_unref(handle);
  void *replaced = (void *)(wake ? wake : callback);
  wake = callback;
  return replaced;
}

EXPORT void sigwire2_keep_libuv_alive(int wanted) { (wanted ? node.uv_ref : node.uv_unref)(handle); }
