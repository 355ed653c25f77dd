// Measures the README's comparison with the ways of handling a signal inside a program:
// npx vitest run --config test/compare/vitest.config.js handlers
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { afterAll, test } from "vitest";
import { cache } from "../../scripts/runtimes.mjs";
import { Child } from "../support/child.js";

/** Each has `handler` called for SIGTERM, with a time limit of half a second where it offers one. */
const tools = {
  sigwire: 'import { onShutdown } from "sigwire"; onShutdown(handler, { graceMs: 500 });',
  "process.on": 'process.on("SIGTERM", handler);',
  "signal-exit": 'import { onExit } from "signal-exit"; onExit(handler);',
  "close-with-grace": 'import close from "close-with-grace"; close({ delay: 500 }, handler);',
};

async function terminate(name, handler, then = "") {
  mkdirSync(join(cache, "compare"), { recursive: true });
  const path = join(cache, "compare", "handler.js");
  const source = `import { writeSync } from "node:fs"; const say = (text) => writeSync(1, text + "\\n");
    const handler = ${handler}; ${tools[name]} setInterval(() => {}, 1e6); say("ready"); ${then}`;
  writeFileSync(path, source);
  const child = new Child([process.execPath, path]);
  await child.says("ready");
  child.kill("SIGTERM");
  return { end: await Promise.race([child.ended, delay(3000, "runs on")]), output: child.stdout };
}

const scenarios = {
  "An async cleanup finishes": async (name) =>
    (
      await terminate(name, 'async () => { await new Promise((r) => setTimeout(r, 50)); say("done"); }')
    ).output.includes("done"),
  "The end after the cleanup": async (name) => (await terminate(name, "async () => {}")).end,
  "The end after a cleanup that hangs": async (name) => (await terminate(name, "() => new Promise(() => {})")).end,
  "The end while JavaScript is stuck": async (name) => (await terminate(name, "async () => {}", "for (;;);")).end,
  "The handler learns the sender": async (name) =>
    (await terminate(name, "async (...args) => say(JSON.stringify(args))")).output.includes(`${process.pid}`),
};

const table = {};
for (const [title, measure] of Object.entries(scenarios)) {
  for (const name of Object.keys(tools)) {
    test(`${title} [${name}]`, async () => {
      table[title] = { ...table[title], [name]: await measure(name) };
    });
  }
}
afterAll(() => console.table(table));
