// Sets up signal handling for one run of a program, and undoes that when the run ends. Under a watcher or a test
// runner, one process runs several programs in turn.

import { isDeno } from "../../base/host.ts";
import { openQueue } from "../../base/ring.ts";
import { members } from "../../base/sets.ts";
import type { Receiver, Waker } from "../../interface/catching.ts";
import { lifecycle } from "../../runtimes/lifecycle/index.ts";
import { SET, WORD } from "../../trampoline/layout.ts";
import { C, isLinux } from "../abi/index.ts";
import { traits } from "../abi/runtime-traits.ts";
import { denoMode } from "../libc/deno-mode.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { dropHeld, loadAction, loadSet, storeSet, trampoline } from "../native/index.ts";
import { followListeners } from "../sharing/index.ts";
import { handBackToDeno, reserveDescriptorsForDeno } from "../sharing/permanent.ts";
import { getAction, IGNORE_ACTION, setAction } from "../signals/actions.ts";
import { dropFlags } from "../signals/flags.ts";
import { turnOffTimers } from "../signals/timers.ts";
import { closeWaker, hasWaker, openWaker, silenceWaker } from "../waking/index.ts";
import { retake } from "./installing.ts";

/** Undoes the changes that a program which has ended made to the trampoline's state and to the actions and masks. */
function forgetProgram(): void {
  const { call, words, handler } = trampoline();
  for (const signum of members(loadSet("handled") | loadSet("blocked"))) {
    if (getAction(signum).handler !== handler) continue;
    // Setting SIG_IGN discards a pending signal, which would otherwise end the process.
    setAction(signum, IGNORE_ACTION);
    setAction(signum, loadAction("former", signum));
  }
  changeThreadMask(C.SIG_UNBLOCK, loadSet("masked") | loadSet("ordered"));
  dropHeld(loadSet("held"));
  for (const name of Object.keys(SET)) storeSet(name as keyof typeof SET, 0n);
  call.remove_flag(0n);
  call.set_terminal_reset(null, 0);
  words.copyWithin(WORD.taken, WORD.arrived, WORD.arrived + C.NSIG);
  words[WORD.tail] = words[WORD.head] as number;
  words[WORD.wakeup_fd] = -1;
  words[WORD.grace_signal] = words[WORD.guards_stdout] = 0;
}

/** Leaves the process as the next program expects to find it. */
function makeWayForNextProgram(): void {
  turnOffTimers();
  forgetProgram();
  if (isLinux) trampoline().call.mask_other_threads(0n);
  handBackToDeno();
  closeWaker();
}

export function startProgram({ onWake, onEmit }: Receiver): Waker {
  const { words, call } = trampoline();
  // This opens the list of threads while there are still descriptors for that.
  if (isLinux) call.mask_other_threads(0n);
  if (isDeno) reserveDescriptorsForDeno();
  // Test runners give each file a fresh global object in the same process.
  if (hasWaker()) forgetProgram();
  const waker = openWaker(onWake);
  openQueue(words);
  words[WORD.loop_respects_mask] = isLinux && !traits.liftsMasks ? 1 : 0;
  followListeners(onEmit, retake);
  let hasEnded = false;
  lifecycle.onTeardown(() => {
    // This can run twice, because `deno test` sends `unload` after an uncaught error too. By the second time, the
    // number of the waker's file descriptor may have been reused.
    if (hasEnded) return;
    const { outlivesProgram } = denoMode();
    hasEnded = outlivesProgram;
    dropFlags();
    silenceWaker();
    if (outlivesProgram) makeWayForNextProgram();
  });
  return waker;
}
