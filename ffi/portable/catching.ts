import { UnsupportedError } from "../base/errors.ts";
import { isBun, isMainThread, os } from "../base/host.ts";
import { holdEventLoop } from "../base/keep-alive.ts";
import { signalOfToken } from "../base/listener-tokens.ts";
import type { Catching, Receiver, Waker } from "../interface/catching.ts";
import type { PlainDisposition } from "../interface/values.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { keptSignal, nameOf, namesOf } from "../runtimes/signal-names.ts";
import { refuse } from "./lacking.ts";
import {
  dispositionOf,
  hasListeners,
  isHandled,
  isIgnoredByRuntime,
  setHandled,
  setIgnored,
  startListening,
} from "./listening.ts";
import { osError } from "./messages.ts";
import { record, setLent, startQueue, watchWord } from "./queue.ts";
import { noteArrival, refuseRealtime } from "./sending.ts";

function requireCatchable(signum: number): void {
  const name = nameOf(signum);
  if (name === "SIGKILL" || name === "SIGSTOP" || namesOf(signum).length === 0) {
    throw osError("EINVAL", os === "win32" ? "signal" : "sigaction", name);
  }
  refuseRealtime(signum);
  if (name === keptSignal?.name) {
    throw new UnsupportedError(`${name} is not available: ${keptSignal.use}. Use another signal.`);
  }
  if (os === "win32") return;
  // With a listener, a real fault would repeat forever in place of ending the process. Bun has none for SIGSTKFLT.
  if (/^SIG(SEGV|BUS|ILL|FPE|TRAP|SYS)$/.test(name) || (isBun && name === "SIGSTKFLT")) refuse(`Handling ${name}`);
}

function start({ onWake, onEmit }: Receiver): Waker {
  startQueue(onWake);
  startListening((signum, isReal) => {
    if (!isReal) {
      onEmit(signum);
      return;
    }
    // The handlers run in a microtask, after the signal's other listeners.
    record(signum, "runtime");
    noteArrival(signum);
    if (lifecycle.mayReloadAtOnce()) onWake();
  });
  let release: (() => void) | undefined;
  return {
    keepAlive(wanted) {
      release?.();
      release = wanted ? holdEventLoop() : undefined;
    },
  };
}

function setDisposition(signum: number, disposition: PlainDisposition): void {
  // The kernel treats these three in a special way if they are ignored, which a listener cannot imitate.
  if (disposition === 1 && /^SIG(CHLD|TTIN|TTOU)$/.test(nameOf(signum))) refuse(`Ignoring ${nameOf(signum)}`);
  setIgnored(signum, disposition === 1);
}

export const catching: Catching = {
  isMainThread,
  requireCatchable,
  start,
  setHandled,
  setLent,
  isCaught: isHandled,
  dispositionOf: (signum) => (isMainThread() ? dispositionOf(signum) : refuse("Reading a disposition in a worker")),
  hasListeners,
  isIgnoredByRuntime,
  signalOfToken,
  setDisposition,
  setInterrupts: () => refuse("siginterrupt()"),
  setWakeupFd: () => refuse("A wakeup fd"),
  watchWord,
};
