// Taking charge of the process's signals on the main thread, and letting go of them.
import { C, isLinux } from "../../ffi/posix/abi/index.ts";
import { openDoorbell } from "../../ffi/posix/signals/doorbell.ts";
import { UnsupportedError } from "../../ffi/base/errors.ts";
import { runtime } from "../../ffi/base/host.ts";
import { turnOffTimers } from "../../ffi/posix/signals/timers.ts";
import { onNaturalEnd, onTeardown } from "../../ffi/runtimes/deno/lifecycle.ts";
import { maskOtherThreads } from "../../ffi/posix/threads/other-threads.ts";
import { shared } from "../../ffi/base/shared.ts";
import { getAction, IGNORE_ACTION, setAction } from "../../ffi/posix/signals/actions.ts";
import { changeThreadMask, members } from "../../ffi/posix/libc/sigset.ts";
import { dropHeld, loadAction, loadSet, storeSet, trampoline } from "../../ffi/trampoline/index.ts";
import { SET, WORD } from "../../ffi/trampoline/layout.ts";
import { handBackToRuntime, watchRuntime } from "../../ffi/posix/signals/sharing.ts";
import { NSIG } from "./constants.ts";
import { checkBacklog, onDoorbell } from "./dispatch.ts";
import { once } from "./once.ts";
import { isOwner, state } from "./subscribers.ts";

const hooks = shared("lifecycle", () => ({ teardown: false }));

/** Undoes in native memory and in the kernel all that a program did, now that it is gone. */
function forgetProgram(): void {
  const { call, words, handler } = trampoline();
  const blocked = loadSet("blocked");
  for (const signum of members(loadSet("handled") | blocked)) {
    if (getAction(signum).handler !== handler) continue;
    // Ignoring a signal drops what is pending, which would otherwise end the process.
    setAction(signum, IGNORE_ACTION);
    setAction(signum, loadAction("former", signum));
  }
  changeThreadMask(C.SIG_UNBLOCK, loadSet("masked") | loadSet("exclusive"));
  dropHeld(loadSet("held"));
  for (const name of Object.keys(SET)) storeSet(name as keyof typeof SET, 0n);
  call.remove_flag(0n);
  words.copyWithin(WORD.taken, WORD.arrived, WORD.arrived + NSIG);
  words[WORD.tail] = words[WORD.head] as number;
  words[WORD.wakeup_fd] = -1;
  words[WORD.doomed_by] = words[WORD.guard_stdout] = 0;
}

function tearDown(processLivesOn: boolean): void {
  const { call, words } = trampoline();
  // The flags' memory goes with the JavaScript heap, and ringing a closed doorbell would raise SIGPIPE.
  call.remove_flag(0n);
  Atomics.store(words, WORD.rung, 1);
  if (!processLivesOn) return;
  if (state.timersUsed) turnOffTimers();
  if (!isOwner()) return;
  forgetProgram();
  if (isLinux) maskOtherThreads(0n);
  handBackToRuntime();
  state.doorbell?.close();
}

/** Sees to it that nothing of this program is left if the process goes on to run another. */
export function cleanUpAtTeardown(): void {
  if (hooks.teardown || !trampoline().isMainThread) return;
  hooks.teardown = true;
  onTeardown(tearDown);
}

/** Called by whatever sets a handler or a mask, before it changes anything. */
export function becomeOwner(what: string): void {
  if (isOwner()) return;
  const { isMainThread, words } = trampoline();
  if (!isMainThread) {
    throw new UnsupportedError(
      `${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared.`,
    );
  }
  // Test runners give each file a fresh global object in the same process.
  if (words[WORD.bell_fd] !== -1) forgetProgram();
  state.doorbell = openDoorbell(onDoorbell);
  words[WORD.kernel_keeps] = isLinux && runtime !== "bun" ? 1 : 0;
  watchRuntime();
  cleanUpAtTeardown();
  onNaturalEnd(() => {
    const delivered = state.delivered;
    checkBacklog();
    return state.delivered !== delivered;
  });
}

/** Keeps the process alive until the returned function is called, which may be done twice. */
export function keepAlive(): () => void {
  if (state.keepAlives++ === 0) state.doorbell?.keepAlive(true);
  return once(() => {
    if (--state.keepAlives === 0) state.doorbell?.keepAlive(false);
  });
}
