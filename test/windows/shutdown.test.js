// Ending the process on Windows.
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { cache } from "../../scripts/runtimes.mjs";
import { windowsPath } from "./support/host.js";
import {
  onEachRuntime,
  Program,
  STATUS_CONTROL_C_EXIT,
  scenario,
  tempFolder,
  writeProgram,
} from "./support/scenario.js";

async function slowCleanup({ s, say, hearLine, delay, forever }) {
  s.onShutdown(
    async (info) => {
      await delay(1);
      say("cleaning up after", info.name);
      hearLine();
      say("done");
    },
    { graceMs: 1e6 },
  );
  say("ready");
  await forever();
}

for (const [event, name, code, only] of [
  ["Ctrl-C", "SIGINT", STATUS_CONTROL_C_EXIT],
  ["Ctrl-Break", "SIGBREAK", STATUS_CONTROL_C_EXIT],
  ["close", "SIGHUP", STATUS_CONTROL_C_EXIT],
  ["logoff", "SIGTERM", 143],
  ["shutdown", "SIGTERM", 143, ["node"]],
]) {
  const isHeld = !event.startsWith("Ctrl");
  scenario(
    `onShutdown runs on ${event} as ${name}${isHeld ? ", and holds the event meanwhile" : ""}`,
    { only },
    slowCleanup,
    async (program) => {
      await program.says("ready");
      program.send(event);
      await program.says(`cleaning up after ${name}`);
      if (isHeld) await program.holdsEvent();
      program.tell();
      await program.says("done");
      await program.endsWith(code);
    },
  );
}

