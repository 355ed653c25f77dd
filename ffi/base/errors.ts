// biome-ignore-all lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`, maybe a subclass.
// `import` and `require` load separate copies of the package, each with its own error classes. So that `instanceof`
// accepts the errors of every copy, each error carries a mark from the global symbol registry, which its class checks.

import { runtime } from "./host.ts";

export function markError(error: Error, className: string): void {
  Object.defineProperty(error, Symbol.for(`sigwire.${className}`), { value: true });
}

/**
 * Implements `value instanceof Class`. A program's subclass inherits the method that calls this, and must not match
 * every error of sigwire's, so the mark is only used for the class that has the method itself.
 */
export function isInstance(value: unknown, Class: object, className: string): boolean {
  if (Object.hasOwn(Class, Symbol.hasInstance) && Symbol.for(`sigwire.${className}`) in Object(value)) return true;
  return Function.prototype[Symbol.hasInstance].call(Class, value);
}

/** A system call or a libc function failed. */
export class OSError extends Error {
  /** The class's name. */
  override name = "OSError";
  /** The error's symbolic name, such as `"EINVAL"`. */
  readonly code: string;
  /** The value of `errno`, which is positive. */
  readonly errno: number;
  /** The call that failed. */
  readonly syscall: string;

  /** Makes an error from its message and the details of the failed call. */
  constructor(message: string, details: { code: string; errno: number; syscall: string }) {
    super(message);
    markError(this, "OSError");
    this.code = details.code;
    this.errno = details.errno;
    this.syscall = details.syscall;
  }

  /** Lets `instanceof` accept this error from another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "OSError");
  }
}

/** Leaves out the middle of a text that is too long for an error message. */
export function shorten(text: string): string {
  return text.length > 160 ? `${text.slice(0, 80)}...${text.slice(-60)}` : text;
}

/** Names a failed call for an `OSError`. `subject` says what the call was about, such as a path. */
export function describeCall(syscall: string, subject: unknown): string {
  return shorten(subject === undefined ? syscall : `${syscall} ${subject}`);
}

/** This platform, runtime or thread cannot do what was asked. The message says what to do instead. */
export class UnsupportedError extends Error {
  /** The class's name. */
  override name = "UnsupportedError";

  /** Takes the same arguments as `Error`. */
  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    markError(this, "UnsupportedError");
  }

  /** Lets `instanceof` accept this error from another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "UnsupportedError");
  }
}

/** Throws where JavaScript has no signals at all, as in a browser. */
export function requirePlatform(): void {
  if (runtime === "unknown") throw new UnsupportedError("sigwire needs Bun, Deno or Node, and this is none of them.");
}
