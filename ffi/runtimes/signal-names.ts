// This system's signals, which are the same on every back end. Finding them out loads no native code.

import { builtin, isSupported, os, runtime } from "../base/host.ts";
import { darwinSignals, linuxSignals, realtime, windowsSignals } from "../base/signal-numbers.ts";
import { usesMusl } from "./musl.ts";

function listSignals(): Readonly<Record<string, number>> {
  // These are enough for a program to name the signals that it would handle elsewhere.
  if (runtime === "unknown") return { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
  if (os === "win32") return windowsSignals;
  if (!isSupported) return { ...builtin("os").constants.signals };
  if (os === "darwin") return darwinSignals;
  return { ...linuxSignals, SIGRTMIN: usesMusl() ? realtime.musl : realtime.glibc, SIGRTMAX: realtime.last };
}

/** Every signal's name with its number. A canonical name comes before its aliases. */
export const signals: Readonly<Record<string, number>> = listSignals();

const known: (readonly string[])[] = [];

function findNames(signum: number): string[] {
  const { SIGRTMIN = 0, SIGRTMAX = 0 } = signals;
  if (signum > SIGRTMIN && signum < SIGRTMAX) return [`SIGRTMIN+${signum - SIGRTMIN}`];
  return Object.keys(signals).filter((name) => signals[name] === signum);
}

/** Returns a signal's names, the canonical one first. Real-time signals are named after SIGRTMIN. */
export function namesOf(signum: number): readonly string[] {
  known[signum] ??= findNames(signum);
  return known[signum];
}

export function nameOf(signum: number): string {
  return namesOf(signum)[0] ?? `SIG${signum}`;
}

/** Returns whether the signal's default action terminates the process. */
export function isDeadly(signum: number): boolean {
  const [name] = namesOf(signum);
  if (name === "SIGIO") return os === "linux" || os === "android";
  return name !== undefined && !/^SIG(CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/.test(name);
}

/** The signals that ask a program to end. */
export const shutdownSignals: readonly string[] =
  os === "win32" ? ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] : ["SIGINT", "SIGTERM", "SIGHUP"];

/** The signals before whose default action the exit hooks run. */
export const exitSignals: readonly string[] = ["SIGINT", "SIGTERM", "SIGHUP", os === "win32" ? "SIGBREAK" : "SIGQUIT"];

/** The kernel drops a signal that PID 1 does not handle. Deno's own handler ends the process for all but SIGQUIT. */
export function isDroppedAsInit(signum: number): boolean {
  return runtime === "deno" ? Deno.pid === 1 && nameOf(signum) === "SIGQUIT" : process.pid === 1;
}

/** The signals that the runtime sets to be ignored when it starts. */
export const ignoredByRuntime: readonly string[] = runtime === "deno" ? ["SIGPIPE"] : ["SIGPIPE", "SIGXFSZ"];

/** A signal that the runtime needs for itself, and what it needs it for. */
export const keptSignal: { readonly name: string; readonly use: string } | undefined =
  runtime === "bun" ? { name: "SIGPWR", use: "Bun's collector suspends threads with it" } : undefined;
