/**
 * Blocking calls that a signal can end. A signal runs its handler at once, and the call goes on unless
 * the handler throws. `open`, `read` and `write` obey `siginterrupt`. In a worker, a signal from
 * `pthreadKill` ends the call with `OSError` EINTR.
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
