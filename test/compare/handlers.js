// Measures the README's comparison with the ways of handling a signal inside a program:
// npx vitest run --config test/compare/vitest.config.js handlers
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { afterAll, test } from "vitest";
import { cache, root } from "../../scripts/runtimes.mjs";
import { Child } from "../support/child.js";

/** Each has `handler` called for SIGTERM, with a time limit of half a second where it offers one. */
const tools = {
  sigwire: 'import { onShutdown } from "sigwire"; onShutdown(handler, { graceMs: 500 });',
  "process.on": 'process.on("SIGTERM", handler);',
  "signal-exit": 'import { onExit } from "signal-exit"; onExit(handler);',
  "close-with-grace": 'import close from "close-with-grace"; close({ delay: 500 }, handler);',
};

async function terminate(name, handler, then = "", signal = "SIGTERM") {
  mkdirSync(join(cache, "compare"), { recursive: true });
  const path = join(cache, "compare", "handler.js");
  const source = `import { writeSync } from "node:fs"; const say = (text) => writeSync(1, text + "\\n");
    const handler = ${handler}; ${tools[name]} setInterval(() => {}, 1e6); say("ready"); ${then}`;
  writeFileSync(path, source);
  const child = new Child([process.execPath, path]);
  await child.says("ready");
  child.kill(signal);
  return { end: await Promise.race([child.ended, delay(3000, "runs on")]), output: child.stdout };
}

/** The median of 31 processes, from before the import until the handler is set. An earlier import starts the loader. */
function startUpMs(name) {
  const code = tools[name].replace(/import (.*) from (".*?");/, (_, names, from) => {
    return `const ${names.startsWith("{") ? names : `{ default: ${names} }`} = await import(${from});`;
  });
  const source = `await import("./scripts/runtimes.mjs"); const handler = () => {}; const start = performance.now(); ${code} console.log(performance.now() - start); process.exit();`;
  const run = () => Number(execFileSync(process.execPath, ["--input-type=module", "-e", source], { cwd: root }));
  return Array.from({ length: 31 }, run).sort((a, b) => a - b)[15];
}

/** The unpacked size of the package and of what it depends on. */
function installedKb(name) {
  const koffi = ["koffi", `@koromix/koffi-${process.platform}-${process.arch}`].map((one) => `./node_modules/${one}`);
  const folders = { sigwire: [".", ...koffi], "process.on": [] }[name] ?? [`./node_modules/${name}`];
  const pack = (folder) =>
    execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts", folder], { cwd: root });
  return Math.round(folders.reduce((sum, folder) => sum + JSON.parse(pack(folder))[0].unpackedSize, 0) / 1000);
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
  "It also runs for SIGUSR2, unasked": async (name) =>
    (await terminate(name, 'async () => say("ran")', "", "SIGUSR2")).output.includes("ran"),
  "Start-up on Node, ms": startUpMs,
  "Installed size, kB": installedKb,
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
