// Finds out, without FFI, which runtime and system this is. The package imports no `node:` module statically, because
// on Deno the first use of one (or of `process`) takes about 30 ms.

/** The built-in modules that the package uses. */
interface Builtins {
  async_hooks: typeof import("node:async_hooks");
  child_process: typeof import("node:child_process");
  fs: typeof import("node:fs");
  module: typeof import("node:module");
  net: typeof import("node:net");
  os: typeof import("node:os");
  util: typeof import("node:util");
  vm: typeof import("node:vm");
  worker_threads: typeof import("node:worker_threads");
}

type Loader = (id: string) => unknown;

function detectRuntime(): "bun" | "deno" | "node" | "unknown" {
  if ("Bun" in globalThis) return "bun";
  // @deno/shim-deno can put a `Deno` on Node's global object, but that one has no dlopen.
  if (typeof Deno !== "undefined" && typeof Deno.dlopen === "function") return "deno";
  return globalThis.process?.versions?.node ? "node" : "unknown";
}

export const runtime: "bun" | "deno" | "node" | "unknown" = detectRuntime();
export const isBun: boolean = runtime === "bun";
export const isDeno: boolean = runtime === "deno";

/** The operating system, as `process.platform` spells it. */
export const os: string = isDeno
  ? Deno.build.os.replace("windows", "win32")
  : (globalThis.process?.platform ?? "unknown");

/** The processor, as `process.arch` spells it. */
export const arch: string = isDeno
  ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64")
  : (globalThis.process?.arch ?? "unknown");

/** Whether sigwire has native code for this system and processor. */
export const isSupported: boolean =
  runtime !== "unknown" && ["linux", "darwin", "win32"].includes(os) && ["x64", "arm64"].includes(arch);

/** Node before 20.16 has no getBuiltinModule. There, ffi/runtimes/node-prelude.ts has left a `require`. */
function findLoader(): Loader {
  return process.getBuiltinModule ?? Reflect.get(globalThis, Symbol.for("sigwire.require"));
}

export function hasBuiltins(): boolean {
  return findLoader() !== undefined;
}

/** Loads one of Node's built-in modules synchronously, on any of the three runtimes. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return findLoader()(`node:${name}`) as Builtins[Name];
}

/** Returns whether the calling thread runs the main script, and not a worker. */
export function isMainThread(): boolean {
  if (isDeno) return !("DedicatedWorkerGlobalScope" in globalThis);
  return (isBun ? Reflect.get(globalThis, "Bun") : builtin("worker_threads")).isMainThread;
}

/** Returns false where JavaScript has no process at all, as in a browser. */
export function isRuntime(): boolean {
  return runtime !== "unknown";
}

/** Compares two versions of the form "1.2.3". A suffix such as "-canary" is ignored. */
export function isAtLeast(version: string, oldest: string): boolean {
  const actual = version.split(".");
  const leads = oldest.split(".").map((part, index) => Number.parseInt(actual[index] as string, 10) - Number(part));
  return (leads.find(Boolean) ?? 0) >= 0;
}

export function decodeBase64(text: string): Uint8Array {
  const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array };
  if (fromBase64) return fromBase64(text);
  return isDeno ? Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)) : Buffer.from(text, "base64");
}

/** Returns a hash that gives each build of the trampoline a name of its own. It is not used to verify a file. */
export function fingerprint(bytes: Uint8Array): string {
  return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(16);
}
