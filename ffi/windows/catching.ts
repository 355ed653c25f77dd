import { isMainThread } from "../base/host.ts";
import { signalOfToken, tokenOf } from "../base/listener-tokens.ts";
import { openQueue } from "../base/ring.ts";
import { bit, has, members } from "../base/sets.ts";
import { shared } from "../base/shared.ts";
import type { Catching, Handling, Masks, Receiver, Waker } from "../interface/catching.ts";
import type { PlainDisposition, SignalBits } from "../interface/values.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { rememberConsole } from "./console.ts";
import { ownListeners } from "./deno-listeners.ts";
import { dll, loadSet, storeSet, WORD, words } from "./dll.ts";
import { osError, requireSuccess } from "./errors.ts";
import { facts, refuse, SIG } from "./facts.ts";
import { ffi, processOutlivesProgram } from "./kernel32.ts";
import { holdPlaceholder, isListenedTo, startSharing } from "./sharing.ts";
import { setWakeupSocket } from "./sockets.ts";
import { openWaker } from "./waking.ts";

const state = shared("windows.catching", {
  /** For each handled signal, the function that releases its placeholder listener. */
  releases: [] as ((() => void) | undefined)[],
  /** Keeps the words of flags from being collected while native code knows their addresses. */
  flags: new Map<bigint, Int32Array>(),
});

function requireCatchable(signum: number): void {
  if (signum === SIG.SIGKILL || facts.namesOf(signum).length === 0)
    throw osError("EINVAL", "signal", facts.nameOf(signum));
}

/** Undoes a program's settings in the DLL. Under a watcher or a test runner, one process runs several programs. */
function forgetProgram(): void {
  for (const name of ["handled", "blocked", "ignored", "prints_stack", "lent"] as const) storeSet(name, 0n);
  for (const signum of [0, ...Object.values(SIG)]) {
    dll.discard(signum);
    dll.plan_grace(signum, null, null);
  }
  dll.remove_flag(0n);
  dll.set_terminal_reset(null, 0);
  dll.set_wakeup_socket(-1);
  words()[WORD.guards_stdout] = 0;
  words()[WORD.tail] = words()[WORD.head] as number;
}

function start({ onWake, onEmit }: Receiver): Waker {
  ownListeners?.start();
  requireSuccess(dll.install(), "SetConsoleCtrlHandler");
  rememberConsole();
  const isLatest = (): boolean => Atomics.load(words(), WORD.programs) === program;
  const waker = openWaker(() => {
    // Under `deno test --parallel`, an earlier program is still woken when a process that it watches terminates.
    if (!isLatest()) return;
    Atomics.store(words(), WORD.is_waking, 0);
    onWake();
  });
  const program = Atomics.add(words(), WORD.programs, 1) + 1;
  if (program > 1) forgetProgram();
  openQueue(words());
  startSharing(onEmit);
  lifecycle.onTeardown(() => {
    // The memory of the flags is freed along with the JavaScript heap.
    for (const flag of state.flags.keys()) dll.remove_flag(flag);
    state.flags.clear();
    if (isLatest()) dll.set_waker(0n, 0);
    waker.close();
    if (isLatest() && processOutlivesProgram()) forgetProgram();
  });
  return waker;
}

function setHandled(changed: SignalBits, handled: SignalBits, { isBrief }: Handling = {}): void {
  const lost = changed & ~handled;
  // A placeholder is added after the DLL starts to handle its signal, and removed before the DLL stops. Otherwise the
  // runtime would pass a real signal to the placeholder alone, and the signal would be lost.
  for (const signum of members(lost)) {
    state.releases[signum]?.();
    state.releases[signum] = undefined;
  }
  storeSet("handled", handled);
  dll.barrier();
  for (const signum of isBrief ? [] : members(changed & handled)) state.releases[signum] ??= holdPlaceholder(signum);
}

function dispositionOf(signum: number): PlainDisposition {
  const isOthers = isMainThread() ? isListenedTo(signum) : has(loadSet("handled"), signum);
  if (has(loadSet("ignored"), signum)) return 1;
  return isOthers ? tokenOf(signum) : 0;
}

function watchWord(signals: SignalBits, word: Int32Array): () => void {
  const flag = dll.add_flag(ffi().addressOf(word), Number(signals));
  if (flag === 0n) throw osError("ENOMEM", "HeapAlloc");
  state.flags.set(flag, word);
  return () => {
    if (state.flags.delete(flag)) dll.remove_flag(flag);
  };
}

export const catching: Catching = {
  isMainThread,
  requireCatchable,
  start,
  setHandled,
  setLent: (signals) => storeSet("lent", signals),
  isCaught: (signum) => has(loadSet("handled"), signum),
  dispositionOf,
  hasListeners: (signum) => isListenedTo(signum) || (ownListeners?.exist(signum) ?? false),
  signalOfToken,
  setDisposition(signum, disposition) {
    storeSet("ignored", disposition === 1 ? loadSet("ignored") | bit(signum) : loadSet("ignored") & ~bit(signum));
  },
  setInterrupts: () => refuse("siginterrupt"),
  setWakeupFd: setWakeupSocket,
  watchWord,
};

/** Windows has no signal masks, but the DLL can keep a signal pending for `blocked`. */
export const masks: Masks = {
  blockable: (signals) => signals & ~(bit(SIG.SIGKILL) | bit(SIG.SIGSEGV) | bit(SIG.SIGILL) | bit(SIG.SIGFPE)),
  setBlocked(masked, held) {
    storeSet("blocked", masked | held);
    dll.release();
  },
  inherited: () => 0n,
  changeWorkerMask: () => refuse("masks"),
  pending: () => refuse("masks"),
  discard: (signum) => dll.discard(signum),
};
