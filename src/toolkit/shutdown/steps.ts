// A step of a shutdown is a cleanup or an exit hook. This file checks the options that both have, and words the lines
// that speak of them.
import { shorten } from "../../../ffi/index.ts";
import { INT_MAX, string, timeLimit } from "../../core/arguments.ts";

export const DEFAULT_GRACE_MS = 10_000;

export type StepKind = "cleanup" | "exit hook";

export interface Step {
  readonly kind: StepKind;
  /** The step's name, or else an object whose `stack` says where it was registered. */
  readonly identity: string | { stack?: unknown };
  /** `INT_MAX` stands for no limit, in both times. */
  readonly timeoutMs: number;
  readonly graceMs: number;
}

type AnyFunction = (...args: never[]) => unknown;

/** Records the code that called `entry`. One frame keeps that cheap for a server that registers a step per request. */
function captureCaller(entry: AnyFunction): object {
  const holder = {};
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 1);
  Error.captureStackTrace(holder, entry);
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  return holder;
}

/** `entry` is the public function to which the program has passed `fn` and `options`. */
export function createStep<Kind extends StepKind>(
  kind: Kind,
  fn: AnyFunction,
  { name, timeoutMs = INT_MAX, graceMs = DEFAULT_GRACE_MS }: { name?: unknown; timeoutMs?: unknown; graceMs?: unknown },
  entry: AnyFunction,
): Step & { readonly kind: Kind } {
  const given = name === undefined ? "" : string(name, "name");
  const identity = given || (typeof fn.name === "string" && fn.name) || captureCaller(entry);
  return { kind, identity, timeoutMs: timeLimit(timeoutMs, "timeoutMs"), graceMs: timeLimit(graceMs, "graceMs") };
}

/** Returns the step's name, or else the place where it was registered. */
export function labelOf({ identity }: Step): string {
  if (typeof identity === "string") return identity;
  const [, inBrackets, bare] = /^\s+at (?:.*? \((.*)\)|(.*))$/m.exec(String(identity.stack)) ?? [];
  return inBrackets ?? bare ?? "an unknown place";
}

export function describeStep(step: Step): string {
  const label = shorten(labelOf(step));
  return `the ${step.kind} ${typeof step.identity === "string" ? JSON.stringify(label) : `from ${label}`}`;
}

/** Returns the line that says how far a shutdown has come. `waiting` counts the steps of this kind that are left. */
export function accountOf(kind: StepKind, running: Step | undefined, waiting: number): string {
  // The hooks that are left are still called, unless JavaScript is stuck.
  const notRun = kind === "cleanup" ? "never ran" : "had not started";
  if (running) {
    const rest = waiting > 0 ? `${waiting} more ${notRun}` : "no other was left";
    return `sigwire: ${describeStep(running)} was running, and ${rest}\n`;
  }
  return waiting > 0
    ? `sigwire: no ${kind} was running, and ${waiting} ${notRun}\n`
    : `sigwire: every ${kind} had run\n`;
}
