// These functions convert between signal names and numbers, and check the arguments that are signals.
import { facts, messages, offer, requirePlatform, type SignalBits, setOf } from "../../ffi/index.ts";
import { describe, integer, isList, list, string } from "./arguments.ts";
import { NSIG, SIGRTMAX, SIGRTMIN, Signals } from "./constants.ts";
import type { Signal, SignalSet } from "./types.ts";

const otherVersion = /* @__PURE__ */ offer({ strsignal });

export const nameOf: (signum: number) => string = facts.nameOf;

export function isValid(signum: number): boolean {
  return facts.namesOf(signum).length > 0;
}

function lookUp(name: string): number | undefined {
  if (name in Signals) return Signals[name];
  const match = /^(?:SIGRTMIN(\+\d+)|SIGRTMAX(-\d+))$/.exec(name);
  if (!match || SIGRTMIN === undefined || SIGRTMAX === undefined) return undefined;
  const signum = match[1] ? SIGRTMIN + Number(match[1]) : SIGRTMAX + Number(match[2]);
  return signum >= SIGRTMIN && signum <= SIGRTMAX ? signum : undefined;
}

/** Checks a signal argument and returns its number. If `lowest` is 0, the null signal is accepted too. */
export function toSignum(signal: Signal, lowest: 0 | 1 = 1): number {
  requirePlatform();
  if (typeof signal === "number") return integer(signal, "The signal", lowest, NSIG - 1);
  const signum = typeof signal === "string" ? lookUp(signal) : undefined;
  if (signum !== undefined) return signum;
  if (typeof signal !== "string" || /^\s*[-+]?[\d.]+\s*$/.test(signal)) {
    throw new TypeError(`A signal is a number or a name such as "SIGINT", not ${describe(signal)}.`);
  }
  const meant = `SIG${signal.trim().toUpperCase().replace(/^SIG/, "")}`;
  const hint = lookUp(meant) === undefined ? "" : ` Did you mean ${describe(meant)}?`;
  throw new RangeError(`There is no signal named ${describe(signal)} on this platform.${hint}`);
}

/** Works like `toSignum`, but refuses a number that is not a signal of this system, or that libc reserves. */
export function toDeliverable(signal: Signal): number {
  const signum = toSignum(signal);
  if (!isValid(signum)) throw new RangeError(`${signum} is not a signal that a program can be sent on this platform.`);
  return signum;
}

export function toSet(signals: SignalSet, isLeftOut?: (name: string) => boolean): SignalBits {
  requirePlatform();
  const signums = list(isList(signals) ? signals : [signals], "signals", (signal) =>
    typeof signal === "string" && isLeftOut?.(signal) ? undefined : toSignum(signal),
  );
  return setOf(signums);
}

/**
 * Works like `toSet`, but leaves out the names that only other systems have. src/toolkit/ uses it, so that one program
 * can run on every system without checking the platform.
 */
export function toPortableSet(signals: SignalSet): SignalBits {
  return toSet(signals, facts.isAbsent);
}

/**
 * Returns a signal's canonical name. For a number that libc reserves, it returns a name such as `"SIG32"`.
 *
 * @example
 * ```ts
 * import { signalName } from "sigwire";
 * signalName("SIGIOT"); // "SIGABRT"
 * ```
 */
export function signalName(signal: Signal): string {
  return nameOf(toSignum(signal));
}

/**
 * Parses a signal as people type it in a command-line flag or a config file, and returns its number. Throws a
 * `RangeError` if the text is not a signal.
 *
 * @example
 * ```ts
 * import { parseSignal } from "sigwire";
 * ["term", "SigTerm", " 15 ", "-15"].map(parseSignal); // [15, 15, 15, 15]
 * ```
 */
export function parseSignal(text: string): number {
  string(text, "The text");
  const word = /^-?([a-z\d+-]+)$/i.exec(text.trim())?.[1]?.toUpperCase() ?? "";
  const signum = /^\d+$/.test(word) ? Number(word) : lookUp(word.startsWith("SIG") ? word : `SIG${word}`);
  if (signum === undefined || signum < 1 || signum >= NSIG) {
    throw new RangeError(
      `${describe(text)} is not a signal. Use a name such as TERM, or a number from 1 to ${NSIG - 1}.`,
    );
  }
  return signum;
}

/** Returns the system's description of a signal, such as `"Terminated"`, or null if it has none. */
export function strsignal(signal: Signal): string | null {
  if (otherVersion.strsignal) return otherVersion.strsignal(signal);
  const signum = toSignum(signal);
  return isValid(signum) ? messages.describe(signum) : null;
}

/** Returns every signal of this platform, except the numbers that libc reserves. */
export function validSignals(): Set<number> {
  requirePlatform();
  return new Set([...new Array(NSIG).keys()].filter(isValid));
}
