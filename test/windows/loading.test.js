// Getting the DLL into a process.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/runtimes.mjs";
import { currentNode, runtimes, windowsPath } from "./support/host.js";
import {
  onEachRuntime,
  Program,
  STATUS_CONTROL_C_EXIT,
  scenario,
  start,
  tempFolder,
  writeSource,
} from "./support/scenario.js";

function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath ?? entry.path, entry.name));
}

/** Starts a program that loads the DLL when it is told to, with these folders to keep it in. */
async function startLoader(runtime, temp, localAppData = temp) {
  const body = ({ s, say, process, hearLine, data }) => {
    Object.assign(process.env, data);
    say("ready");
    hearLine();
    try {
      s.on("SIGINT", () => say("handled"));
      s.raiseSignal("SIGINT");
    } catch (error) {
      say(error.name, error.message);
    }
  };
  const program = start(runtime, body, {
    data: { TMP: windowsPath(temp), LOCALAPPDATA: windowsPath(localAppData) },
    env: { SIGWIRE_BACKEND: "native" },
  });
  await program.says("ready");
  return program;
}

async function loads(program) {
  program.tell();
  await program.says("handled");
  await program.finishes();
}

onEachRuntime("processes that start at once leave one file, in a folder with any name", {}, async (runtime) => {
  const temp = tempFolder();
  const programs = await Promise.all([1, 2, 3, 4].map(() => startLoader(runtime, temp)));
  await Promise.all(programs.map(loads));
  expect(filesIn(temp)).toEqual([expect.stringMatching(/sigwire-\w+.sigwire3\.dll$/)]);
});

onEachRuntime("a file with other contents is never loaded", { only: ["node"] }, async (runtime) => {
  const [temp, localAppData] = [tempFolder(), tempFolder()];
  await loads(await startLoader(runtime, temp));
  const [path] = filesIn(temp);
  const intact = readFileSync(path);

  // Still a DLL that Windows would load, but without the functions that sigwire looks for.
  writeFileSync(path, intact.toString("latin1").replaceAll("sigwire_", "sigwirX_"), "latin1");
  await loads(await startLoader(runtime, temp));
  expect(readFileSync(path).equals(intact)).toBe(true);

  // Something that cannot be replaced.
  rmSync(path);
  mkdirSync(path);
  await loads(await startLoader(runtime, temp, localAppData));
  expect([filesIn(temp).length, filesIn(localAppData).length]).toEqual([0, 1]);

  const program = await startLoader(runtime, temp);
  program.tell();
  expect(await program.line()).toMatch(/^UnsupportedError sigwire could not load its console handler.*Set TMP/);
  await program.finishes();
});

/** Handles events, watches its parent and supervises a child, with only the permissions in `command`. */
async function worksWith(...command) {
  const source = `import { onParentDeath, onShutdown, supervise, waitFor } from "sigwire";
    onParentDeath(() => {});
    console.log(String((await supervise("cmd", ["/c", "exit 7"])).code));
    onShutdown(() => console.log("cleaned up"), { signals: "SIGINT" });
    const arrival = waitFor("SIGBREAK");
    console.log("ready");
    console.log((await arrival).name);
    await waitFor("SIGBREAK");`;
  const program = new Program([...command, writeSource(source)]);
  await program.says("7", "ready");
  program.send("Ctrl-Break");
  await program.says("SIGBREAK");
  program.send("Ctrl-C");
  await program.says("cleaned up");
  await program.endsWith(STATUS_CONTROL_C_EXIT);
}

onEachRuntime("Deno needs only --allow-ffi", { only: ["deno"] }, ({ binary }) =>
  worksWith(binary, "run", "--no-prompt", "--allow-ffi"),
);

onEachRuntime("Node's permission model needs only --allow-addons and --allow-fs-read", { only: ["node"] }, () =>
  worksWith(currentNode, "--permission", "--allow-addons", `--allow-fs-read=${windowsPath(root)}*`),
);

onEachRuntime("a Bun that has no FFI on arm64 is told to upgrade", { only: ["bun"] }, async ({ binary }) => {
  const source = `Object.defineProperty(process, "arch", { value: "arm64" });
    Object.defineProperty(process.versions, "bun", { value: "1.3.14" });
    const { supports } = await import("sigwire");
    console.log(String(supports.native));`;
  const program = new Program([binary, writeSource(source)]);
  await program.says("false");
  await program.endsWith(0);
  expect(program.errors()).toMatch(/^sigwire: .*On Windows arm64, sigwire needs Bun 1\.4\.0 .* Bun 1\.3\.14/);
});

test.each(["x64", "arm64"])("the DLL for %s has unwind tables", (arch) => {
  const text = readFileSync(join(root, "ffi", "trampoline", "builds", `windows-${arch}.ts`), "utf8");
  const dll = Buffer.from(/"(.*)"/.exec(text)[1], "base64");
  // The exception table is the fourth of the data directories, which begin 136 bytes into the PE header.
  expect(dll.readUInt32LE(dll.readUInt32LE(0x3c) + 136 + 3 * 8 + 4)).toBeGreaterThan(0);
});

