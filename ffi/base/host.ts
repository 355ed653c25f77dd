// Where we run, found out without FFI. No `node:` module is imported statically anywhere in the
// package: on Deno, the first use of one (or of `process`) costs about 30 ms.

/** The built-in modules that the package uses. */
interface Builtins {
  child_process: typeof import("node:child_process");
  fs: typeof import("node:fs");
  module: typeof import("node:module");
  net: typeof import("node:net");
  vm: typeof import("node:vm");
  worker_threads: typeof import("node:worker_threads");
}

type Loader = (id: string) => unknown;

function detectRuntime(): "bun" | "deno" | "node" | "unknown" {
  if ("Bun" in globalThis) return "bun";
  // @deno/shim-deno can put a `Deno` on Node's global object, but has no dlopen.
  if (typeof Deno !== "undefined" && typeof Deno.dlopen === "function") return "deno";
  return globalThis.process?.versions?.node ? "node" : "unknown";
}

export const runtime: "bun" | "deno" | "node" | "unknown" = detectRuntime();

/** As `process.platform` spells it. */
export const os: string =
  runtime === "deno" ? Deno.build.os.replace("windows", "win32") : (globalThis.process?.platform ?? "unknown");

/** As `process.arch` spells it. */
export const arch: string =
  runtime === "deno"
    ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64")
    : (globalThis.process?.arch ?? "unknown");

export const isSupported: boolean =
  runtime !== "unknown" &&
  (os === "linux" || os === "darwin" || os === "win32") &&
  (arch === "x64" || arch === "arm64");

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  // Node before 20.16 has no getBuiltinModule; the package's entry points for Node leave a stand-in.
  const load: Loader = process.getBuiltinModule ?? Reflect.get(globalThis, Symbol.for("sigwire.require"));
  return load(`node:${name}`) as Builtins[Name];
}

/** Picks what belongs to this runtime. One that is unknown gets Node's, and is refused by `requirePlatform`. */
export function forRuntime<Part>(parts: Record<"bun" | "deno" | "node", Part>): Part {
  return parts[runtime === "unknown" ? "node" : runtime];
}