scenario(
  "dieBy puts the console's mode back",
  { consoleInput: true },
  ({ s, say, process }) => {
    s.onShutdown(() => {});
    process.stdin.setRawMode(true);
    say("raw");
    s.dieBy("SIGINT");
  },
  async (program) => {
    await program.says("raw");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario(
  "exit listeners and signal-exit run after the cleanups, and the parent still sees death by Ctrl-C",
  async ({ s, say, process, require, forever }) => {
    require("signal-exit").onExit((_, signal) => say("signal-exit 4", signal));
    require("signal-exit-3")((_, signal) => say("signal-exit 3", signal));
    process.on("exit", (code) => say("exit", code));
    s.onShutdown(() => new Promise((resolve) => setTimeout(resolve, 50)).then(() => console.log("cleaned up")));
    say("ready");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.says("cleaned up", "signal-exit 4 SIGINT", "signal-exit 3 SIGINT", "exit 130");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario(
  "a second Ctrl-C ends stuck code, says so and puts the console's mode back",
  { consoleInput: true },
  ({ s, say, process }) => {
    s.onShutdown(() => {}, { graceMs: 1e6 });
    const first = s.flag("SIGINT");
    process.stdin.setRawMode(true);
    say("ready");
    while (!first.raised);
    // A repeat within 200 ms counts as an echo of the first.
    for (const end = performance.now() + 250; performance.now() < end; );
    say("stuck");
    for (;;);
  },
  async (program) => {
    for (const line of ["ready", "stuck"]) {
      await program.says(line);
      program.send("Ctrl-C");
    }
    await program.endsWith(STATUS_CONTROL_C_EXIT);
    expect(program.errors()).toMatch(
      /^sigwire: a second signal forced the end after \d+ ms\nsigwire: .*\nsigwire: JavaScript is stuck\n$/,
    );
  },
);

for (const [exitCode, code, only] of [
  [undefined, 143],
  [0, 1, ["node"]],
]) {
  scenario(
    `the grace time ends stuck code with ${code}, and says so`,
    { data: { exitCode }, only },
    ({ s, say, data }) => {
      s.onShutdown(() => {}, { graceMs: 100, ...data });
      say("ready");
      for (;;);
    },
    async (program) => {
      await program.says("ready");
      program.send("logoff");
      await program.endsWith(code);
      expect(program.errors()).toBe(
        "sigwire: the shutdown did not finish in its grace time of 100 ms\nsigwire: no cleanup was running, and 1 never ran\nsigwire: JavaScript is stuck\n",
      );
    },
  );
}

scenario(
  "exitCode replaces the death, also when the console is closed, and an uncaught error does not cut the cleanup off",
  async ({ s, say, delay, forever }) => {
    const cleanup = async () => {
      setTimeout(() => {
        throw new Error("stray");
      });
      await delay(50);
      say("cleaned up");
    };
    s.onShutdown(cleanup, { exitCode: 7, graceMs: 1e6 });
    say("ready");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("close");
    await program.says("cleaned up");
    await program.endsWith(7);
    expect(program.errors()).toContain("stray");
  },
);

scenario(
  "a cleanup with always is awaited at the natural end",
  ({ s, say, delay }) => {
    s.onShutdown((info) => delay(10).then(() => say(`cleaned up after ${info}`)), { always: true });
  },
  async (program) => {
    await program.says("finished", "cleaned up after undefined");
    await program.endsWith(0);
  },
);

scenario(
  "exitOnBrokenPipe ends a program that yields, quietly",
  async ({ s, hearLine, delay }) => {
    s.exitOnBrokenPipe();
    console.log("ready");
    hearLine();
    for (;;) await delay(1, console.log("y"));
  },
  async (program) => {
    await program.says("ready");
    program.dropOutput();
    program.tell();
    await program.endsWith(141);
    expect(program.errors()).toBe("");
  },
);

onEachRuntime("a profile is still written", { only: ["node"] }, async ({ binary }) => {
  const folder = tempFolder();
  const body = ({ s, forever }) => {
    s.onShutdown(() => {});
    s.raiseSignal("SIGINT");
    return forever();
  };
  const program = new Program([binary, "--cpu-prof", `--cpu-prof-dir=${windowsPath(folder)}`, writeProgram(body)]);
  await program.endsWith(STATUS_CONTROL_C_EXIT);
  expect(readdirSync(folder)).toEqual([expect.stringMatching(/\.cpuprofile$/)]);
});

scenario(
  "pino's buffered lines are written, and a child of execa is killed",
  async ({ s, say, process, require, runtime, forever }) => {
    const pino = require("pino");
    const log = pino({ base: null, timestamp: false }, pino.destination({ sync: false, minLength: 4096 }));
    const { execa } = require("execa");
    const code = 'setInterval(() => {}, 1e6); console.log("started");';
    const child = execa(process.execPath, [runtime === "deno" ? "eval" : "-e", code], { reject: false });
    const { kill } = child;
    child.kill = (...args) => {
      say("killing the child");
      return kill.apply(child, args);
    };
    await new Promise((resolve) => child.stdout.once("data", resolve));
    s.onShutdown(() => log.info("cleaning up"));
    say("ready");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-Break");
    await program.says("killing the child", '{"level":30,"msg":"cleaning up"}');
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario(
  "a worker in a blocking call does not use up the grace time",
  async ({ s, say, require, forever }) => {
    const { Worker } = require("node:worker_threads");
    s.onShutdown(() => {}, { graceMs: 1e6 });
    const worker = new Worker(require.resolve("./worker.js"), { workerData: { task: "sleep" } });
    // Nothing tells when it has begun to sleep. The process has to end either way.
    worker.on("message", (message) => setTimeout(say, 300, message));
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

onEachRuntime("a shutdown ends Deno's watcher too", { only: ["deno"] }, async ({ binary, flags }) => {
  const body = ({ s, say, forever }) => {
    s.onShutdown(() => say("cleaned up"));
    say("ready");
    return forever();
  };
  const program = new Program([binary, ...flags, "--watch", writeProgram(body)]);
  await program.says("ready");
  program.send("Ctrl-Break");
  await program.says("cleaned up");
  await program.endsWith(STATUS_CONTROL_C_EXIT);
});

onEachRuntime("a save under Deno's watcher runs the cleanup, and reloads", { only: ["deno"] }, async (runtime) => {
  const path = join(cache, "windows", `watched-${process.pid}.js`);
  const save = (version) =>
    writeFileSync(
      path,
      `import { onShutdown } from "sigwire";
      onShutdown(async () => console.log("cleaned up ${version}"));
      setInterval(() => {}, 1e6);
      console.log("ready");`,
    );
  save(0);
  onTestFinished(() => rmSync(path));
  const program = new Program([runtime.binary, ...runtime.flags, "--watch", windowsPath(path)]);
  await program.says("ready");
  // Deno can run the program before it watches the file, and nothing shows when it does.
  const saving = setInterval(save, 1000, 1);
  try {
    await program.says("cleaned up 0", "ready");
  } finally {
    clearInterval(saving);
  }
});
