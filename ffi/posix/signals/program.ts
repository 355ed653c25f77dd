// A program takes charge of the process's signals, and lets go of them. One process can run several
// programs in turn, under a watcher or a test runner.
import { members } from "../../base/sets.ts";
import type { Doorbell, Receiver } from "../../door/catching.ts";
import { lifecycle } from "../../runtimes/lifecycle.ts";
import { listeners } from "../../runtimes/listeners.ts";
import { traits } from "../../runtimes/traits.ts";
import { watch } from "../../runtimes/waking.ts";
import { dropHeld, loadAction, loadSet, storeSet, trampoline } from "../../trampoline/index.ts";
import { SET, WORD } from "../../trampoline/layout.ts";
import { C, isLinux } from "../abi/index.ts";
import { changeThreadMask } from "../libc/sigset.ts";
import { followRuntime } from "../sharing/index.ts";
import { handBackToRuntime } from "../sharing/runtime-handler.ts";
import { getAction, IGNORE_ACTION, setAction } from "./actions.ts";
import { closeDoorbell, hasDoorbell, openDoorbell, silenceDoorbell } from "./doorbell.ts";
import { dropFlags } from "./flags.ts";
import { endQuickStart, retake } from "./installing.ts";
import { openQueue } from "./queue.ts";
import { isUntouched } from "./quick-start.ts";
import { turnOffTimers } from "./timers.ts";

/** Undoes in native memory and in the kernel all that a program did, now that it is gone. @rare */
function forgetProgram(): void {
  endQuickStart();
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
  words[WORD.grace_signal] = words[WORD.die_on_broken_stdout] = 0;
}

/** Leaves the process as the next program expects to find it. @rare */
function makeWayForNextProgram(): void {
  turnOffTimers();
  forgetProgram();
  if (isLinux) trampoline().call.mask_other_threads(0n);
  handBackToRuntime();
  closeDoorbell();
}

export function startProgram({ onWake, onEmit }: Receiver): Doorbell {
  const { words } = trampoline();
  // Test runners give each file a fresh global object in the same process.
  if (hasDoorbell()) forgetProgram();
  const doorbell = openDoorbell(words, watch, onWake);
  openQueue(words);
  words[WORD.loop_respects_mask] = isLinux && !traits.liftsMasks ? 1 : 0;
  listeners.watch(followRuntime({ onEmit, retake, endQuickStart }, isUntouched));
  let hasEnded = false;
  lifecycle.onTeardown((processLivesOn) => {
    // `deno test` sends `unload` after an uncaught error too. By then the doorbell's descriptor may be somebody else's.
    if (hasEnded) return;
    hasEnded = processLivesOn;
    dropFlags();
    silenceDoorbell(words);
    if (processLivesOn) makeWayForNextProgram();
  });
  return doorbell;
}
