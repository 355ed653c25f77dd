// How the packed package loads: on old runtimes, under restrictive flags, and through each of its entry points.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { oldestRuntimes, refusedRuntimes } from "../scripts/old-runtimes.mjs";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { handlesASignal, run, unpackInto } from "./support/consumer.js";
import { lacks } from "./support/runtimes.js";
import { onEachRuntime } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const cwd = tempFolder(afterAll);
const onNode = { only: ["node"] };

const PROGRAMS = {
  "refused.mjs": `try { s.alarm(0); console.log("works"); } catch (error) { console.log(String(error)); }`,
  "idle.mjs": `s.on("SIGUSR2", () => {}); s.onShutdown(() => {}); console.log("done");`,
  "shutdown.mjs": `import process from "node:process";
    process.on("exit", (code) => console.log("exit " + code));
    s.onShutdown(() => new Promise((resolve) => setTimeout(resolve)).then(() => console.log("cleaned up")));
    setInterval(() => {}, 1e6);
    console.log("ready");`,
  "hook.mjs": `import process from "node:process";
    s.onExit(({ code, signal }) => new Promise((resolve) => setTimeout(resolve, 20)).then(() => console.log(code + " " + signal)));
    if (process.argv[2] === "theirs") process.once("SIGTERM", () => setTimeout(() => process.exit(5), 20));
    if (process.argv[2]) setInterval(() => {}, 1e6);
    console.log("ready");`,
  "sharing.mjs": `import process from "node:process";
    const counts = { handler: 0, listener: 0 };
    const listener = () => counts.listener++;
    s.on("SIGUSR2", () => counts.handler++);
    async function fire(handler, listener) {
      s.kill(process.pid, "SIGUSR2");
      while (counts.handler < handler || counts.listener < listener) await new Promise((resolve) => setTimeout(resolve));
      console.log(counts.handler + " " + counts.listener);
    }
    await fire(1, 0);
    process.on("SIGUSR2", listener);
    await fire(2, 1);
    process.off("SIGUSR2", listener);
    await fire(3, 1);`,
  "evaluates.mjs": `try { new Function(""); console.log("allowed"); } catch (error) { console.log(error.name); }`,
  "stack.mjs": `try { s.alarm("soon"); } catch (error) { console.log(error.stack); }`,
};

beforeAll(() => {
  unpackInto(cwd);
  for (const [name, body] of Object.entries(PROGRAMS))
    writeFileSync(join(cwd, name), `import * as s from "sigwire";\n${body}`);
});

const start = (command, ...args) => new Child([...command, ...args], { cwd });
const isMissing = ({ command }) => lacks(command[0], "--version");

async function shutsDown(child) {
  await child.says("ready");
  child.kill("SIGTERM");
  await child.says("cleaned up", "exit 143");
  await child.endsWith("SIGTERM");
}

async function sharesASignal(child) {
  await child.says("1 0", "2 1", "3 1");
  await child.endsWith(0);
}

for (const old of oldestRuntimes) {
  const { name, version, command } = old;
  const onIt = (title, body) => test.skipIf(isMissing(old))(`on ${name} ${version}, ${title}`, body);
  for (const program of ["import.mjs", "require.cjs"])
    onIt(`masks, timers and handlers work by ${program}`, () => handlesASignal(start(command, program)));
  onIt("handlers do not keep the process alive", async () => {
    const child = start(command, "idle.mjs");
    await child.says("done");
    await child.endsWith(0);
  });
  onIt("a shutdown runs its cleanup and the exit listeners", () => shutsDown(start(command, "shutdown.mjs")));
  onIt("a signal is shared with process.on", () => sharesASignal(start(command, "sharing.mjs")));
  onIt("an exit hook is awaited at the natural end, before a signal, and before a listener's exit", async () => {
    for (const [mode, line, status] of [
      ["", "0 null", 0],
      ["nobody's", "null SIGTERM", "SIGTERM"],
      ["theirs", "5 null", 5],
    ]) {
      const child = new Child([...command, "hook.mjs", mode], { cwd });
      await child.says("ready");
      if (mode) child.kill("SIGTERM");
      await child.says(line);
      await child.endsWith(status);
    }
  });
}

for (const refused of refusedRuntimes) {
  const { name, version, command } = refused;
  test.skipIf(isMissing(refused))(`${name} ${version} is told which version it takes`, async () => {
    const oldest = oldestRuntimes.find((other) => other.name === name).version;
    const start = `UnsupportedError: sigwire needs ${name} ${oldest} or later, and this is ${name} ${version}.`;
    expect(await new Child([...command, "refused.mjs"], { cwd }).line()).toContain(start);
  });
}

onEachRuntime("Node's permission model is told of --allow-addons, and then works", onNode, async ({ command }) => {
  const flag = run(cwd, ...command, "--version").startsWith("v20.") ? "--experimental-permission" : "--permission";
  const restricted = [...command, flag, `--allow-fs-read=${cwd}/*`];
  expect(await start(restricted, "refused.mjs").line()).toMatch(/^UnsupportedError: .*permission.*--allow-addons\.$/);
  await handlesASignal(start(restricted, "--allow-addons", "import.mjs"));
});

