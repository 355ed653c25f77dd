/**
 * Blocking calls that a signal can interrupt. When a signal arrives during one of these calls, its handler runs at
 * once, and the call continues unless the handler throws.
 *
 * There are two exceptions. In `open`, `read` and `write`, the handler waits until the call ends if the signal is set
 * to restart system calls (see `siginterrupt`). In a worker, a handled signal that is sent with `pthreadKill` makes the
 * call throw `OSError` EINTR.
 *
 * @module
 */
export {
  close,
  mkfifo,
  open,
  type PipeOptions,
  pipe,
  type Ready,
  read,
  select,
  sleep,
  write,
} from "./src/signal/blocking.ts";
