// These functions check arguments, and coerce nothing. A wrong type throws a TypeError, and a bad value a RangeError.
import { requirePlatform, shorten } from "../../ffi/index.ts";

export const INT_MAX = 0x7fffffff;
export const INT_MIN = -0x80000000;
/** The kernel counts time in signed 64-bit nanoseconds. */
const MAX_SECONDS = 9_223_372_036;
/** Linux's default ceiling on the number of open files. The limit is there to stop an endless iterable. */
const MAX_LIST_LENGTH = 1_048_576;

/** Returns a short description of a value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value));
  // Finding the digits of a huge bigint can take minutes.
  if (typeof value === "bigint") return value === BigInt.asIntN(256, value) ? `${value}n` : "a very large bigint";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return shorten(String(value));
}

function wrongKind(what: string, kind: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${kind}, not ${describe(value)}.`);
}

export function number(value: unknown, what: string, lowest: number, highest: number): number {
  requirePlatform();
  if (typeof value !== "number") throw wrongKind(what, "a number", value);
  if (!(value >= lowest && value <= highest)) {
    throw new RangeError(`${what} must be from ${lowest} to ${highest}, not ${value}.`);
  }
  return value;
}

export function integer(value: unknown, what: string, lowest = INT_MIN, highest = INT_MAX): number {
  if (Number.isFinite(value) && !Number.isInteger(value)) throw wrongKind(what, "an integer", value);
  // Adding 0 turns -0 into 0.
  return number(value, what, lowest, highest) + 0;
}

export function seconds(value: unknown, what: string, lowest = 0): number {
  return number(value, what, Math.max(lowest, -MAX_SECONDS), MAX_SECONDS);
}

export function milliseconds(value: unknown, what: string): number {
  return Math.ceil(number(value, what, 0, INT_MAX));
}

/** Checks a time limit in milliseconds. `Infinity` becomes `INT_MAX`, which stands for no limit. */
export function timeLimit(value: unknown, what: string): number {
  return value === Number.POSITIVE_INFINITY ? INT_MAX : milliseconds(value, what);
}

/** Checks a file descriptor. A negative number passes, so that libc refuses it as it does a closed descriptor. */
export function descriptor(value: unknown): number {
  return integer(value, "The file descriptor");
}

export function boolean(value: unknown, what: string): boolean {
  if (typeof value !== "boolean") throw wrongKind(what, "true or false", value);
  return value;
}

export function callable(value: unknown, what: string): void {
  requirePlatform();
  if (typeof value !== "function") throw wrongKind(what, "a function", value);
}

export function optionsObject<Options extends object>(value: Options): Options {
  requirePlatform();
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw wrongKind("The options", "an object", value);
  return value;
}

export function abortSignal(value: unknown): AbortSignal | undefined {
  if (value === undefined || value instanceof AbortSignal) return value;
  throw wrongKind("The signal option", "an AbortSignal", value);
}

export function bytes(value: unknown): ArrayBufferView {
  if (!ArrayBuffer.isView(value))
    throw wrongKind("The buffer", "a Uint8Array or another view of an ArrayBuffer", value);
  return value;
}

export function string(value: unknown, what: string): string {
  requirePlatform();
  if (typeof value !== "string") throw wrongKind(what, "a string", value);
  return value;
}

export function path(value: unknown): string {
  const text = string(value, "The path");
  if (text.includes("\0")) throw wrongKind("The path", "free of NUL characters", text);
  return text;
}

/** Returns whether the value is an iterable other than a string. */
export function isList(value: unknown): value is object & Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Checks each item of an iterable as it is produced, and returns the results. `what` names the items. */
export function list<Item, Result>(items: Iterable<Item>, what: string, check: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  for (const item of items) {
    if (results.length === MAX_LIST_LENGTH) throw new RangeError(`A list can have at most ${MAX_LIST_LENGTH} ${what}.`);
    results.push(check(item));
  }
  return results;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}
