// Which back end a process gets, and what it is told about that.

import { cpSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { oldestRuntimes } from "../scripts/old-runtimes.mjs";
import { runtimes } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { REPORTING_PROGRAM, run, shutsDownOn, unpackInto } from "./support/consumer.js";
import { onEachNativeRuntime } from "./support/program.js";
import { lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";
import { quote, startShell } from "./support/terminal.js";

const cwd = tempFolder(afterAll);
const deno = runtimes.deno.command[0];
const onNode = { only: ["node"] };

const PROGRAMS = {
  "main.mjs": REPORTING_PROGRAM,
  "attempt.mjs": `import * as s from "sigwire";
    try { s.on("SIGINT", () => {}); s.alarm(0); console.log("works"); } catch (error) { console.log(String(error)); }
    console.log(Object.values(s.supports).includes(true));`,
  "suspend.mjs": `import { onSuspend } from "sigwire";
    onSuspend({ resume: () => Deno.exit(console.log("resumed")) }); setInterval(() => {}, 1e6); console.log("ready");`,
  "print.mjs": `import { supports } from "sigwire"; console.log(supports);`,
  "parent.mjs": `import * as s from "sigwire";
    for (const call of [() => s.supervise("true"), () => s.kill(process.ppid, 0)])
      try { console.log(JSON.stringify(await call())); } catch (error) { console.log(String(error)); }`,
  "threads.mjs": `import { createRequire } from "node:module"; import { isMainThread, Worker } from "node:worker_threads";
    import { supports } from "sigwire";
    console.log(supports.native || createRequire(import.meta.url)("sigwire").supports.native);
    if (isMainThread) new Worker(new URL(import.meta.url));`,
};

beforeAll(() => {
  unpackInto(cwd);
  for (const [name, source] of Object.entries(PROGRAMS)) writeFileSync(join(cwd, name), source);
});

const start = (command, program, env) => new Child([...command, program], { cwd, env });
const claiming = (claim) => ["--import", `data:text/javascript,${claim}`];
const pretending = (key, value) => claiming(`Object.defineProperty(process, "${key}", { value: "${value}" })`);

function restricted({ command }) {
  const flag = run(cwd, ...command, "--version").startsWith("v20.") ? "--experimental-permission" : "--permission";
  return [...command, flag, "--no-warnings", `--allow-fs-read=${cwd}/*`];
}

onEachNativeRuntime("native code is used where it can be, and supports prints its values", {}, async ({ command }) => {
  for (const SIGWIRE_BACKEND of [undefined, "", "native"])
    await shutsDownOn("native", start(command, "main.mjs", { SIGWIRE_BACKEND }));
  await start(command, "print.mjs").match(/native: true/);
});

for (const [where, only, commandOf, cause] of [
  ["Deno with no permission", ["deno"], () => [deno, "run"], /--allow-ffi/],
  ["Deno with a list of paths for FFI", ["deno"], () => [deno, "run", "--allow-ffi=/lib"], /no list of paths/],
  ["Node's permission model", ["node"], restricted, /--allow-addons/],
  ["Node with --no-addons", ["node"], ({ command }) => [...command, "--no-addons"], /without --no-addons/],
  // These three only claim to be what they are called here. That claim is all that sigwire looks at.
  ["Electron", ["node"], ({ command }) => [...command, ...claiming('process.versions.electron="33"')], /Electron/],
  ["FreeBSD", ["node"], ({ command }) => [...command, ...pretending("platform", "freebsd")], /this is freebsd/],
  ["32-bit ARM", ["node"], ({ command }) => [...command, ...pretending("arch", "arm")], /this is \w+ arm\./],
]) {
  onEachNativeRuntime(`${where} falls back silently, unless that is forbidden`, { only }, async (runtime) => {
    const command = commandOf(runtime);
    await shutsDownOn("portable", start(command, "main.mjs"));
    const attempt = start(command, "attempt.mjs");
    expect(await attempt.line()).toMatch(new RegExp(`^UnsupportedError: A timer .*${cause.source}`));
    await attempt.says("false");
    const mayRead = runtime.kind === "deno" ? ["--allow-env=SIGWIRE_BACKEND"] : [];
    const forbidden = start([...command, ...mayRead], "attempt.mjs", { SIGWIRE_BACKEND: "native" });
    expect(await forbidden.line()).toMatch(new RegExp(`^UnsupportedError: (?!A timer).*${cause.source}`));
    await forbidden.says("false");
  });
}

onEachNativeRuntime(
  "SIGWIRE_BACKEND chooses the portable back end, and a misspelling is an error",
  {},
  async ({ command }) => {
    await shutsDownOn("portable", start(command, "main.mjs", { SIGWIRE_BACKEND: "portable" }));
    const misspelt = start(command, "attempt.mjs", { SIGWIRE_BACKEND: "portible" });
    await misspelt.says('RangeError: SIGWIRE_BACKEND must be "native" or "portable", not "portible".', "false");
  },
);

test("in a terminal, Deno asks for no permission, and does not read the variable without one", async () => {
  const shell = await startShell();
  for (const [flags, line] of [
    [[], /portable\n/],
    [["--allow-ffi"], /native\n/],
  ]) {
    shell.run(`cd ${cwd}; SIGWIRE_BACKEND=portable ${quote([deno, "run", ...flags, "main.mjs"])}`);
    await shell.match(line);
    shell.type("\x03");
    await shell.match(/cleaned up/);
    expect(await shell.status()).toBe(130);
  }
  expect(shell.stdout).not.toMatch(/requests|Allow\?/);
});

onEachNativeRuntime(
  "a missing koffi gives one warning for all copies and threads, which can be turned off",
  onNode,
  async ({ command }) => {
    const folder = tempFolder();
    cpSync(cwd, folder, { recursive: true, filter: (path) => !/koffi|koromix/.test(path) });
    const there = (program, env) => new Child([...command, program], { cwd: folder, env });
    await shutsDownOn("portable", there("main.mjs"), /npm install koffi/);
    await shutsDownOn("portable", there("main.mjs", { SIGWIRE_BACKEND: "portable" }));
    const threads = there("threads.mjs");
    await threads.endsWith(0);
    expect([threads.stdout, threads.stderr.split("\n").length]).toEqual(["false\nfalse\n", 2]);
  },
);

test("Deno needs only --allow-run for children and for other processes, and the error names it", async () => {
  const refused = start([deno, "run"], "parent.mjs");
  for (let call = 0; call < 2; call++) expect(await refused.line()).toMatch(/^UnsupportedError: .*--allow-run/);
  for (const flag of ["--allow-run", "--allow-run=true"])
    await start([deno, "run", flag], "parent.mjs").says('{"code":0,"signal":null}');
});

onEachNativeRuntime("Node's permission model is told of --allow-child-process", onNode, async (runtime) => {
  expect(await start(restricted(runtime), "parent.mjs").line()).toMatch(/^UnsupportedError: .*--allow-child-process/);
  await start([...restricted(runtime), "--allow-child-process"], "parent.mjs").says('{"code":0,"signal":null}');
});

test("Deno with no permission can suspend itself", async () => {
  const shell = await startShell();
  shell.run(`cd ${cwd}; ${quote([deno, "run", "suspend.mjs"])}`);
  await shell.match(/ready\n/);
  shell.type("\x1a");
  expect(await shell.status()).toBe(128 + constants.signals.SIGSTOP);
  shell.run("fg");
  await shell.match(/resumed\n/);
});

test("with none of the three runtimes, the import succeeds and calls are refused", () => {
  const options = { bundle: true, write: false, globalName: "s", logLevel: "error" };
  const [{ text }] = buildSync({
    entryPoints: [join(cwd, "node_modules/sigwire/dist/mod.js")],
    ...options,
  }).outputFiles;
  const s = runInNewContext(`${text}; s`);
  expect([s.SIGINT, Object.values(s.supports).includes(true)]).toEqual([2, false]);
  for (const call of [s.on, s.onShutdown, s.alarm])
    expect(() => call("SIGINT", () => {})).toThrow(/needs Bun, Deno or Node/);
  expect(s.onExit(() => {}).close()).toBeUndefined();
});

for (const { name, version, command } of oldestRuntimes) {
  const onIt = (title, body) => test.skipIf(lacks(command[0], "--version"))(`${name} ${version} ${title}`, body);
  onIt("runs the portable back end", () =>
    shutsDownOn("portable", start(command, "main.mjs", { SIGWIRE_BACKEND: "portable" })),
  );
  if (name !== "Deno") continue;
  onIt("exits with 128 + n if it may not signal itself", async () => {
    const child = start([command[0], "run"], "main.mjs");
    await child.says("portable");
    child.kill("SIGTERM");
    await child.says("cleaned up", "exit 143");
    await child.endsWith(143);
  });
}
