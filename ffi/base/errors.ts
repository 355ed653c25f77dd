import { arch, isSupported, os, runtime } from "./host.ts";

/** `import` and `require` load separate copies of the package. This makes `instanceof` accept either's errors. */
export function matchEveryCopy(Class: { prototype: object }, name: string): void {
  const mark = Symbol.for(`sigwire.${name}`);
  function value(this: unknown, error: unknown): boolean {
    // A program's own subclass inherits this method, and must not match every error of ours.
    return this === Class ? mark in Object(error) : Function.prototype[Symbol.hasInstance].call(this, error);
  }
  Object.defineProperty(Class.prototype, mark, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, { value });
}

/** libc refused a call. */
export class OSError extends Error {
  /** The class's name. */
  override name = "OSError";
  /** The error's symbol, such as `"EINVAL"`. */
  readonly code: string;
  /** libc's number for the error, which is positive. */
  readonly errno: number;
  /** The call that failed. */
  readonly syscall: string;

  /** Makes an error from its message and libc's account of the failure. */
  constructor(message: string, details: { code: string; errno: number; syscall: string }) {
    super(message);
    this.code = details.code;
    this.errno = details.errno;
    this.syscall = details.syscall;
  }
}
matchEveryCopy(OSError, "OSError");

/** This platform, runtime or thread cannot do what was asked. The message says what to do instead. */
export class UnsupportedError extends Error {
  /** The class's name. */
  override name = "UnsupportedError";
}
matchEveryCopy(UnsupportedError, "UnsupportedError");

/** @rare */
function unsupportedPlatform(): UnsupportedError {
  return new UnsupportedError(
    `sigwire needs Bun, Deno or Node on Linux, macOS or Windows (x64 or arm64), and this is ${runtime} on ${os} ${arch}. ` +
      "Use process.on or Deno.addSignalListener here.",
  );
}

export function requirePlatform(): void {
  if (!isSupported) throw unsupportedPlatform();
}
