import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { oldestNode } from "../scripts/foreign-runtimes.mjs";
import { oldestTsc } from "../scripts/old-runtimes.mjs";
import { root, runtimes } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import {
  copyKoffi,
  createConsumer,
  handlesASignal,
  programImporting,
  run,
  tool,
  typedProgram,
} from "./support/consumer.js";
import { lacks } from "./support/runtimes.js";
import { onEachRuntime } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const work = tempFolder(afterAll);
const consumer = join(work, "from-tarball");
/** Away from node_modules, as on JSR. */
const jsrFiles = join(work, "jsr");
const [bun, deno] = [runtimes.bun.command[0], runtimes.deno.command[0]];
const readJson = (name) => JSON.parse(readFileSync(join(root, name), "utf8"));
let tarball;

beforeAll(() => {
  tarball = join(work, run(root, "npm", "pack", "--silent", "--pack-destination", work).trim());
  createConsumer(consumer, tarball);
  // npm has only installed koffi's binary for this machine, and a runtime may be an emulated one.
  // koffi's JavaScript comes along, since it refuses a binary of another version.
  copyKoffi(root, consumer);
  for (const name of readJson("deno.json").publish.include)
    cpSync(join(root, name), join(jsrFiles, name), { recursive: true });
});

for (const program of ["import.mjs", "require.cjs"]) {
  onEachRuntime(`the tarball works by ${program}`, {}, (runtime) =>
    handlesASignal(new Child([...runtime.command, program], { cwd: consumer })),
  );
  test.skipIf(lacks(oldestNode, "--version"))(`the tarball works by ${program} on Node 20.1`, () =>
    handlesASignal(new Child([oldestNode, program], { cwd: consumer })),
  );
}

test("a git URL installs without running a script", async () => {
  const repository = join(work, "repository");
  for (const name of ["package.json", "dist"]) cpSync(join(root, name), join(repository, name), { recursive: true });
  run(
    repository,
    "sh",
    "-c",
    "git init -q && git add . && git -c user.name=test -c user.email=test@localhost commit -qm test",
  );
  const cwd = createConsumer(join(work, "from-git"), `git+file://${repository}`);
  for (const { command } of Object.values(runtimes))
    await handlesASignal(new Child([...command, "import.mjs"], { cwd }));
  // Any of these would make npm install the development dependencies first.
  expect(
    Object.keys(readJson("package.json").scripts).filter((name) =>
      /^(build|prepare|prepack|(pre|post)?install)$/.test(name),
    ),
  ).toEqual([]);
});

for (const [name, tsc] of [
  ["the current TypeScript", tool("tsc")],
  ["TypeScript 5.2", oldestTsc],
]) {
  test.skipIf(lacks(tsc, "--version"))(`${name} checks a strict project without the types of any runtime`, () => {
    const source = typedProgram("sigwire", "sigwire/blocking");
    for (const file of ["types.mts", "types.cts"]) writeFileSync(join(consumer, file), source);
    const flags = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
    expect(run(consumer, tsc, ...flags, "types.mts", "types.cts")).toBe("");
  });
}

onEachRuntime("package.json is exported", {}, async ({ command, name }) => {
  writeFileSync(join(consumer, `version-${name}.cjs`), 'console.log(require("sigwire/package.json").version);');
  await new Child([...command, `version-${name}.cjs`], { cwd: consumer }).says(readJson("package.json").version);
});

test("the tarball is small, and publint and attw find nothing", () => {
  expect(statSync(tarball).size).toBeLessThan(600_000);
  expect(run(root, tool("publint"), "--strict", tarball)).toContain("All good");
  expect(run(root, tool("attw"), tarball)).toContain("No problems found");
});

