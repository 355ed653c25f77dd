// A program given as text, for tests in which it matters what is imported. The kit of a scenario loads sigwire and
// node:process, and cannot import other packages.
import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache } from "../../scripts/runtimes.mjs";
import { Child } from "./child.js";
import { runtimes } from "./runtimes.js";
import { onEachRuntime } from "./scenario.js";

const PRELUDE = `import { writeSync } from "node:fs";
const say = (...words) => writeSync(1, words.map(String).join(" ") + "\\n");
const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const stay = () => setInterval(() => {}, 1e6);
`;

/** The command that runs `source`, which has `say`, `delay` and `stay`. */
export function commandFor(runtime, source, flags = []) {
  const folder = join(cache, "programs");
  const path = join(folder, `${createHash("sha1").update(source).digest("hex").slice(0, 12)}.mjs`);
  mkdirSync(folder, { recursive: true });
  // Another test file may be running the same program.
  writeFileSync(`${path}.${process.pid}`, PRELUDE + source);
  renameSync(`${path}.${process.pid}`, path);
  return [...runtime.command, ...flags, path];
}

export function startProgram(runtime, source, { flags, ...options } = {}) {
  return new Child(commandFor(runtime, source, flags), { env: runtime.env, ...options });
}

/** Whether a runtime runs under qemu, where it cannot start a copy of itself and takes seconds over small things. */
export const isEmulated = (runtime) => runtime.command[0].startsWith("qemu-");

/**
 * `onEachRuntime` for tests in which JavaScript has a fraction of a second to answer before native code takes it to
 * be stuck, or that load large packages.
 */
export function onEachNativeRuntime(title, options, run) {
  onEachRuntime(title, { ...options, skip: options.skip || runtimes.some(isEmulated) }, run);
}
