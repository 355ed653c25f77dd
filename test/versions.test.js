// Several versions of sigwire in one process. The other version is this one, rebuilt with another layout.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect } from "vitest";
import { LAYOUT_VERSION } from "../ffi/base/shared.ts";
import { root } from "../scripts/runtimes.mjs";
import { clang } from "../scripts/trampoline.mjs";
import { Child } from "./support/child.js";
import { run, unpackInto } from "./support/consumer.js";
import { onEachNativeRuntime } from "./support/program.js";
import { isLinux, lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const cwd = tempFolder(afterAll);
const skip = !isLinux || lacks(clang, "--version") || lacks("lld-link-19", "--version");

/** The releases that cannot hand their calls over. A shallow clone lacks them. */
const OLD_RELEASES = ["20311fb", "b8bb9fe"];
const isInHistory = (commit) => spawnSync("git", ["cat-file", "-e", commit], { cwd: root }).status === 0;

/** Changes the layout's number, the C structs, and the fields of objects that copies of one layout share. */
function changeLayout(text) {
  return text
    .replace(`LAYOUT_VERSION = ${LAYOUT_VERSION}`, "LAYOUT_VERSION = 9")
    .replaceAll(`sigwire${LAYOUT_VERSION}_`, "sigwire9_")
    .replace("  struct record ring[RING_SIZE];", "  int64_t added;\n$&")
    .replace(/\b(pendingCalls|keepAlives|withoutForce|isExiting)\b/g, "$1Renamed");
}

function buildOtherVersion() {
  const source = join(cwd, "source");
  for (const name of ["ffi", "src", "scripts", "mod.ts", "blocking.ts"])
    cpSync(join(root, name), join(source, name), { recursive: true });
  for (const name of readdirSync(source, { recursive: true }).filter((name) => /\.(ts|c|h)$/.test(name)))
    writeFileSync(join(source, name), changeLayout(readFileSync(join(source, name), "utf8")));
  run(source, process.execPath, "scripts/trampoline.mjs");
  const layoutIn = (folder) => readFileSync(join(folder, "ffi/trampoline/layout.ts"), "utf8");
  expect(layoutIn(source)).not.toBe(layoutIn(root));
  const bundle = (name, contents) =>
    buildSync({ stdin: { contents, resolveDir: source }, bundle: true, format: "esm", outfile: join(cwd, name) });
  bundle("other.mjs", 'export * from "./mod.ts"; export * from "./blocking.ts";');
  bundle("trimmed.mjs", 'export { on } from "./mod.ts";');
}

beforeAll(() => {
  unpackInto(cwd);
  writeFileSync(join(cwd, "this.mjs"), 'export * from "sigwire"; export * from "sigwire/blocking";');
  if (!skip) buildOtherVersion();
  for (const commit of OLD_RELEASES.filter(isInHistory)) {
    mkdirSync(join(cwd, commit));
    run(root, "sh", "-ec", `git archive ${commit} dist package.json | tar x -C "$0"`, join(cwd, commit));
  }
});

let programs = 0;

function start(runtime, source, env) {
  const name = `program-${programs++}.mjs`;
  const prelude = `import assert from "node:assert/strict"; import fs from "node:fs"; import process from "node:process";
    const say = (...words) => fs.writeSync(1, words.map(String).join(" ") + "\\n");
    const later = () => new Promise((resolve) => setTimeout(resolve, 10));
    const stay = () => setInterval(() => {}, 1e6);\n`;
  writeFileSync(join(cwd, name), prelude + source);
  return new Child([...runtime.command, name], { cwd, env: { ...runtime.env, ...env } });
}

for (const [first, second] of [
  ["this", "other"],
  ["other", "this"],
]) {
  const inThatOrder = (title, body) => onEachNativeRuntime(`with ${first} version first, ${title}`, { skip }, body);
  const both = `const a = await import("./${first}.mjs"); const b = await import("./${second}.mjs");`;

  inThatOrder("all handlers and cleanups run, in one shutdown", async (runtime) => {
    const source = `function use(s, name) {
        s.on("SIGHUP", (_, { pid }) => say(name, "handler", pid));
        s.onShutdown(() => later().then(() => say(name, "cleanup")), { signals: "SIGTERM" });
        return s;
      }
      const a = use(await import("./${first}.mjs"), "first");
      use(await import("./${second}.mjs"), "second");
      use(a, "third");
      process.on("exit", (code) => say("exit", code));
      stay();
      say("ready");`;
    for (const [SIGWIRE_BACKEND, sender] of [
      ["native", process.pid],
      ["portable", undefined],
    ]) {
      const child = start(runtime, source, { SIGWIRE_BACKEND });
      await child.says("ready");
      child.kill("SIGHUP");
      await child.says(...["first", "second", "third"].map((name) => `${name} handler ${sender}`));
      child.kill("SIGTERM");
      await child.says("third cleanup", "second cleanup", "first cleanup", "exit 143");
      await child.endsWith("SIGTERM");
      expect(child.stderr).toBe("");
    }
  });

  inThatOrder("either one's shutdown() runs the cleanups and hooks of both", async (runtime) => {
    const child = start(
      runtime,
      `${both}
      for (const [s, name] of [[a, "first"], [b, "second"]]) {
        s.onExit(({ code }) => later().then(() => say(name, "hook", code)));
        s.onShutdown((_, { reason }) => later().then(() => say(name, reason)));
      }
      stay();
      b.shutdown({ exitCode: 3, reason: "cleanup" });`,
    );
    await child.says("second cleanup", "first cleanup", "second hook 3", "first hook 3");
    await child.endsWith(3);
    expect(child.stderr).toBe("");
  });

  inThatOrder("the later one has masks, timers, safe points and a grace time for stuck code", async (runtime) => {
    const child = start(
      runtime,
      `${both}
      let calls = 0;
      b.signal("SIGALRM", () => calls++);
      assert.equal(a.getsignal("SIGALRM"), b.getsignal("SIGALRM"));
      a.sigprocmask(a.SIG_BLOCK, "SIGALRM");
      b.raiseSignal("SIGALRM");
      assert.deepEqual([calls, b.sigwaitinfo("SIGALRM").pid], [0, process.pid]);
      b.sigprocmask(b.SIG_UNBLOCK, "SIGALRM");
      b.setitimer(b.ITIMER_REAL, 0.001);
      while (calls === 0) b.checkSignals();
      assert.throws(() => b.close(987), (error) => error instanceof b.OSError);
      assert.deepEqual({ ...b.supports }, { ...a.supports, native: true });
      b.onShutdown(() => {}, { graceMs: 1 });
      say("stuck");
      for (;;);`,
    );
    await child.says("stuck");
    child.kill("SIGTERM");
    await child.endsWith("SIGTERM");
  });

  inThatOrder("the later one's KeyboardInterrupt ends the process by SIGINT", async (runtime) => {
    const child = start(runtime, `${both} b.installDefaultHandlers(); stay(); say("ready");`);
    await child.says("ready");
    child.kill("SIGINT");
    await child.endsWith("SIGINT");
    expect(child.stderr).toMatch(/^KeyboardInterrupt: /);
  });

  inThatOrder("the later one hands over every call that needs the system", async (runtime) => {
    const child = start(
      runtime,
      `${both}
      a.on("SIGHUP", () => {});
      const { owner } = globalThis[Symbol.for("sigwire.versions")];
      const kept = Object.keys(b).filter((name) => {
        if (typeof b[name] !== "function" || !/^[a-z]/.test(name)) return false;
        const original = owner[name];
        let isHandedOver = false;
        owner[name] = () => (isHandedOver = true);
        try { b[name](); } catch {}
        owner[name] = original;
        return !isHandedOver;
      });
      say(...kept);`,
    );
    await child.says("defaultIntHandler installDefaultHandlers parseSignal signalName validSignals");
    await child.endsWith(0);
    expect(child.stderr).toBe("");
  });
}

const TRIMMED = `const trimmed = await import("./trimmed.mjs");`;
const USE_TRIMMED = `trimmed.on(["SIGHUP", "SIGTERM"], (_, { name }) => say("trimmed", name));
  const heard = new Promise((resolve) => trimmed.on("SIGTERM", resolve));`;
const WHOLE = `const whole = await import("./this.mjs");`;
const USE_WHOLE = `whole.on("SIGHUP", (_, { pid }) => say("whole", pid));
  whole.onShutdown(() => heard.then(() => say("cleanup")), { signals: "SIGTERM" });
  stay();
  say(whole.supports.masks);`;

for (const [title, source, hasMasks, warning] of [
  ["is loaded first, the whole one takes over", TRIMMED + WHOLE + USE_TRIMMED + USE_WHOLE, true, /^$/],
  [
    "is already in use, its missing functions fall back with a warning",
    TRIMMED + USE_TRIMMED + WHOLE + USE_WHOLE,
    false,
    /^sigwire: .*Another version of sigwire.*\n$/,
  ],
]) {
  onEachNativeRuntime(`if a version that a bundler has trimmed ${title}`, { skip }, async (runtime) => {
    const child = start(runtime, source);
    await child.says(String(hasMasks));
    child.kill("SIGHUP");
    await child.says("trimmed SIGHUP", `whole ${process.pid}`);
    child.kill("SIGTERM");
    await child.says("trimmed SIGTERM", "cleanup");
    await child.endsWith("SIGTERM");
    expect(child.stderr).toMatch(warning);
  });
}

for (const commit of OLD_RELEASES) {
  const title = `beside release ${commit} there is one warning, whichever loads first, and both still work`;
  onEachNativeRuntime(title, { skip: !isInHistory(commit) }, async (runtime) => {
    const use = (path, name) => `{
      const s = await import("${path}");
      for (let round = 0; round < 2; round++) s.on("${name}", () => say("${name}"), { once: true });
      s.raiseSignal("${name}");
    }`;
    const steps = [use(`./${commit}/dist/mod.js`, "SIGHUP"), use("sigwire", "SIGUSR2")];
    for (const source of [steps.join(""), steps.toReversed().join("")]) {
      const child = start(runtime, source);
      await child.endsWith(0);
      expect(child.stdout.split("\n").sort()).toEqual(["", "SIGHUP", "SIGHUP", "SIGUSR2", "SIGUSR2"]);
      expect(child.stderr).toMatch(/^sigwire: .*an old version of sigwire.*\n$/);
    }
  });
}
