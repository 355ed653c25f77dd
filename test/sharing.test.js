// Sharing a signal with what else a real program has on `process`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { cache, root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";
import { quote, startShell } from "./support/terminal.js";

for (const beside of ["nothing", "a listener", "signal-exit"]) {
  scenario(
    `process.emit and a real signal each give one call, beside ${beside}`,
    { data: beside },
    async ({ s, assert, process, require, data, pid, runtime, until, delay }) => {
      let heard = 0;
      if (data === "a listener") process.on("SIGINT", () => heard++);
      if (data === "signal-exit") require("signal-exit").onExit(() => assert.fail("signal-exit saw an exit"));
      const calls = [];
      // Without native code, Deno has to send a real signal to reach its other listeners, and that has no sender.
      const hasSender = s.supports.native || runtime !== "deno";
      const subscription = s.on("SIGINT", (_, info) => calls.push([info.name, hasSender ? info.pid : pid]));
      const stop = s.flag("SIGINT");
      for (let round = 1; round <= 3; round++) {
        stop.clear();
        assert.equal(round === 2 ? process.emit("SIGINT", "SIGINT") : process.emit("SIGINT"), true);
        assert.equal(calls.length, 2 * round - 1);
        assert.ok(stop.raised);
        s.kill(pid, "SIGINT");
        await until(() => calls.length >= 2 * round && (data !== "a listener" || heard >= 2 * round));
        await delay(20);
      }
      assert.deepEqual(calls, Array(6).fill(["SIGINT", pid]));
      assert.equal(heard, data === "a listener" ? 6 : 0);
      stop.close();
      subscription.close();
      const arrival = s.waitFor("SIGINT");
      process.emit("SIGINT");
      await arrival;
      await delay(20);
      if (data === "signal-exit") require("signal-exit").unload();
    },
  );
}

scenario("an emitted signal waits while it is blocked", ({ s, assert, process }) => {
  const log = [];
  s.on("SIGTERM", () => log.push("handler"));
  s.blocked("SIGTERM", () => {
    process.emit("SIGTERM");
    log.push("section");
  });
  assert.deepEqual(log, ["section", "handler"]);
});

scenario("a handler that emits its own signal does not loop", async ({ s, assert, process, until, delay, pid }) => {
  const counts = { SIGINT: 0, SIGTERM: 0 };
  s.on(["SIGINT", "SIGTERM"], (_, { name }) => {
    counts[name]++;
    process.emit("SIGINT");
    process.emit("SIGTERM");
  });
  s.kill(pid, "SIGINT");
  await until(() => counts.SIGINT > 0);
  await delay(20);
  assert.deepEqual(counts, { SIGINT: 1, SIGTERM: 1 });
});

for (const [how, emit] of Object.entries({
  "the global": 'process.emit("SIGINT");',
  "an import": '(await import("node:process")).default.emit("SIGINT");',
})) {
  onEachRuntime(`process.emit works when process is first used later, through ${how}`, {}, async (runtime) => {
    const path = join(cache, `late-process-${runtime.name}-${emit.length}.mjs`);
    writeFileSync(path, `import { on } from "sigwire";\non("SIGINT", () => console.log("finished"));\n${emit}`);
    await new Child([...runtime.command, path]).finishes();
  });
}

for (const order of ["before", "after"]) {
  scenario(
    `a listener that other code hides still fires, if added ${order} the handler`,
    { data: order },
    async ({ s, assert, process, data, pid, until }) => {
      const counts = { handler: 0, listener: 0 };
      const listen = () => process.on("SIGTERM", () => counts.listener++);
      if (data === "before") listen();
      process.listeners = process.rawListeners = () => [];
      const subscription = s.on("SIGTERM", () => counts.handler++);
      if (data === "after") listen();
      s.kill(pid, "SIGTERM");
      await until(() => counts.handler === 1 && counts.listener === 1);
      subscription.close();
      s.kill(pid, "SIGTERM");
      await until(() => counts.listener === 2);
      assert.equal(counts.handler, 1);
    },
  );
}

for (const name of ["SIGINT", "SIGTERM"]) {
  for (const sides of [["listener"], ["handler"], ["handler", "listener"]]) {
    onEachRuntime(
      `under tsx, a program with a ${sides.join(" and a ")} outlives ${name}`,
      { only: ["node"] },
      async (runtime) => {
        const program = writeProgram(
          async ({ s, process, data: { name, sides }, say, until, delay, pid, assert }) => {
            const calls = [];
            await until(() => process.rawListeners(name).length > 0);
            if (sides.includes("handler")) s.on(name, () => calls.push("handler"));
            if (sides.includes("listener")) process.on(name, () => calls.push("listener"));
            say(pid);
            await until(() => calls.length >= sides.length);
            await delay(300);
            assert.deepEqual(calls.sort(), sides);
          },
          { name, sides },
        );
        const child = new Child([...runtime.command, join(root, "node_modules/tsx/dist/cli.mjs"), program]);
        // To the program alone: tsx would kill one that a loaded machine keeps from answering within 30 ms.
        process.kill(Number(await child.line()), name);
        await child.finishes();
      },
    );
  }
}

