// The C helpers in test/native, and scenarios that run with one of them.
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { cache, root } from "../../scripts/runtimes.mjs";
import { Child } from "./child.js";
import { isLinux, lacks } from "./runtimes.js";
import { onEachRuntime, writeProgram } from "./scenario.js";

export const noCompiler = !isLinux || lacks("cc", "--version");

const built = new Set();

/** Compiles test/native/NAME.c for this machine, once for each test file. */
export function buildNative(name, ...flags) {
  const path = join(cache, "native", name);
  if (built.has(name)) return path;
  mkdirSync(join(cache, "native"), { recursive: true });
  // Another test file may be running it.
  const fresh = `${path}.${process.pid}`;
  execFileSync("cc", [join(root, "test/native", `${name}.c`), ...flags, "-o", fresh]);
  renameSync(fresh, path);
  built.add(name);
  return path;
}

/** Like `scenario`, with the library `options.preload` in LD_PRELOAD, and `options.env`. */
export function preloadedScenario(title, options, body, parent = (child) => child.finishes()) {
  onEachRuntime(title, { ...options, skip: noCompiler || options.skip }, (runtime) => {
    const env = { ...options.env, LD_PRELOAD: buildNative(options.preload, "-shared", "-fPIC") };
    return parent(new Child([...runtime.command, writeProgram(body, options.data)], { env }), runtime);
  });
}
