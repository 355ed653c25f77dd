// The state in which a process leaves its console. The launcher is the parent that goes on using the console.
import { onEachRuntime, STATUS_CONTROL_C_EXIT, scenario, start, writeProgram } from "./support/scenario.js";

const dies = (program) => program.endsWith(STATUS_CONTROL_C_EXIT);

const ENDINGS = {
  dieBy: ({ s }) => s.dieBy("SIGINT"),
  "a signal's default action": ({ s }) => s.raiseSignal("SIGINT"),
  "a shutdown": ({ s, forever }) => {
    s.onShutdown(() => {});
    s.raiseSignal("SIGINT");
    return forever();
  },
};

for (const [name, body] of Object.entries(ENDINGS)) {
  scenario(`${name} leaves the parent's raw mode on`, { consoleInput: true, raw: true }, body, dies);
  scenario(`${name} puts the code pages back`, { checksCodePage: true, only: ["bun"] }, body, dies);
}

scenario(
  "the end of stuck code leaves the parent's raw mode on",
  { consoleInput: true, raw: true },
  ({ s, say }) => {
    s.onShutdown(() => {}, { graceMs: 1 });
    say("ready");
    for (;;);
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-Break");
    await dies(program);
  },
);

scenario(
  "a shutdown leaves a raw mode on that the parent has entered since our start",
  { consoleInput: true, only: ["bun", "node"] },
  ({ s, say, forever }) => {
    s.onShutdown(() => {});
    say("ready");
    return forever();
  },
  async (program) => {
    await program.says("ready");
    program.enterRawMode();
    program.send("Ctrl-Break");
    await dies(program);
  },
);

scenario(
  "dieBy turns off a raw mode from before the first call to sigwire",
  { consoleInput: true },
  ({ s, process }) => {
    process.stdin.setRawMode(true);
    s.dieBy("SIGINT");
  },
  async (program) => {
    // This is processed input, line input and echo.
    await program.says("@console-mode-changed 7");
    await dies(program);
  },
);

scenario(
  "dieBy turns off the raw mode of Deno.stdin",
  { consoleInput: true, only: ["deno"] },
  ({ s }) => {
    s.on("SIGINT", s.dieBy);
    Deno.stdin.setRaw(true);
    s.raiseSignal("SIGINT");
  },
  dies,
);

onEachRuntime("exitAs turns off a raw mode that the child has left on", {}, (runtime) => {
  const child = writeProgram(({ s, process }) => {
    process.stdin.setRawMode(true);
    s.kill(process.pid, "SIGKILL");
  });
  const body = async ({ s, data }) => {
    await s.supervise(...data);
    s.exitAs({ code: null, signal: "SIGINT" });
  };
  return dies(start(runtime, body, { consoleInput: true, data: [runtime.binary, [...runtime.flags, child]] }));
});

for (const withSignalExit of [false, true]) {
  scenario(
    `dieBy runs no exit listener${withSignalExit ? " and no callback of signal-exit" : ""}`,
    { data: withSignalExit, only: ["bun"] },
    ({ s, say, process, require, data }) => {
      if (data) require("signal-exit").onExit(() => say("signal-exit"));
      process.on("exit", () => say("exit"));
      s.dieBy("SIGTERM");
    },
    (program) => program.endsWith(143),
  );
}

scenario(
  "dieBy works in an exit listener, and while a worker is in a blocking call",
  { checksCodePage: true, only: ["bun"] },
  async ({ s, process, require, delay }) => {
    const { Worker } = require("node:worker_threads");
    const worker = new Worker(require.resolve("./worker.js"), { workerData: { task: "sleep" } });
    await new Promise((resolve) => worker.once("message", resolve));
    // Nothing tells when it has begun to sleep. The process has to end either way.
    await delay(300);
    process.on("exit", () => s.dieBy("SIGINT"));
    process.exit(0);
  },
  dies,
);