test("npm and JSR have the same version, entry points and exports", async () => {
  const [npm, jsr] = [readJson("package.json"), readJson("deno.json")];
  expect(jsr.version).toBe(npm.version);
  expect([...Object.keys(jsr.exports), "./package.json"]).toEqual(Object.keys(npm.exports));
  for (const [entry, published] of Object.entries(jsr.exports)) {
    const { import: esm, require: cjs } = npm.exports[entry];
    const names = (expression) => run(root, deno, "eval", `console.log(Object.keys(${expression}).sort().join())`);
    const expected = names(`await import("./${basename(published, ".js")}.ts")`);
    for (const file of [published, esm.deno, esm.bun, esm.default])
      expect(names(`await import("${file}")`)).toBe(expected);
    expect(names(`(await import("${cjs.default}")).default`)).toBe(expected);
  }
});

test("the JSR package passes a dry run and has documented exports", () => {
  expect(run(jsrFiles, "sh", "-c", `"${deno}" publish --dry-run --allow-dirty 2>&1`)).toContain("Dry run complete");
  const entries = Object.values(readJson("deno.json").exports).join(" ");
  expect(run(jsrFiles, "sh", "-c", `"${deno}" doc --lint ${entries} 2>&1`)).toContain("Checked 2 files");
});

/** Serves what JSR would. Returns the host, the entry points' URLs, and the paths asked for so far. */
async function serveJsrFiles() {
  const requested = [];
  const server = createServer(({ url }, response) => {
    requested.push(url);
    const path = join(jsrFiles, url);
    const type = url.endsWith(".ts") ? "application/typescript" : "text/javascript";
    if (existsSync(path)) response.setHeader("Content-Type", type).end(readFileSync(path));
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const urls = Object.values(readJson("deno.json").exports).map((path) => new URL(path, `http://${host}`).href);
  return { host, urls, requested };
}

function denoOn(source, ...args) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "main.ts"), source);
  return new Child([deno, ...args, "main.ts"], { cwd, env: { DENO_DIR: join(cwd, "cache") } });
}

test("the JSR package runs over HTTP with --allow-ffi alone", async () => {
  const { host, urls, requested } = await serveJsrFiles();
  await handlesASignal(denoOn(programImporting(...urls), "run", "--allow-ffi", `--allow-import=${host}`));
  expect(requested.sort()).toEqual(["/dist/blocking.js", "/dist/mod.js", "/dist/sigwire.js"]);
});

test("the TypeScript source runs over HTTP too", async () => {
  const { host } = await serveJsrFiles();
  const program = programImporting(`http://${host}/mod.ts`, `http://${host}/blocking.ts`);
  await handlesASignal(denoOn(program, "run", "--allow-ffi", `--allow-import=${host}`));
});

test("Deno finds the types of the JSR package and of the tarball", async () => {
  const { host, urls } = await serveJsrFiles();
  await denoOn(typedProgram(...urls), "check", `--allow-import=${host}`).endsWith(0);
  writeFileSync(join(consumer, "deno-types.ts"), typedProgram("sigwire", "sigwire/blocking"));
  await new Child([deno, "check", "deno-types.ts"], { cwd: consumer }).endsWith(0);
});

test("on Deno the whole API needs --allow-ffi alone, and the error names it", async () => {
  writeFileSync(
    join(consumer, "permissions.mjs"),
    `import * as s from "sigwire";
    import * as b from "sigwire/blocking";
    console.log("imported");
    try { s.alarm(0); } catch (error) { console.log(error.name, error.message); Deno.exit(); }
    for (let i = 0; i < 50; i++) { const arrival = s.waitFor("SIGUSR2"); s.kill(Deno.pid, "SIGUSR2"); await arrival; }
    if (s.supports.signalfd) b.close(s.signalfd(-1, "SIGHUP"));
    b.pipe().forEach(b.close);
    s.interruptible(() => s.blocked("SIGINT", () => s.flag("SIGTERM").close()), { signals: [], timeoutMs: 1e6 });
    s.exitOnBrokenPipe();
    s.onShutdown(() => console.log("cleaned up"));
    s.raiseSignal("SIGTERM");`,
  );
  const without = new Child([deno, "run", "permissions.mjs"], { cwd: consumer });
  await without.says("imported");
  expect(await without.line()).toMatch(/^UnsupportedError .*--allow-ffi/);
  const allowed = new Child([deno, "run", "--allow-ffi", "permissions.mjs"], { cwd: consumer });
  await allowed.says("imported", "cleaned up");
  await allowed.endsWith("SIGTERM");
});

