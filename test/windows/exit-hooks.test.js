// onExit, shutdown() and printStackOn on Windows.
import { expect } from "vitest";
import { until } from "../support/child.js";
import { STATUS_CONTROL_C_EXIT, scenario } from "./support/scenario.js";

/** `data` says who else handles SIGINT. */
async function host({ s, say, delay, process, require, forever, data }) {
  const exit = () => setTimeout(() => process.exit(5), 20);
  if (data === "process.once") process.once("SIGINT", exit);
  if (data === "Deno.addSignalListener") Deno.addSignalListener("SIGINT", exit);
  if (data === "signal-exit") require("signal-exit").onExit((_, signal) => void say("signal-exit", signal));
  s.onExit(async ({ code, signal }) => say(await delay(100, "hook"), String(code), String(signal)));
  if (data === "on") s.on("SIGINT", exit);
  if (data === "a later listener") process.on("SIGINT", exit);
  if (data === "a listener that has gone") process.on("SIGINT", exit).off("SIGINT", exit);
  await delay(1);
  say("ready");
  await forever();
}

for (const [event, name] of [
  ["Ctrl-C", "SIGINT"],
  ["Ctrl-Break", "SIGBREAK"],
  ["close", "SIGHUP"],
]) {
  scenario(`a hook is awaited on ${event}, and the process still dies by it`, host, async (program) => {
    await program.says("ready");
    program.send(event);
    await program.says(`hook null ${name}`);
    await program.endsWith(STATUS_CONTROL_C_EXIT);
    expect(program.errors()).toBe("");
  });
}

for (const [data, only, ...rest] of [
  ["process.once"],
  ["Deno.addSignalListener", ["deno"]],
  ["on"],
  ["a later listener"],
  ["a listener that has gone", undefined, "hook null SIGINT"],
  ["signal-exit", undefined, "hook null SIGINT", "signal-exit SIGINT"],
]) {
  const isTheirs = rest.length === 0;
  scenario(`Ctrl-C is ${isTheirs ? "" : "not "}left to ${data}`, { data, only }, host, async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.says(...(isTheirs ? ["hook 5 null"] : rest));
    await program.endsWith(isTheirs ? 5 : STATUS_CONTROL_C_EXIT);
  });
}

scenario(
  "a hook is awaited at the natural end",
  ({ s, say, delay, process }) => {
    s.onExit(async ({ code }) => say(await delay(50, "hook"), code));
    process.exitCode = 7;
  },
  async (program) => {
    await program.says("finished", "hook 7");
    await program.endsWith(7);
  },
);

scenario(
  "stuck JavaScript dies by one Ctrl-C in spite of a hook",
  ({ s, say }) => {
    s.onExit(() => {}, { graceMs: Infinity });
    say("ready");
    for (;;);
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
    expect(program.errors()).toMatch(
      /^sigwire: JavaScript did not respond .*\n.*1 had not started\nsigwire: JavaScript is stuck\n$/,
    );
  },
);

scenario(
  "shutdown() goes on after a Ctrl-C and a cleanup that times out, and exits with its code",
  async ({ s, say, forever }) => {
    const interrupted = s.waitFor("SIGINT");
    s.onShutdown((_, { reason }) => say(reason));
    s.onShutdown(forever, { name: "database", timeoutMs: 50 });
    s.onShutdown(() => say("ready") ?? interrupted);
    await s.shutdown({ exitCode: 3, reason: "asked" });
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.says("asked");
    await program.endsWith(3);
    expect(program.errors()).toBe('sigwire: the cleanup "database" did not finish in its time of 50 ms\n');
  },
);

for (const [title, activity] of [
  ["stuck JavaScript is reported as busy", "busy"],
  ["idle JavaScript is reported as idle", "idle"],
]) {
  scenario(
    `${title} on Ctrl-Break`,
    { data: activity },
    async ({ s, say, assert, data, delay, forever }) => {
      assert.equal(s.supports.stacks, false);
      s.printStackOn("SIGBREAK");
      await delay(300);
      say("ready");
      while (data === "busy");
      await forever();
    },
    async (program) => {
      await program.says("ready");
      program.send("Ctrl-Break");
      await until(() => program.errors().endsWith("\n"));
      expect(program.errors()).toBe(`sigwire: JavaScript is ${activity}\n`);
      program.terminate();
      await program.endsWith(1);
    },
  );
}

scenario(
  "stuck JavaScript leaves its terminalReset on the console",
  { only: ["node"] },
  ({ assert, fs, process, require }) => {
    const source = `const s = require(${JSON.stringify(require.resolve("sigwire"))});
      s.onShutdown(() => { for (;;); }, { graceMs: 300, terminalReset: "<reset>" }); s.raiseSignal("SIGTERM");`;
    const stdio = ["ignore", fs.openSync("\\\\.\\CONOUT$", "r+"), "ignore"];
    assert.equal(require("node:child_process").spawnSync(process.execPath, ["-e", source], { stdio }).status, 143);
    const kernel32 = require("koffi").load("kernel32.dll");
    const open = kernel32.func("intptr_t CreateFileA(str, uint32_t, uint32_t, void *, uint32_t, uint32_t, void *)");
    const read = kernel32.func("int ReadConsoleOutputCharacterA(intptr_t, void *, uint32_t, uint32_t, void *)");
    const screen = Buffer.alloc(400);
    assert.ok(read(open("CONOUT$", 0xc0000000, 3, null, 3, 0, null), screen, screen.length, 0, Buffer.alloc(4)));
    assert.match(screen.toString(), /<reset>/);
  },
);