onEachRuntime("Node with --no-addons is told of that", onNode, async ({ command }) => {
  expect(await start(command, "--no-addons", "refused.mjs").line()).toMatch(/^UnsupportedError: .*without --no-addons/);
});

test("a Node that says it is Electron is told why that cannot work", async () => {
  const claim = 'data:text/javascript,process.versions.electron = "33.0.0"';
  const child = start([process.execPath], "--import", claim, "refused.mjs");
  expect(await child.line()).toMatch(/^UnsupportedError: .*Electron does not allow.*plain Node/);
});

onEachRuntime("all works where code may not be made from strings", {}, async ({ command, kind }) => {
  const flag = "--disallow-code-generation-from-strings";
  const strict = [...command, kind === "deno" ? `--v8-flags=${flag}` : flag];
  expect(await start(strict, "evaluates.mjs").line()).toBe("EvalError");
  await handlesASignal(start(strict, "import.mjs"));
  await handlesASignal(start(strict, "require.cjs"));
  await sharesASignal(start(strict, "sharing.mjs"));
  await shutsDown(start(strict, "shutdown.mjs"));
});

/** Whether a first handler loads koffi's JavaScript, and whether node:net. */
function slowModulesLoadedIn(folder) {
  const script = `import { createRequire } from "node:module";
    import * as s from "sigwire";
    s.on("SIGUSR2", () => {});
    const koffi = Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("koffi"));
    const net = process.moduleLoadList.includes("NativeModule net");
    console.log(JSON.stringify({ koffi, net }));`;
  writeFileSync(join(folder, "modules.mjs"), script);
  return JSON.parse(run(folder, process.execPath, "modules.mjs"));
}

test("Node opens koffi's addon directly, and has koffi find it if it is somewhere else", () => {
  expect(slowModulesLoadedIn(cwd)).toEqual({ koffi: false, net: false });
  const other = tempFolder();
  cpSync(cwd, other, { recursive: true, filter: (path) => !path.includes("@koromix") });
  cpSync(join(root, "node_modules/@koromix"), join(other, "node_modules/koffi/node_modules/@koromix"), {
    recursive: true,
  });
  expect(slowModulesLoadedIn(other)).toEqual({ koffi: true, net: false });
});

onEachRuntime("a stack trace leads to readable lines", {}, async ({ command }) => {
  const child = start(command, "stack.mjs");
  const [, file, line] = await child.match(/at (?:\w+\.)?alarm .*?(sigwire\/dist\/[\w.]+):(\d+)/);
  const lines = readFileSync(join(cwd, "node_modules", file), "utf8").split("\n");
  expect(lines[line - 1]).toMatch(/^\t.{0,100}"The number of seconds".{0,100}$/);
});

// A bundler's output can be run on another runtime than the one whose entry point it has taken.
for (const file of ["mod.js", "mod.node.js"]) {
  onEachRuntime(`dist/${file} works on any runtime`, {}, async ({ command, name, env }) => {
    const launch = (program) => {
      const path = join(cwd, `${name}-${file}-${program}`);
      const source = readFileSync(join(cwd, program), "utf8");
      writeFileSync(path, source.replace('"sigwire"', `"./node_modules/sigwire/dist/${file}"`));
      return new Child([...command, path], { cwd, env });
    };
    await handlesASignal(launch("import.mjs"));
    await sharesASignal(launch("sharing.mjs"));
    await shutsDown(launch("shutdown.mjs"));
  });
}

onEachRuntime(
  "both builds give each system the constants, features and errors that the source does",
  { only: ["bun", "node"] },
  ({ command, name }) => {
    const source = join(cwd, "plain.mjs");
    buildSync({ entryPoints: [join(root, "mod.ts")], bundle: true, format: "esm", platform: "node", outfile: source });
    // These calls fail before they need the system, which is only pretended.
    const script = `Object.defineProperty(process, "platform", { value: process.argv[2] });
      const loaded = await import(process.argv[3]);
      const s = loaded.default ?? loaded;
      const shape = (name) => [name, typeof s[name] === "function" ? s[name].length : s[name]];
      const errorOf = (name) => { try { s[name]("SIGNOPE"); } catch (error) { return String(error); } };
      console.log(JSON.stringify([Object.keys(s).sort().map(shape), ["on", "signalName", "blocked"].map(errorOf)]));`;
    const program = join(cwd, `systems-${name}.mjs`);
    writeFileSync(program, script);
    for (const platform of ["linux", "darwin", "win32"]) {
      const exportsOf = (path) => JSON.parse(run(cwd, ...command, program, platform, path));
      const expected = exportsOf(source);
      expect(expected[1]).toEqual(new Array(3).fill(expect.stringMatching(/^RangeError: .*SIGNOPE/)));
      for (const file of ["mod.js", "mod.cjs"])
        expect(exportsOf(join(cwd, "node_modules/sigwire/dist", file)), `${file} on ${platform}`).toEqual(expected);
    }
  },
);