test("only Node needs koffi, and says so", async () => {
  const cwd = tempFolder();
  cpSync(consumer, cwd, { recursive: true, filter: (path) => !/koffi|koromix/.test(path) });
  await handlesASignal(new Child([bun, "--no-install", "import.mjs"], { cwd }));
  await handlesASignal(new Child([deno, "run", "--allow-ffi", "import.mjs"], { cwd }));
  const node = new Child([process.execPath, "import.mjs"], { cwd });
  await node.endsWith(1);
  expect(node.stderr).toMatch(/UnsupportedError: .*npm install koffi/);
});

test("bun build --compile makes an executable that runs elsewhere", async () => {
  const cwd = tempFolder();
  run(consumer, bun, "build", "--compile", "import.mjs", "--outfile", join(cwd, "app"));
  await handlesASignal(new Child(["./app"], { cwd }));
});

for (const [target, command] of [
  ["bun", bun],
  ["node", process.execPath],
]) {
  test(`Bun's bundler makes CommonJS for ${target}`, async () => {
    run(
      consumer,
      bun,
      "build",
      `--target=${target}`,
      "--format=cjs",
      "import.mjs",
      "--outfile",
      `by-bun-${target}.cjs`,
    );
    await handlesASignal(new Child([command, `by-bun-${target}.cjs`], { cwd: consumer }));
  });
}

test("a minified executable of Bun's bytecode handles a signal", async () => {
  const cwd = tempFolder();
  const program = `import { on, sigpending } from "sigwire";
    const alive = setInterval(() => {}, 1e6);
    const subscription = on("SIGTERM", (_, info) => {
      subscription.close();
      clearInterval(alive);
      console.log(info.pid, sigpending().size);
    });
    console.log("ready");`;
  writeFileSync(join(consumer, "plain-on.mjs"), program);
  run(consumer, bun, "build", "--compile", "--minify", "--bytecode", "plain-on.mjs", "--outfile", join(cwd, "app"));
  const child = new Child(["./app"], { cwd, env: { NO_COLOR: "1" } });
  await child.says("ready");
  child.kill("SIGTERM");
  await child.match(/^\d+ 0\n/);
  await child.endsWith(0);
});

// Deno downloads the runtime for this, so it only runs where that is asked for.
test.runIf(process.env.SIGWIRE_DENO_COMPILE)("deno compile makes an executable that runs elsewhere", async () => {
  const cwd = tempFolder();
  run(consumer, deno, "compile", "--allow-ffi", "--output", join(cwd, "app"), "import.mjs");
  await handlesASignal(new Child(["./app"], { cwd }));
});

for (const format of ["esm", "cjs"]) {
  test(`an esbuild bundle for Node (${format}) runs elsewhere, beside koffi`, async () => {
    const cwd = tempFolder();
    const app = join(cwd, format === "esm" ? "app.mjs" : "app.cjs");
    run(
      consumer,
      tool("esbuild"),
      "import.mjs",
      "--bundle",
      "--minify",
      "--platform=node",
      `--format=${format}`,
      `--outfile=${app}`,
    );
    copyKoffi(consumer, cwd);
    await handlesASignal(new Child([process.execPath, app], { cwd: "/" }));
  });
}

/** Bundles a program of the consumer's. Returns what webpack warns of, and the bundle's path in a new folder. */
async function bundleWithWebpack(program, format) {
  const { default: webpack } = await import("webpack");
  const isModule = format === "esm";
  const output = { path: tempFolder(), filename: isModule ? "app.mjs" : "app.cjs", module: isModule };
  const experiments = { outputModule: isModule };
  const config = {
    mode: "production",
    target: "node20",
    context: consumer,
    entry: `./${program}`,
    output,
    experiments,
  };
  const stats = await promisify(webpack)(config);
  const complaints = [...stats.compilation.errors, ...stats.compilation.warnings].map(({ message }) => message);
  return { complaints, app: join(output.path, output.filename) };
}

