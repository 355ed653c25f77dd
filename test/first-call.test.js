// With SIGWIRE_BACKEND=native, a first call that cannot load native code gives the true cause, and a later call works
// once the cause is gone. A lack of descriptors is such an error without that variable too.
import { chmodSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { run, unpackInto } from "./support/consumer.js";
import { buildNative, noCompiler } from "./support/native.js";
import { onEachNativeRuntime } from "./support/program.js";
import { lacks } from "./support/runtimes.js";
import { FEW_DESCRIPTORS, onEachRuntime, writeProgram } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

/** Frees one descriptor after each failure, so that each step of loading fails in turn. */
async function withoutDescriptors({ s, assert, require, runtime, pid, until, exhaustDescriptors }) {
  const free = exhaustDescriptors();
  let calls = 0;
  let failures = 0;
  for (; ; failures++) {
    try {
      s.on("SIGUSR2", () => calls++);
      break;
    } catch (error) {
      assert.deepEqual([error instanceof s.OSError, error.code, error.errno], [true, "EMFILE", 24], error.stack);
      free(1);
    }
  }
  assert.ok(failures > 0);
  assert.ok(s.supports.native);
  free();
  s.kill(pid, "SIGUSR2");
  await until(() => calls === 1);
  if (runtime === "node") assert.match(require("koffi").version, /^3\./);
}

onEachRuntime("with no file descriptor left, the first call throws EMFILE", {}, ({ command, env }) =>
  new Child([...FEW_DESCRIPTORS, ...command, writeProgram(withoutDescriptors)], { env }).finishes(),
);

onEachRuntime("loading from a file with no descriptor left throws EMFILE", { skip: noCompiler }, ({ command, env }) => {
  const prefix = [buildNative("without-memfd"), ...FEW_DESCRIPTORS];
  return new Child([...prefix, ...command, writeProgram(withoutDescriptors)], { env }).finishes();
});

const consumer = tempFolder(afterAll);
beforeAll(() => unpackInto(consumer));

/** Runs a program in a copy of the consumer. `source` calls `attempt`, which prints its error or "handled". */
function start({ command, env }, source, { prepare, prefix = [], flags = () => [] } = {}) {
  const cwd = tempFolder();
  cpSync(consumer, cwd, { recursive: true });
  const program = `import fs from "node:fs";
    import process from "node:process";
    import * as s from "sigwire";
    const say = (text) => fs.writeSync(1, text + "\\n");
    function attempt() {
      try {
        s.on("SIGUSR2", () => say("handled"));
        s.raiseSignal("SIGUSR2");
      } catch (error) {
        say(error);
      }
    }
    ${source}`;
  writeFileSync(join(cwd, "main.mjs"), program);
  prepare?.(cwd);
  return new Child([...prefix, ...command, ...flags(cwd), "main.mjs"], {
    cwd,
    env: { ...env, SIGWIRE_BACKEND: "native" },
  });
}

async function failsAndThenWorks(child, cause) {
  const error = await child.line();
  expect(error).toMatch(cause);
  expect(error).not.toContain("npm install");
  await child.says("handled");
  await child.endsWith(0);
}

const only = ["node"];
const isRoot = process.getuid() === 0;
const asRoot = isRoot ? [] : ["unshare", "-r"];

onEachNativeRuntime(
  "in a chroot, the error says what is out of reach",
  { linux: true, skip: lacks(...asRoot, "chroot", "/", "true") },
  (runtime) => {
    // The program calls chroot through the checkout's koffi, which is not the one that its sigwire looks for.
    const source = `import { createRequire } from "node:module";
      const chroot = createRequire(${JSON.stringify(root)})("koffi").load(null).func("int chroot(const char *)");
      const empty = fs.mkdtempSync(process.cwd() + "/empty");
      process.chdir("/");
      chroot(empty);
      attempt();
      chroot(".");
      attempt();`;
    const cause = runtime.kind === "node" ? /out of reach \(ENOENT.*before a chroot/ : /ENOENT.*Mount \/proc/;
    return failsAndThenWorks(start(runtime, source, { prefix: asRoot }), cause);
  },
);

for (const [what, closed, cause] of [
  ["the program", ".", /out of reach \(EACCES.*change of user/],
  ["koffi's addon", "node_modules/@koromix", /koffi\.node.*(Permission denied|errno=13)/],
]) {
  onEachNativeRuntime(`a user who may not read ${what} is told so`, { only, skip: !isRoot }, (runtime) => {
    const prepare = (cwd) => {
      chmodSync(cwd, 0o755);
      chmodSync(join(cwd, closed), 0o700);
    };
    const source = "process.seteuid(65534); attempt(); process.seteuid(0); attempt();";
    return failsAndThenWorks(start(runtime, source, { prepare }), cause);
  });
}

/** The package is away during the first attempt. */
const away = (name) => `fs.renameSync("node_modules/${name}", "away"); attempt();
  fs.renameSync("away", "node_modules/${name}"); attempt();`;

onEachRuntime("a koffi without its addon is not called missing", { only }, (runtime) =>
  failsAndThenWorks(start(runtime, away("@koromix")), /^UnsupportedError: .*package @koromix\/koffi-.*--omit=optional/),
);

onEachRuntime("a missing koffi gets the advice to install it, which then works", { only }, async (runtime) => {
  const child = start(runtime, away("koffi"));
  expect(await child.line()).toMatch(/^UnsupportedError: .*npm install koffi/);
  await child.says("handled");
});

onEachNativeRuntime("a koffi that the permission model hides is not called missing", { only }, async (runtime) => {
  const model = run(root, ...runtime.command, "--version").startsWith("v20.")
    ? "--experimental-permission"
    : "--permission";
  const readable = (cwd) => ["main.mjs", "package.json", "node_modules/sigwire/*"].map((path) => join(cwd, path));
  const flags = (cwd) => [model, "--allow-addons", ...readable(cwd).map((path) => `--allow-fs-read=${path}`)];
  const error = await start(runtime, "attempt();", { flags }).line();
  expect(error).toMatch(/^UnsupportedError: .*--allow-fs-read/);
  expect(error).not.toContain("npm install");
});
