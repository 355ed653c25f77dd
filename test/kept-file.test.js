// The file that the trampoline is loaded from on macOS. Linux uses the same code when it is refused memfd_create, and
// that is what runs here. Each child has a mount namespace of its own, in which a folder of the test's is /run/user.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { buildNative, noCompiler } from "./support/native.js";
import { onEachNativeRuntime } from "./support/program.js";
import { lacks } from "./support/runtimes.js";
import { onEachRuntime, writeProgram } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const isRoot = process.getuid?.() === 0;
const unshare = ["unshare", ...(isRoot ? [] : ["-r"]), "-m"];
const options = { linux: true, skip: noCompiler || lacks(...unshare, "true") };
const NOBODY = 65534;
const TEMPORARY = /^\/tmp\/sigwire-\w{6}\/trampoline \(deleted\)$/;

function waitsAndRaises({ s, say, hearSync }) {
  s.on("SIGHUP", () => say("handled"));
  say("loaded");
  hearSync();
  s.raiseSignal("SIGHUP");
}

/** The path from which the kernel has mapped the child's trampoline. */
async function loadedPath(child) {
  await child.says("loaded");
  const maps = fs.readFileSync(`/proc/${child.pid}/maps`, "utf8");
  return /\S*(\/run\/user\/0\S*\/sigwire-|\/sigwire-\w{6}\/trampoline|\/memfd:sigwire).*/.exec(maps)[0];
}

async function finish(child) {
  child.tell();
  await child.says("handled");
  await child.finishes();
}

function setUp(runtime) {
  const run = tempFolder();
  const folder = join(run, "user/0");
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const program = writeProgram(waitsAndRaises);
  const start = ({ mounts = ":", prefix = [buildNative("without-memfd")], command, env } = {}) => {
    const shell = [...unshare, "sh", "-ec", `mount --bind "$1" /run; ${mounts}; shift; exec "$@"`, "sh", run];
    const words = [...prefix, ...shell, ...(command ?? [...runtime.command, program])];
    return new Child(words, { env: { ...runtime.env, ...env } });
  };
  /** Runs the program to its end, and returns the path that it loaded. */
  const load = async (settings) => {
    const child = start(settings);
    const path = await loadedPath(child);
    await finish(child);
    return path;
  };
  return { folder, start, load, outside: (path) => path.replace("/run", run) };
}

/** A new file can get the inode number of a removed one, but not its time as well. */
function identity(path) {
  const { ino, ctimeNs } = fs.lstatSync(path, { bigint: true });
  return [ino, ctimeNs];
}

onEachRuntime("a file is kept only without memfd_create, and later starts load it", options, async (runtime) => {
  const { folder, load, outside } = setUp(runtime);
  expect(await load({ prefix: [] })).toMatch(/^\/memfd:sigwire/);
  expect(fs.readdirSync(folder)).toEqual([]);
  const path = await load();
  expect(path).toMatch(/^\/run\/user\/0\/sigwire-[\da-f]+-0$/);
  const first = identity(outside(path));
  expect(await load()).toBe(path);
  expect(identity(outside(path))).toEqual(first);
  expect(fs.readdirSync(folder)).toHaveLength(1);
});

onEachNativeRuntime("a kept file that is damaged or not private is replaced", options, async (runtime) => {
  const { folder, load, outside } = setUp(runtime);
  const path = await load();
  const file = outside(path);
  const bytes = fs.readFileSync(file);
  const other = join(folder, "../other");
  const write = (content, target = file) => fs.writeFileSync(target, content, { mode: 0o500 });
  const faults = {
    // The loader reads nothing at the end of the file, so it would accept these two.
    "a changed byte": () => write(bytes.map((byte, at) => (at === bytes.length - 1 ? ~byte : byte))),
    "an added byte": () => write(Buffer.concat([bytes, Buffer.alloc(1)])),
    "half a file": () => write(bytes.subarray(0, bytes.length >> 1)),
    "a symbolic link": () => fs.symlinkSync("../other", file),
    "a hard link": () => fs.linkSync(other, file),
    "a named pipe": () => execFileSync("mkfifo", [file]),
    "writable by the group": () => write(bytes) ?? fs.chmodSync(file, 0o520),
    "writable by others": () => write(bytes) ?? fs.chmodSync(file, 0o502),
    ...(isRoot && { "another user's": () => write(bytes) ?? fs.chownSync(file, NOBODY, NOBODY) }),
  };
  write(bytes, other);
  for (const [name, makeFault] of Object.entries(faults)) {
    fs.rmSync(file);
    makeFault();
    expect(await load(), name).toBe(path);
    const { mode, uid, nlink } = fs.lstatSync(file);
    expect({ mode, uid, nlink }, name).toEqual({ mode: 0o100500, uid: process.getuid(), nlink: 1 });
    expect(fs.readFileSync(file).equals(bytes), name).toBe(true);
    expect(fs.readdirSync(folder), name).toHaveLength(1);
  }
});

