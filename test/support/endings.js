// Small programs that end by themselves, for the tests of shutdowns and exit hooks.
import { expect } from "vitest";
import { isPortable } from "./portable.js";
import { onEachNativeRuntime, startProgram } from "./program.js";
import { onEachRuntime } from "./scenario.js";

/** `raise` sends a signal from the process itself, and `send` has another process do so and waits for that. */
export const START = `import * as s from "sigwire"; const { onShutdown, onExit, shutdown } = s;
  const raise = (name) => s.kill(process.pid, name);
  const send = (name) => process.getBuiltinModule("child_process").spawnSync("sh", ["-c", "kill -" + name.slice(3) + " " + process.pid]);
  const slowly = (text) => async (info) => say(await delay(30) ?? text, info?.name);
  const hang = () => new Promise(() => {});
  const sayExit = () => process.on("exit", (code) => say("exit", code));`;

export const BLOCK = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);";

const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** A pattern for all of stderr. Each part is a line without its "sigwire: ", or a pattern for one. */
export function lines(...parts) {
  return new RegExp(`^${parts.map((part) => `sigwire: ${part.source ?? literal(part)}\\n`).join("")}$`);
}

export const timedOut = (ms) => `the shutdown did not finish in its grace time of ${ms} ms`;
export const FORCED = /a second signal forced the end after (\d+) ms/;
/** The stack follows, where the runtime gives one. */
export const STUCK = /JavaScript is stuck[\s\S]*/;

export async function outcomeOf(child) {
  return { status: await child.ended, stdout: child.stdout, stderr: child.stderr };
}

/**
 * A program that ends by itself. `stderr` is all of it, or a pattern. `options` are those of `onEachRuntime`, and
 * `isTimed` for a program that has to get somewhere in time before it is stuck.
 */
export function ends(title, source, { status, stdout = "", stderr = "" }, options = {}) {
  const isStuck = source.includes(BLOCK);
  const skip = options.skip || (isStuck && isPortable);
  // Only a program that is stuck anyway can be as slow as an emulator makes it.
  (isStuck && !options.isTimed ? onEachRuntime : onEachNativeRuntime)(title, { ...options, skip }, async (runtime) => {
    const expected = { status, stdout, stderr: typeof stderr === "string" ? stderr : expect.stringMatching(stderr) };
    expect(await outcomeOf(startProgram(runtime, START + source))).toEqual(expected);
  });
}
