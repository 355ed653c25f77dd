// The calls that TypeScript makes to Windows itself. Each is bound on first use.
import { bindLazily, type Linked, type Table } from "../base/bind-lazily.ts";
import { type Ffi, openFfi, type Signature } from "../runtimes/linking.ts";

const SYMBOLS = {
  CloseHandle: "u64 -> i32",
  CreateDirectoryW: "buffer buffer -> i32",
  CreateEventW: "buffer i32 i32 buffer -> u64",
  CreateFileW: "buffer u32 u32 buffer u32 u32 u64 -> u64",
  CreateNamedPipeW: "buffer u32 u32 u32 u32 u32 u32 buffer -> u64",
  DeleteFileW: "buffer -> i32",
  GetCommandLineW: "-> u64",
  GetEnvironmentVariableW: "buffer buffer u32 -> u32",
  GetFinalPathNameByHandleW: "u64 buffer u32 u32 -> u32",
  GetLastError: "-> u32",
  GetModuleHandleW: "buffer -> u64",
  GetTempPathW: "u32 buffer -> u32",
  LoadLibraryExW: "buffer u64 u32 -> u64",
  MoveFileExW: "buffer buffer u32 -> i32",
  ReadFile: "u64 buffer u32 buffer buffer -> i32",
  SetEvent: "u64 -> i32",
  Sleep: "u32 -> void",
  WriteFile: "u64 buffer u32 buffer buffer -> i32",
  lstrlenW: "u64 -> i32",
} as const;

export const INVALID_HANDLE = 0xffff_ffff_ffff_ffffn;

type GetProcAddress = (module: bigint, name: Uint8Array) => bigint;

let opened: Ffi | undefined;
let getProcAddress: GetProcAddress | undefined;

export function ffi(): Ffi {
  opened ??= openFfi();
  return opened;
}

/** The address of something that a loaded DLL exports. */
export function addressIn(module: bigint, name: string): bigint {
  const signature: Signature = { args: ["u64", "buffer"], returns: "u64" };
  getProcAddress ??= ffi().open("kernel32.dll", "GetProcAddress", signature) as GetProcAddress;
  return getProcAddress(
    module,
    Uint8Array.from(`${name}\0`, (letter) => letter.charCodeAt(0)),
  );
}

export function linkKernel32<Declarations extends Table>(table: Declarations): Linked<Declarations> {
  return bindLazily(table, (name, signature) => ffi().open("kernel32.dll", name, signature));
}

export const kernel32: Linked<typeof SYMBOLS> = /* @__PURE__ */ linkKernel32(SYMBOLS);

/** A string as the calls that end in W take it. */
export function wide(text: string): Uint16Array {
  const units = new Uint16Array(text.length + 1);
  for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
  return units;
}

/** The string that `fill` writes, or "" if it fails. `fill` returns the length. */
export function readWide(fill: (buffer: Uint16Array, size: number) => number): string {
  const buffer = new Uint16Array(0x8000);
  const length = fill(buffer, buffer.length);
  return length < buffer.length ? String.fromCharCode(...buffer.subarray(0, length)) : "";
}

/** For names that only have to be unique: whatever bears one is created exclusively. */
export function randomName(): string {
  return Math.random().toString(36).slice(2);
}

/** The process's own arguments, which include the runtime's flags that Deno does not show. Quotes stay in. */
export function commandLine(): string[] {
  const address = kernel32.GetCommandLineW();
  const units = new Uint16Array(ffi().view(address, kernel32.lstrlenW(address) * 2));
  return String.fromCharCode(...units).match(/(?:\\"|"(?:\\"|[^"])*"|\S)+/g) ?? [];
}
