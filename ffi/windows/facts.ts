import { UnsupportedError } from "../base/errors.ts";
import { isSupported } from "../base/host.ts";
import { windowsSignals } from "../base/signal-numbers.ts";
import type { Facts, Feature, Messages } from "../interface/facts.ts";
import { nameOf, namesOf } from "../runtimes/signal-names.ts";
import { osError } from "./errors.ts";

export const SIG: typeof windowsSignals = windowsSignals;

/** The offset added to CTRL_C_EVENT (0) and CTRL_BREAK_EVENT (1), which `kill` would take for signal 0 and SIGHUP. */
export const EVENT_BASE = 0x100;

const DESCRIPTIONS: Record<number, string> = {
  1: "Hangup",
  2: "Interrupt",
  4: "Illegal instruction",
  8: "Floating-point exception",
  9: "Killed",
  11: "Segmentation fault",
  15: "Terminated",
  21: "Break",
  22: "Aborted",
};

const ABSENT =
  /^SIG(QUIT|TRAP|IOT|BUS|USR[12]|PIPE|ALRM|STKFLT|CH?LD|CONT|STOP|TSTP|TTIN|TTOU|URG|XCPU|XFSZ|VTALRM|PROF|WINCH|IO|POLL|PWR|SYS|EMT|INFO|RTMIN(\+\d+)?|RTMAX(-\d+)?)$/;

/** What Windows lacks, and what to use in its place. */
const MISSING: Partial<Record<Feature, [what: string, instead: string]>> = {
  masks: ["signal masks", "blocked"],
  sigwait: ["sigwait", "waitFor or pause"],
  sigwaitinfo: ["sigwaitinfo", "waitFor"],
  sigtimedwait: ["sigtimedwait", "waitFor with timeoutMs"],
  signalfd: ["signalfd", "setWakeupFd or stream"],
  timers: ["timers that send signals", "setTimeout, or interruptible with timeoutMs"],
  sigqueue: ["real-time signals", "a pipe or socket"],
  pidfd: ["pidfd", "kill"],
  threads: ["signals for single threads", "raiseSignal, or a message to the worker"],
  siginterrupt: ["system calls that a signal interrupts", "interruptible or sigwire/blocking"],
};

export function unsupported(what: string, instead: string): UnsupportedError {
  return new UnsupportedError(`Windows has no ${what}. Use ${instead} instead.`);
}

/** Throws the error for a feature that Windows lacks. */
export function refuse(feature: Feature): never {
  throw unsupported(...(MISSING[feature] as [string, string]));
}

export const facts: Facts = {
  signals: SIG,
  // The constants for masks, timers and signalfd have Linux's values, so that a call which uses them passes the
  // argument checks and throws UnsupportedError.
  constants: {
    NSIG: 23,
    SIG_BLOCK: 0,
    SIG_UNBLOCK: 1,
    SIG_SETMASK: 2,
    ITIMER_REAL: 0,
    ITIMER_VIRTUAL: 1,
    ITIMER_PROF: 2,
    SFD_CLOEXEC: 0x80000,
    SFD_NONBLOCK: 0x800,
    CTRL_C_EVENT: EVENT_BASE,
    CTRL_BREAK_EVENT: EVENT_BASE + 1,
  },
  realtime: 0n,
  supports: {
    native: isSupported,
    signalfd: false,
    realtime: false,
    pidfd: false,
    sigwaitinfo: false,
    interruptBySignal: isSupported,
    masks: false,
    timers: false,
    stacks: false,
  },
  namesOf,
  nameOf,
  isAbsent: (name) => ABSENT.test(name),
  require(feature) {
    if (feature in MISSING) refuse(feature);
  },
};

export const messages: Messages = {
  describe: (signum) => DESCRIPTIONS[signum] ?? "",
  error: osError,
};
