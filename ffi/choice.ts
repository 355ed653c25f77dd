// Decides between the system's native back end and the portable one. Importing sigwire loads no native code, so the
// first call that needs the system decides, for the rest of the thread's life.
import { shorten, UnsupportedError } from "./base/errors.ts";
import { os } from "./base/host.ts";
import { shared } from "./base/shared.ts";
import { callsOfOtherVersion, offer } from "./base/versions.ts";
import { warn } from "./base/warn.ts";
import type { Facts, Feature, Supports } from "./interface/facts.ts";
import { LIBC_FEATURES } from "./libc-only.ts";
import * as portable from "./portable/index.ts";
import * as posix from "./posix/index.ts";
import { isOutOfDescriptors } from "./runtimes/linking/descriptors.ts";
import { isRefusedByFlags } from "./runtimes/linking/koffi-errors.ts";
import { readVariable } from "./runtimes/permissions.ts";
import { findObstacle, requireRuntime } from "./runtimes/requirements.ts";
import * as windows from "./windows/index.ts";

export const isWindows: boolean = os === "win32";

export const facts: Facts = isWindows ? windows.facts : posix.facts;

const choice = shared("back end", { isNative: undefined as boolean | undefined, hasLibc: false });

/** Why native code is not in use. An accident is a cause that the user has not asked for and can mend. */
interface Lack {
  readonly cause: Error;
  readonly isAccident: boolean;
}

function lackBecause(sentences: string, isAccident: boolean): Lack {
  return { cause: new UnsupportedError(sentences), isAccident };
}

function readSetting(): "native" | "portable" | "" {
  const setting = readVariable("SIGWIRE_BACKEND") ?? "";
  if (setting === "native" || setting === "portable" || setting === "") return setting;
  throw new RangeError(`SIGWIRE_BACKEND must be "native" or "portable", not ${JSON.stringify(shorten(setting))}.`);
}

/** Returns undefined if native code has loaded. */
function loadNativeCode(): Lack | undefined {
  const obstacle = findObstacle();
  if (obstacle) return lackBecause(obstacle, false);
  if (others.supportsFeature) {
    return lackBecause(
      "Another version of sigwire handles this process's signals, and lacks a function that this one was asked for. " +
        "Use one version, or load the newest one first and do not bundle it.",
      true,
    );
  }
  try {
    if (isWindows) windows.load();
    else posix.load();
    return undefined;
  } catch (error) {
    // A lack of descriptors passes, so it must not cost the program its native code for good.
    if (isOutOfDescriptors(error)) throw error;
    choice.hasLibc = posix.isLinked();
    return { cause: error as Error, isAccident: !isRefusedByFlags() };
  }
}

function choose(): boolean {
  requireRuntime();
  const setting = readSetting();
  const lack =
    setting === "portable"
      ? lackBecause("SIGWIRE_BACKEND=portable has turned it off. Unset that variable.", false)
      : loadNativeCode();
  if (!lack) return true;
  if (setting === "native") throw lack.cause;
  portable.setCause(lack.cause);
  if (lack.isAccident) {
    warn(
      "native code is not in use, so signals have no sender and wait while JavaScript is busy. " +
        `${lack.cause.message} (SIGWIRE_BACKEND=portable turns this warning off.)`,
    );
  }
  return false;
}

/** If this throws, nothing has been decided, and the next call tries again. */
function isNative(): boolean {
  choice.isNative ??= choose();
  return choice.isNative;
}

interface Exceptions<Part> {
  /** The members that are used without choosing. */
  readonly common?: Partial<Part>;
  /** Returns the members that replace those of the fall-back if libc can be called. */
  readonly withLibc?: () => Partial<Part>;
}

/**
 * Returns an object that stands for one part of the back end. Its first use makes the chosen part its prototype, so
 * that later uses cost no more than those of the part itself.
 */
export function either<Part extends object>(
  native: Part,
  fallback: Part,
  { common, withLibc }: Exceptions<Part> = {},
): Part {
  const part = { ...common } as Part;
  const chosen = (): Part => {
    if (isNative()) return native;
    return choice.hasLibc && withLibc ? Object.setPrototypeOf(withLibc(), fallback) : fallback;
  };
  const get = (_: object, key: keyof Part): unknown => Object.setPrototypeOf(part, chosen())[key];
  return Object.setPrototypeOf(part, new Proxy({}, { get } as ProxyHandler<object>));
}

/** Throws an `UnsupportedError` that names an alternative or a remedy, unless this process has the feature. */
export function requireFeature(feature: Feature): void {
  facts.require(feature);
  if (!isNative() && !(choice.hasLibc && LIBC_FEATURES.includes(feature))) portable.refuseFeature(feature);
}

/** For each feature, a public function that has to be there if another version takes this one's calls. */
const NEEDED_CALLS: Record<keyof Supports, string> = {
  native: "on",
  signalfd: "signalfd",
  realtime: "sigqueue",
  pidfd: "pidfdOpen",
  sigwaitinfo: "sigwaitinfo",
  interruptBySignal: "interruptible",
  masks: "sigprocmask",
  timers: "setitimer",
  stacks: "printStackOn",
};

export function supportsFeature(feature: keyof Supports): boolean {
  if (!facts.supports[feature]) return false;
  if (others.supportsFeature)
    return NEEDED_CALLS[feature] in (callsOfOtherVersion() ?? {}) && others.supportsFeature(feature);
  try {
    if (feature === "stacks") return isNative() && posix.canPrintStacks();
    return isNative() || (choice.hasLibc && feature === "pidfd");
  } catch (error) {
    // Any other error will come again from every call.
    return isOutOfDescriptors(error);
  }
}

// `loadNativeCode` uses this, so every copy that can own the signals offers it.
const others = /* @__PURE__ */ offer({ supportsFeature });
