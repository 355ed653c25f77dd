import { arch, isSupported, os, runtime } from "./host.ts";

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

/** This platform, runtime or thread cannot do what was asked. The message says what to do instead. */
export class UnsupportedError extends Error {
  /** The class's name. */
  override name = "UnsupportedError";
}

export function requirePlatform(): void {
  if (isSupported) return;
  throw new UnsupportedError(
    `sigwire needs Bun, Deno or Node on Linux or macOS (x64 or arm64), and this is ${runtime} on ${os} ${arch}. ` +
      "Use process.on or Deno.addSignalListener here.",
  );
}