onEachRuntime("replacing a kept file leaves the old one as it is for those who use it", options, async (runtime) => {
  const { start, load, outside } = setUp(runtime);
  const running = start();
  const path = await loadedPath(running);
  fs.chmodSync(outside(path), 0o700);
  fs.appendFileSync(outside(path), "damage");
  const damaged = fs.readFileSync(outside(path));
  const old = fs.openSync(outside(path));
  expect(await load()).toBe(path);
  expect([fs.fstatSync(old).nlink, fs.readFileSync(old).equals(damaged)]).toEqual([0, true]);
  fs.closeSync(old);
  await finish(running);
});

onEachNativeRuntime("processes that start together all load a kept file, and leave one", options, async (runtime) => {
  const { folder, load } = setUp(runtime);
  for (const path of await Promise.all(Array.from({ length: 6 }, () => load()))) expect(path).toMatch(/^\/run\/user\//);
  expect(fs.readdirSync(folder)).toHaveLength(1);
});

onEachNativeRuntime("no file is kept in, or loaded from, a folder that is not private", options, async (runtime) => {
  const faults = {
    "writable by the group": (folder) => fs.chmodSync(folder, 0o720),
    "writable by others": (folder) => fs.chmodSync(folder, 0o1702),
    "a symbolic link": (folder) => fs.renameSync(folder, `${folder}-target`) ?? fs.symlinkSync("0-target", folder),
    ...(isRoot && { "another user's": (folder) => fs.chownSync(folder, NOBODY, NOBODY) }),
  };
  for (const [name, makeFault] of Object.entries(faults)) {
    const { folder, load, outside } = setUp(runtime);
    const file = outside(await load());
    const before = identity(file);
    makeFault(folder);
    expect(await load(), name).toMatch(TEMPORARY);
    expect([identity(file), fs.readdirSync(folder).length], name).toEqual([before, 1]);
  }
});

onEachNativeRuntime("a temporary file serves where none can be kept", options, async (runtime) => {
  const { folder, load, outside } = setUp(runtime);
  expect(await load({ mounts: "mount -t tmpfs none /run/user" })).toMatch(TEMPORARY);
  for (const flags of ["ro", "size=4k"])
    expect(await load({ mounts: `mount -t tmpfs -o mode=700,${flags} none /run/user/0` }), flags).toMatch(TEMPORARY);
  const file = outside(await load());
  fs.rmSync(file);
  fs.mkdirSync(file);
  expect(await load()).toMatch(TEMPORARY);
  expect(fs.readdirSync(folder)).toHaveLength(1);
});

onEachRuntime("without memfd_create, a temporary file serves if the kept one cannot run", options, async (runtime) => {
  const mounts = "mount -t tmpfs -o mode=700,noexec none /run/user/0";
  expect(await setUp(runtime).load({ mounts })).toMatch(TEMPORARY);
});

onEachRuntime("each copy in a process has a kept file of its own", { ...options, only: ["deno"] }, async (runtime) => {
  const { folder, start } = setUp(runtime);
  const tests = tempFolder();
  // Each file waits for the other, and must not get the signal that the other raises.
  for (const index of [0, 1]) {
    const source = `import * as s from ${JSON.stringify(join(root, "dist/mod.js"))};
      const meet = async (step) => {
        Deno.writeTextFileSync("${tests}/" + step + ${index}, "");
        while (![...Deno.readDirSync("${tests}")].some(({ name }) => name === step + ${1 - index}))
          await new Promise((resolve) => setTimeout(resolve, 2));
      };
      Deno.test("raises", async () => {
        let calls = 0;
        const subscription = s.on("SIGUSR2", () => calls++);
        await meet("listens");
        s.raiseSignal("SIGUSR2");
        await meet("raised");
        s.checkSignals();
        subscription.close();
        if (calls !== 1) throw new Error(calls + " calls");
      });`;
    fs.writeFileSync(join(tests, `${index}.test.js`), source);
  }
  const command = [runtime.command[0], "test", "-A", "--no-check", "--no-config", "--parallel", tests];
  const filesAfterRun = async () => {
    await start({ command, env: { DENO_JOBS: "2" } }).endsWith(0);
    return fs.readdirSync(folder).map((name) => identity(join(folder, name)));
  };
  const first = await filesAfterRun();
  expect(first).toHaveLength(2);
  expect(await filesAfterRun()).toEqual(first);
});
