import { UnsupportedError } from "../base/errors.ts";
import { isSupported, os } from "../base/host.ts";
import type { Facts, Feature, Messages } from "../interface/facts.ts";
import { C, isLinux } from "./abi/index.ts";
import { linuxOnly } from "./abi/linux.ts";
import { nameOf, namesOf, REALTIME, signals } from "./abi/signals.ts";
import { errnoOf, libc, osError, readString } from "./libc/index.ts";

/** What macOS lacks, and what to use in its place. */
const MACOS_ALTERNATIVES: Partial<Record<Feature, string>> = {
  sigwaitinfo: "sigwait or waitFor",
  sigtimedwait: "waitFor with timeoutMs",
  signalfd: "setWakeupFd or stream",
  sigqueue: "kill",
  pidfd: "kill",
};

export const facts: Facts = {
  signals,
  constants: { ...C, ...linuxOnly },
  realtime: REALTIME,
  supports: {
    native: isSupported,
    signalfd: isLinux,
    realtime: isLinux,
    pidfd: isLinux,
    sigwaitinfo: isLinux,
    interruptBySignal: isSupported,
    masks: isSupported,
    timers: isSupported,
    stacks: isSupported,
  },
  namesOf,
  nameOf,
  isAbsent: (name) => name === "SIGBREAK",
  require(feature) {
    const alternative = os === "darwin" ? MACOS_ALTERNATIVES[feature] : undefined;
    if (alternative) throw new UnsupportedError(`macOS has no ${feature}. Use ${alternative} instead.`);
  },
};

export const messages: Messages = {
  describe: (signum) => readString(libc.strsignal(signum)),
  error: (code, syscall, subject) => osError(errnoOf(code), syscall, subject),
};