scenario(
  "under tsx, its hidden listener is told of a handled signal",
  { only: ["node"], flags: [join(root, "node_modules/tsx/dist/cli.mjs")] },
  async ({ s, assert, process, pid, until }) => {
    // tsx adds it once it has connected to its parent, which can be after the program has started.
    await until(() => process.rawListeners("SIGTERM").length > 0);
    const [hidden] = process.rawListeners("SIGTERM");
    assert.ok(!process.listeners("SIGTERM").includes(hidden));
    let handled = 0;
    s.on("SIGTERM", () => handled++);
    // tsx ends the program unless this listener reports the signal. It asks for the count when it does.
    let asked = 0;
    const { listenerCount } = process;
    process.listenerCount = (name) => {
      if (name === "SIGTERM") asked++;
      return listenerCount.call(process, name);
    };
    s.kill(pid, "SIGTERM");
    await until(() => handled === 1 && asked > 0);
  },
);

for (const beside of [false, true]) {
  scenario(
    `a handler can close and send its signal again${beside ? ", after removing the runtime's listener" : ""}`,
    { data: beside },
    async ({ s, process, data, say, pid, forever }) => {
      const listener = () => {};
      if (data) process.on("SIGTERM", listener);
      const subscription = s.on("SIGTERM", () => {
        subscription.close();
        process.off("SIGTERM", listener);
        s.kill(pid, "SIGTERM");
      });
      say("ready");
      s.raiseSignal("SIGTERM");
      await forever();
    },
    async (child) => {
      await child.says("ready");
      await child.endsWith("SIGTERM");
    },
  );
}

scenario(
  "a handler outlasts a script that runs with breakOnSigint",
  { only: ["node"] },
  async ({ s, assert, process, require, pid, until, delay }) => {
    let calls = 0;
    s.on("SIGINT", () => calls++);
    require("node:vm").runInThisContext("1", { breakOnSigint: true });
    s.kill(pid, "SIGINT");
    await until(() => calls === 1);
    await delay(20);
    process.emit("SIGINT");
    assert.equal(calls, 2);
  },
);

for (const name of ["ora", "readline"]) {
  onEachRuntime(`Ctrl-C reaches a handler once with ${name}`, { linux: true }, async (runtime) => {
    const program = writeProgram(async ({ s, process, data, load, say, until, delay }) => {
      let calls = 0;
      s.on("SIGINT", () => calls++);
      let stop;
      if (data === "readline") {
        const lines = (await load("node:readline")).createInterface({
          input: process.stdin,
          output: process.stdout,
          terminal: true,
        });
        lines.on("SIGINT", () => process.emit("SIGINT"));
        stop = () => lines.close();
      } else {
        const spinner = (await load("ora")).default({ isEnabled: true }).start();
        stop = () => spinner.stop();
      }
      say("ready");
      await until(() => calls > 0);
      await delay(50);
      stop();
      say(`calls=${calls}`);
      process.exit(0);
    }, name);
    const shell = await startShell();
    shell.resize(80);
    shell.run(quote([...runtime.command, program]));
    await shell.match(/ready\n/);
    shell.type("\x03");
    expect((await shell.match(/calls=(\d+)\n/))[1]).toBe("1");
    expect(await shell.status()).toBe(0);
  });
}

onEachRuntime("a SIGWINCH handler sees the new size, and resize fires once", { linux: true }, async (runtime) => {
  const program = writeProgram(async ({ s, process, say, until, delay }) => {
    let resizes = 0;
    const seen = [];
    process.stdout.on("resize", () => resizes++);
    s.on("SIGWINCH", () => seen.push(process.stdout.columns));
    for (const round of [1, 2]) {
      say(`ready at ${process.stdout.columns}`);
      await until(() => seen.length >= round && resizes >= round);
      await delay(30);
    }
    say(`seen=${seen} resizes=${resizes}`);
  });
  const shell = await startShell();
  shell.resize(80);
  shell.run(quote([...runtime.command, program]));
  await shell.match(/ready at 80\n/);
  shell.resize(101);
  await shell.match(/ready at 101\n/);
  shell.resize(57);
  expect((await shell.match(/seen=.*\n/))[0]).toBe("seen=101,57 resizes=2\n");
});

scenario(
  "an ignored signal never meets the default action while handlers come and go",
  async ({ s, say, process, delay }) => {
    s.signal("SIGUSR2", s.SIG_IGN);
    let isDone = false;
    process.stdin.on("data", () => {
      isDone = true;
      process.stdin.destroy();
    });
    say("ready");
    for (let round = 0; round < 200; round++) s.on("SIGUSR2", () => {}).close();
    say("done");
    while (!isDone) await delay(5);
  },
  async (child) => {
    await child.says("ready");
    while (!child.stdout.includes("done") && child.process.signalCode === null && child.process.exitCode === null) {
      for (let count = 0; count < 20; count++) child.process.kill("SIGUSR2");
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
    child.tell();
    await child.says("done");
    await child.finishes();
  },
);
