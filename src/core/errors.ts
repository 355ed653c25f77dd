// biome-ignore-all lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`, maybe a subclass.
import { isInstance, lifecycle, markError, OSError, offer, shared } from "../../ffi/index.ts";
import { SIGINT } from "./constants.ts";
import { exitBy } from "./ending.ts";
import { nameOf } from "./names.ts";
import { isOwner } from "./owner.ts";
import type { SignalInfo } from "./types.ts";

/** The `OSError` that is thrown for a bad timer id or a negative time. */
export class ItimerError extends OSError {
  /** The class's name. */
  override name = "ItimerError";

  /** Takes the same arguments as `OSError`. */
  constructor(message: string, details: { code: string; errno: number; syscall: string }) {
    super(message, details);
    markError(this, "ItimerError");
  }

  /** Lets `instanceof` accept this error from another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "ItimerError");
  }
}

/** The error that reports that a signal interrupted some work. */
export class SignalError extends Error {
  /** The class's name. */
  override name = "SignalError";
  /** The signal's number. */
  readonly signum: number;
  /** The details of the signal, including its sender. */
  readonly info: SignalInfo;

  /** Creates the error from the `SignalInfo` that a handler receives. */
  constructor(info: SignalInfo) {
    super(`Interrupted by ${info.name}`);
    markError(this, "SignalError");
    this.signum = info.signum;
    this.info = info;
  }

  /** Lets `instanceof` accept this error from another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "SignalError");
  }
}

const interrupts = shared("interrupts", { watched: false });

function printAndDie({ name, message, stack = "" }: Error): void {
  console.error([`${name}: ${message}`, ...stack.split("\n").slice(1)].join("\n"));
  exitBy(SIGINT);
}

/** Makes the process print any `KeyboardInterrupt` that becomes an uncaught error, and die by SIGINT. */
function watchForInterrupts(): void {
  // The version that handles the signals begins to watch when it creates one of its own.
  if (otherVersion.KeyboardInterrupt) return void new otherVersion.KeyboardInterrupt();
  if (interrupts.watched || !isOwner()) return;
  interrupts.watched = true;
  lifecycle.onFatalError((error) => (error instanceof KeyboardInterrupt ? () => printAndDie(error) : undefined));
}

/** The `SignalError` for SIGINT. If nothing catches it, it is printed and the process dies by SIGINT. */
export class KeyboardInterrupt extends SignalError {
  /** The class's name. */
  override name = "KeyboardInterrupt";

  /** Creates the error from the `SignalInfo` that a SIGINT handler receives. */
  constructor(info: SignalInfo = { signum: SIGINT, name: nameOf(SIGINT), code: 0, cause: "SI_USER", errno: 0 }) {
    super(info);
    markError(this, "KeyboardInterrupt");
    watchForInterrupts();
  }

  /** Lets `instanceof` accept this error from another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "KeyboardInterrupt");
  }
}

const otherVersion = /* @__PURE__ */ offer({ KeyboardInterrupt });

export function errorFor(info: SignalInfo): SignalError {
  return info.signum === SIGINT ? new KeyboardInterrupt(info) : new SignalError(info);
}

export function timeoutError(ms: number): Error {
  return new DOMException(`Timed out after ${ms} ms`, "TimeoutError");
}
