// Maps Windows' error numbers to the POSIX errors that a portable program checks for.

import { describeCall, OSError } from "../base/errors.ts";

/** For each code, the C runtime's errno, the description, and the Win32 and Winsock errors that map to it. */
const ERRORS: Record<string, [errno: number, description: string, ...windows: number[]]> = {
  EPERM: [1, "Operation not permitted", 5, 740, 10013],
  ENOENT: [2, "No such file or directory", 2, 3],
  ESRCH: [3, "No such process"],
  EINTR: [4, "Interrupted function call", 10004],
  EIO: [5, "Input/output error"],
  E2BIG: [7, "Argument list too long", 206],
  ENOEXEC: [8, "Exec format error", 193, 216],
  EBADF: [9, "Bad file descriptor", 6, 10009, 10038],
  EAGAIN: [11, "Resource temporarily unavailable", 10035],
  ENOMEM: [12, "Not enough space", 8, 14, 10055],
  EINVAL: [22, "Invalid argument", 87, 10022],
  EMFILE: [24, "Too many open files", 4, 10024],
  EPIPE: [32, "Broken pipe", 109, 10053, 10054, 10058],
};

export function osError(code: string, syscall: string, subject?: unknown, description?: string): OSError {
  const [errno, usual] = ERRORS[code] ?? [0, "Unknown error"];
  const call = describeCall(syscall, subject);
  return new OSError(`${code}: ${description ?? usual}, ${call}`, { code, errno, syscall });
}

/** Throws unless `error`, the result of one of the DLL's functions, is 0. */
export function requireSuccess(error: number, syscall: string, subject?: unknown): void {
  if (error !== 0) throw windowsError(error, syscall, subject);
}

/** `error` comes from GetLastError or WSAGetLastError. */
export function windowsError(error: number, syscall: string, subject?: unknown): OSError {
  const code = Object.keys(ERRORS).find((name) => ERRORS[name]?.includes(error, 2));
  return code ? osError(code, syscall, subject) : osError("EIO", syscall, subject, `Windows error ${error}`);
}