for (const [program, format] of [
  ["import.mjs", "cjs"],
  ["import.mjs", "esm"],
  ["require.cjs", "cjs"],
]) {
  test(`webpack bundles ${program} as ${format} without a warning, and that runs elsewhere, beside koffi`, async () => {
    const { complaints, app } = await bundleWithWebpack(program, format);
    expect(complaints).toEqual([]);
    expect(readFileSync(app, "utf8").includes(consumer)).toBe(false);
    // The koffi that the bundle was made beside is still there, and must not be used.
    const report = `import(${JSON.stringify(app)}).catch((error) => console.log(String(error)))`;
    expect(await new Child([process.execPath, "-e", report]).line()).toMatch(/^UnsupportedError: .*npm install koffi/);
    copyKoffi(consumer, dirname(app));
    for (const node of lacks(oldestNode, "--version") ? [process.execPath] : [process.execPath, oldestNode])
      await handlesASignal(new Child([node, app], { cwd: "/" }));
  });
}

const unshare = ["unshare", ...(process.getuid() === 0 ? [] : ["-r"]), "-m"];
const noMounts = lacks(...unshare, "true");
const withMounts = (script, command) => [...unshare, "sh", "-c", `${script} && exec "$@"`, "sh", ...command];

onEachRuntime(
  "temp folders that are missing, read-only or noexec do not matter",
  { linux: true, skip: noMounts },
  async (runtime) => {
    const program = join(root, ".cache", `no-temp-${runtime.name}.mjs`);
    writeFileSync(program, programImporting("sigwire", "sigwire/blocking"));
    // The checkout itself may be below /tmp, so the folders keep their contents.
    const script =
      "for t in /tmp /var/tmp /dev/shm; do mount --bind $t $t && mount -o remount,bind,ro $t || exit; done; mount -t tmpfs -o noexec none /dev/shm";
    for (const TMPDIR of ["/no/such/folder", "/dev/shm"]) {
      await handlesASignal(new Child(withMounts(script, [...runtime.command, program]), { env: { TMPDIR } }));
    }
  },
);

test.skipIf(noMounts)("without /proc the library goes through a private file, which is removed", async () => {
  const leftovers = () => readdirSync("/tmp").filter((name) => /^sigwire-\w{6}$/.test(name));
  const child = new Child(withMounts("mount -t tmpfs none /proc", [process.execPath, "import.mjs"]), { cwd: consumer });
  await child.match(/(?=ready)/);
  expect(readFileSync(`/proc/${child.pid}/maps`, "utf8")).toMatch(/\/tmp\/sigwire-\w{6}\/trampoline \(deleted\)/);
  expect(leftovers().filter((name) => existsSync(`/tmp/${name}/trampoline`))).toEqual([]);
  await handlesASignal(child);
});

/** Runs `body` in a Node that says it is on another platform. That is all that sigwire asks. */
function asPlatform(platform, body) {
  const script = `Object.defineProperty(process, "platform", { value: "${platform}" });
    const s = require("sigwire"), b = require("sigwire/blocking");
    const outcome = async (call) => { try { await call(); } catch (error) { return error.name; } };
    (${body})(s, b, outcome).then((result) => console.log(JSON.stringify(result)));`;
  return JSON.parse(run(consumer, process.execPath, "-e", script));
}

test("on macOS the numbers are Apple's, and what it lacks throws UnsupportedError", () => {
  const result = asPlatform("darwin", async (s, _, outcome) => ({
    numbers: [s.SIGUSR1, s.SIGINFO, s.NSIG, s.SIG_BLOCK, s.SIGRTMIN, s.SIGPWR],
    lacking: await Promise.all(
      [s.sigqueue, s.sigwaitinfo, s.sigtimedwait, s.signalfd, s.readSignalfd, s.pidfdOpen, s.pidfdSendSignal].map(
        outcome,
      ),
    ),
  }));
  expect(result).toEqual({ numbers: [30, 29, 32, 1, null, null], lacking: new Array(7).fill("UnsupportedError") });
});
