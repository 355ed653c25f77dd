// A program takes charge of the process's signals, and lets go of them. One process can run several
// programs in turn, under a watcher or a test runner.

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
import { handBackToDeno } from "../sharing/permanent.ts";
import { getAction, IGNORE_ACTION, setAction } from "../signals/actions.ts";
import { dropFlags } from "../signals/flags.ts";
import { turnOffTimers } from "../signals/timers.ts";
import { closeWaker, hasWaker, openWaker, silenceWaker } from "../waking/index.ts";
import { retake } from "./installing.ts";

/** Undoes in native memory and in the kernel all that a program did, now that it is gone. */
function forgetProgram(): void {
  const { call, words, handler } = trampoline();
  for (const signum of members(loadSet("handled") | loadSet("blocked"))) {
    if (getAction(signum).handler !== handler) continue;
    // Ignoring a signal drops what is pending, which would otherwise end the process.
    setAction(signum, IGNORE_ACTION);
    setAction(signum, loadAction("former", signum));
  }
  changeThreadMask(C.SIG_UNBLOCK, loadSet("masked") | loadSet("ordered"));
  dropHeld(loadSet("held"));
  for (const name of Object.keys(SET)) storeSet(name as keyof typeof SET, 0n);
  call.remove_flag(0n);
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
  const { words } = trampoline();
  // Test runners give each file a fresh global object in the same process.
  if (hasWaker()) forgetProgram();
  const waker = openWaker(onWake);
  openQueue(words);
  words[WORD.loop_respects_mask] = isLinux && !traits.liftsMasks ? 1 : 0;
  followListeners(onEmit, retake);
  let hasEnded = false;
  lifecycle.onTeardown(() => {
    // `deno test` sends `unload` after an uncaught error too. By then the waker's descriptor may be somebody else's.
    if (hasEnded) return;
    const { outlivesProgram } = denoMode();
    hasEnded = outlivesProgram;
    dropFlags();
    silenceWaker();
    if (outlivesProgram) makeWayForNextProgram();
  });
  return waker;
}