scenario(
  "the program of npm start gets its own Ctrl-C, on a console that its parent does not share",
  { only: ["node"], data: { runtimes, demo: windowsPath(join(root, "scripts", "windows-demo.mjs")) } },
  ({ assert, require, data }) => {
    for (const { binary, flags } of data.runtimes) {
      const options = { windowsHide: true, stdio: ["ignore", "pipe", "pipe"], encoding: "utf8" };
      const output = require("node:child_process").execFileSync(binary, [...flags, data.demo], options);
      assert.match(output, /got SIGINT \(SI_KERNEL\)\n$/);
    }
  },
);

scenario(
  "Deno without its private internals still wakes for an event, and still ends",
  { only: ["deno"] },
  async ({ s, say }) => {
    const { core } = Deno[Deno.internal];
    Deno[Deno.internal].core = { ...core, refOpPromise: undefined, unrefOpPromise: undefined };
    const arrival = s.waitFor("SIGINT");
    say("ready");
    await arrival;
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.finishes();
  },
);

onEachRuntime("under deno test, a file gets nothing of the one before", { only: ["deno"] }, async ({ binary }) => {
  const file = (name) =>
    writeSource(`import { getsignal, raiseSignal, signal, waitFor, SIG_DFL, SIG_IGN } from "sigwire";
      Deno.test("${name}", async () => {
        if (getsignal("SIGTERM") !== SIG_DFL) throw new Error("SIGTERM is still ignored");
        signal("SIGTERM", SIG_IGN);
        const arrival = waitFor("SIGBREAK");
        raiseSignal("SIGBREAK");
        await arrival;
      });`);
  const program = new Program([binary, "test", "--no-check", "--allow-ffi", file("first"), file("second")]);
  await program.closed;
  expect(program.stdout).toMatch(/2 passed \| 0 failed.*@exit 0\n$/s);
});

onEachRuntime(
  "deno test --parallel passes with handlers and children in two files at once",
  { only: ["deno"] },
  async ({ binary }) => {
    const folder = windowsPath(tempFolder());
    const file = (own, other) =>
      writeSource(`import { onShutdown, supervise } from "sigwire";
      onShutdown(() => {});
      const folder = ${JSON.stringify(`${folder}\\`)};
      Deno.test("${own}", async () => {
        Deno.writeTextFileSync(folder + "${own}", "");
        while (!(await Deno.stat(folder + "${other}").catch(() => false))) await new Promise((go) => setTimeout(go, 5));
        if ((await supervise("cmd", ["/c", "exit 7"])).code !== 7) throw new Error("wrong exit code");
      });`);
    const command = [binary, "test", "--parallel", "--no-check", "-A", file("a", "b"), file("b", "a")];
    const program = new Program(command, { env: { DENO_JOBS: "2" } });
    await program.closed;
    expect(program.stdout).toMatch(/2 passed \| 0 failed.*@exit 0\n$/s);
  },
);

scenario(
  "the copies from import and require share the events",
  async ({ s, say, require }) => {
    const both = Promise.all([s.waitFor("SIGINT"), require("sigwire").waitFor("SIGINT")]);
    say("ready");
    await both;
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.finishes();
  },
);

onEachRuntime("the README's first example runs unchanged", {}, async ({ binary, flags }) => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "README.md"), "utf8"));
  // The example ends by itself, so lines after it keep it running for Ctrl-C.
  const source = `${example}\nsetInterval(() => {}, 1e6);\nconsole.log("ready");\n`;
  const program = new Program([binary, ...flags, writeSource(source)]);
  while ((await program.line()) !== "ready");
  program.send("Ctrl-C");
  await program.says("cleaning up", "ending with SIGINT");
  await program.endsWith(STATUS_CONTROL_C_EXIT);
});

// Windows may replace a thread's last error in any call that the engine makes. This program does so after each FFI call.
scenario("if the waker's pipe cannot be made, the error is that call's own", { only: ["bun"] }, ({ s, assert }) => {
  const ffi = process.getBuiltinModule("bun:ffi");
  const { CreateNamedPipeA, SetLastError } = ffi.dlopen("kernel32.dll", {
    CreateNamedPipeA: { args: ["ptr", "u32", "u32", "u32", "u32", "u32", "u32", "ptr"], returns: "u64" },
    SetLastError: { args: ["u32"], returns: "void" },
  }).symbols;
  const { CFunction } = ffi;
  ffi.CFunction = (definition) => {
    const call = CFunction(definition);
    return (...args) => {
      const result = call(...args);
      SetLastError(2);
      return result;
    };
  };
  // This takes the name that sigwire is about to choose, and its only instance.
  Math.random = () => 0.5;
  CreateNamedPipeA(Buffer.from(`\\\\.\\pipe\\sigwire-${process.pid}-i\0`), 3, 8, 1, 4096, 4096, 0, null);
  // Either ERROR_ACCESS_DENIED or ERROR_PIPE_BUSY is right.
  assert.throws(() => s.on("SIGINT", () => {}), /^OSError: (EPERM|EIO: Windows error 231).*CreateNamedPipe/);
});
