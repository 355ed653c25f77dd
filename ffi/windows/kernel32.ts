// The calls that TypeScript makes to Windows itself. Each is bound on first use.

import { UnsupportedError } from "../base/errors.ts";
import { arch, isAtLeast, isBun } from "../base/host.ts";
import { type DenoMode, readDenoMode } from "../runtimes/deno-mode.ts";
import { bindLazily, type Linked, type Signature } from "../runtimes/linking/binding.ts";
import { type Ffi, openFfi } from "../runtimes/linking/index.ts";

const SYMBOLS = {
  CloseHandle: { args: ["u64"], returns: "i32" },
  CreateDirectoryW: { args: ["buffer", "buffer"], returns: "i32" },
  CreateFileW: { args: ["buffer", "u32", "u32", "buffer", "u32", "u32", "u64"], returns: "u64" },
  DeleteFileW: { args: ["buffer"], returns: "i32" },
  GetCommandLineW: { args: [], returns: "u64" },
  GetEnvironmentVariableW: { args: ["buffer", "buffer", "u32"], returns: "u32" },
  GetFileAttributesW: { args: ["buffer"], returns: "u32" },
  GetFinalPathNameByHandleW: { args: ["u64", "buffer", "u32", "u32"], returns: "u32" },
  GetFullPathNameW: { args: ["buffer", "u32", "buffer", "buffer"], returns: "u32" },
  GetModuleHandleW: { args: ["buffer"], returns: "u64" },
  GetProcessId: { args: ["u64"], returns: "u32" },
  GetProcessTimes: { args: ["u64", "buffer", "buffer", "buffer", "buffer"], returns: "i32" },
  GetStdHandle: { args: ["i32"], returns: "u64" },
  GetSystemTimePreciseAsFileTime: { args: ["buffer"], returns: "void" },
  GetSystemDirectoryW: { args: ["buffer", "u32"], returns: "u32" },
  GetTempPathW: { args: ["u32", "buffer"], returns: "u32" },
  IsProcessInJob: { args: ["u64", "u64", "buffer"], returns: "i32" },
  LoadLibraryExW: { args: ["buffer", "u64", "u32"], returns: "u64" },
  MoveFileExW: { args: ["buffer", "buffer", "u32"], returns: "i32" },
  Process32FirstW: { args: ["u64", "buffer"], returns: "i32" },
  Process32NextW: { args: ["u64", "buffer"], returns: "i32" },
  QueryInformationJobObject: { args: ["u64", "i32", "buffer", "u32", "buffer"], returns: "i32" },
  QueryPerformanceCounter: { args: ["buffer"], returns: "i32" },
  QueryPerformanceFrequency: { args: ["buffer"], returns: "i32" },
  ReadFile: { args: ["u64", "buffer", "u32", "buffer", "buffer"], returns: "i32" },
  SetConsoleMode: { args: ["u64", "u32"], returns: "i32" },
  SetEvent: { args: ["u64"], returns: "i32" },
  Sleep: { args: ["u32"], returns: "void" },
  TerminateJobObject: { args: ["u64", "u32"], returns: "i32" },
  TerminateProcess: { args: ["u64", "u32"], returns: "i32" },
  WaitForSingleObject: { args: ["u64", "u32"], returns: "u32" },
  WriteFile: { args: ["u64", "buffer", "u32", "buffer", "buffer"], returns: "i32" },
  lstrlenW: { args: ["u64"], returns: "i32" },
} as const;

export const INVALID_HANDLE = 0xffff_ffff_ffff_ffffn;

type GetProcAddress = (module: bigint, name: Uint8Array) => bigint;

let opened: Ffi | undefined;
let getProcAddress: GetProcAddress | undefined;

function open(): Ffi {
  if (isBun && arch === "arm64" && !isAtLeast(process.versions.bun as string, "1.4.0")) {
    throw new UnsupportedError(
      `On Windows arm64, sigwire needs Bun 1.4.0 or later, because Bun ${process.versions.bun} has no FFI there. ` +
        "Run `bun upgrade`, or use process.on.",
    );
  }
  return openFfi();
}

export function ffi(): Ffi {
  opened ??= open();
  return opened;
}

/** Returns the address of a symbol that a loaded DLL exports. */
export function addressIn(module: bigint, name: string): bigint {
  const signature: Signature = { args: ["u64", "buffer"], returns: "u64" };
  getProcAddress ??= ffi().open("kernel32.dll", "GetProcAddress", signature) as GetProcAddress;
  const address = getProcAddress(module, new TextEncoder().encode(`${name}\0`));
  if (address !== 0n) return address;
  throw new UnsupportedError(`sigwire needs the function ${name}, which this process lacks. Use process.on.`);
}

export const kernel32: Linked<typeof SYMBOLS> = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) =>
  ffi().open("kernel32.dll", name, signature),
);

/** Encodes a string as NUL-terminated UTF-16, for the functions whose names end in W. */
export function wide(text: string): Uint16Array {
  const units = new Uint16Array(text.length + 1);
  for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
  return units;
}

/** Returns the string that `fill` writes, or "" if it fails. `fill` returns the length. */
export function readWide(fill: (buffer: Uint16Array, size: number) => number): string {
  const buffer = new Uint16Array(0x8000);
  const length = fill(buffer, buffer.length);
  return length < buffer.length ? String.fromCharCode(...buffer.subarray(0, length)) : "";
}

/** Returns a variable of the process's environment, or "" if it is not set. Deno needs no permission for this. */
export function readVariable(name: string): string {
  return readWide((buffer, size) => kernel32.GetEnvironmentVariableW(wide(name), buffer, size));
}

/**
 * Returns a name that is unlikely to be in use. It need not be secret, since files and pipes are created exclusively.
 */
export function randomName(): string {
  return Math.random().toString(36).slice(2);
}

/** Returns the process's arguments, including the runtime's flags that Deno does not show. Quotes are not removed. */
function commandLine(): string[] {
  const address = kernel32.GetCommandLineW();
  const units = new Uint16Array(ffi().view(address, kernel32.lstrlenW(address) * 2));
  return String.fromCharCode(...units).match(/(?:\\"|"(?:\\"|[^"])*"|\S)+/g) ?? [];
}

export function denoMode(): DenoMode {
  return readDenoMode(commandLine);
}

/** Whether the process goes on after the program has ended, as under `deno run --watch` and `deno test`. */
export function processOutlivesProgram(): boolean {
  return denoMode().outlivesProgram;
}
