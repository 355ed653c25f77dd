import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { lacks } from "./support/runtimes.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";
import { quote } from "./support/terminal.js";

const linux = true;

scenario(
  "cleanups are awaited newest first, also after one throws, and their output is not lost",
  async ({ s, process, say, delay, forever }) => {
    s.onShutdown(() => {
      process.stdout.write(`${"x".repeat(1_000_000)}\n`);
      process.stdout.write("oldest\n");
    });
    s.onShutdown(() => Promise.reject(new Error("a cleanup failed")));
    s.onShutdown(() => say("closed")).close();
    s.onShutdown(() => say("for another signal"), { signals: "SIGINT" });
    s.onShutdown(async ({ name }) => say(await delay(20, `newest ${name}`)));
    say("ready");
    await forever();
  },
  async (child) => {
    await child.says("ready");
    child.kill("SIGHUP");
    await child.endsWith("SIGHUP");
    expect(child.stdout.replace(/x+/, ({ length }) => length)).toBe("ready\nnewest SIGHUP\n1000000\noldest\n");
    expect(child.stderr).toContain("a cleanup failed");
  },
);

for (const stuck of ["in an endless loop", "in a cleanup that never settles"]) {
  scenario(
    `the end of the grace time ends a process that is stuck ${stuck}`,
    { data: stuck },
    ({ s, data, say, pid }) => {
      s.onShutdown(() => new Promise(() => {}), { graceMs: 300 });
      say(Date.now());
      s.kill(pid, "SIGTERM");
      while (data === "in an endless loop");
    },
    async (child) => {
      const start = Number(await child.line());
      await child.endsWith("SIGTERM");
      expect(Date.now() - start).toBeGreaterThanOrEqual(298);
    },
  );
}

scenario("closing onShutdown calls off a grace time that has begun", async ({ s, assert, delay, pid }) => {
  let calls = 0;
  s.on("SIGTERM", () => calls++);
  const shutdown = s.onShutdown(() => assert.fail("closed"), { graceMs: 500 });
  s.kill(pid, "SIGTERM");
  shutdown.close();
  await delay(700);
  assert.equal(calls, 1);
});

scenario("a signal that is ignored at the time stays ignored", async ({ s, assert, delay, pid }) => {
  s.signal("SIGHUP", s.SIG_IGN);
  s.onShutdown(() => assert.fail("SIGHUP is ignored"));
  // Past the moment at which Deno hooks signals by itself.
  await delay(700);
  s.kill(pid, "SIGHUP");
  await delay(20);
  assert.equal(s.getsignal("SIGHUP"), s.SIG_IGN);
});

scenario("nohup is respected", { only: ["bun", "deno"], prefix: ["nohup"] }, async ({ s, assert, delay, pid }) => {
  s.onShutdown(() => assert.fail("SIGHUP is ignored"));
  await delay(700);
  s.kill(pid, "SIGHUP");
  await delay(20);
});

const namespace = ["unshare", ...(process.getuid() === 0 ? [] : ["-r"]), "-pf", "--mount-proc"];

scenario(
  "as PID 1, SIGTERM runs the cleanups and gives status 143",
  { linux, prefix: namespace, skip: lacks(...namespace, "true") },
  async ({ s, say, pid, forever }) => {
    s.onShutdown(() => say("cleaned up"));
    say("pid", pid);
    await forever();
  },
  async (child) => {
    await child.says("pid 1");
    process.kill(Number(readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8")), "SIGTERM");
    await child.says("cleaned up");
    await child.endsWith(143);
  },
);

onEachRuntime("dieBy gets past handlers, listeners and masks", { linux }, async (runtime) => {
  const body = ({ s, process, data }) => {
    // Without native code, SIGSEGV cannot be handled.
    if (data !== 9 && (s.supports.native || data !== 11)) s.signal(data, () => {});
    if (data === 15) process.on("SIGTERM", () => {});
    if (s.supports.masks) s.sigprocmask(s.SIG_BLOCK, data);
    s.dieBy(data);
  };
  for (const signum of [1, 2, 3, 6, 9, 10, 11, 13, 14, 15, ...(isPortable ? [] : [40])]) {
    const child = new Child([
      "sh",
      "-c",
      `ulimit -c 0; ${quote([...runtime.command, writeProgram(body, signum)])}; echo $?`,
    ]);
    await child.says(String(128 + signum + (signum < 32 ? 0 : (runtime.realtimeShift ?? 0))));
  }
});

for (const writer of ["console.log", "process.stdout.write"]) {
  for (const pace of ["in a tight loop", "on a timer"]) {
    const body = ({ s, process, data }) => {
      s.exitOnBrokenPipe();
      const write = data.writer === "console.log" ? () => console.log("line") : () => process.stdout.write("line\n");
      while (data.pace === "in a tight loop") write();
      setInterval(write, 1);
      return new Promise(() => {});
    };
    onEachRuntime(`head ends a writer quietly, through ${writer} ${pace}`, {}, async (runtime) => {
      const command = quote([...runtime.command, writeProgram(body, { writer, pace })]);
      const child = new Child(["bash", "-c", `${command} | head -1; echo \${PIPESTATUS[0]}`]);
      await child.says("line", "141");
      await child.ended;
      expect(child.stderr).toBe("");
    });
  }

  scenario(
    `a parent that closes its end of stdout ends a writer, through ${writer}`,
    { data: writer },
    ({ s, process, data }) => {
      s.exitOnBrokenPipe();
      setInterval(data === "console.log" ? () => console.log("line") : () => process.stdout.write("line\n"), 1);
    },
    async (child) => {
      await child.line();
      child.process.stdout.destroy();
      await child.endsWith("SIGPIPE");
      expect(child.stderr).toBe("");
    },
  );
}

scenario("with exitOnBrokenPipe, a server whose client goes away lives on", async ({ s, b, fails, require }) => {
  s.exitOnBrokenPipe();
  const [readFd, writeFd] = b.pipe();
  b.close(readFd);
  fails(() => b.write(writeFd, new Uint8Array(1)), "OSError EPIPE");

  const net = require("node:net");
  const server = net.createServer({ allowHalfOpen: true }, (socket) => {
    const writer = setInterval(() => socket.write("x".repeat(10_000)), 1);
    socket.on("error", () => {});
    socket.on("close", () => {
      clearInterval(writer);
      server.close();
    });
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const client = net.connect(server.address().port, "127.0.0.1");
  client.once("data", () => client.destroy());
  await new Promise((resolve) => server.on("close", resolve));
});

for (const name of ["SIGXFSZ", "SIGPIPE"]) {
  scenario(
    `onShutdown runs for ${name}, which runtimes ignore by themselves`,
    { data: name, prefix: ["sh", "-c", 'ulimit -c 0; exec "$@"', "sh"] },
    ({ s, say, forever, data }) => {
      s.onShutdown((info) => say(info.name), { signals: data });
      s.raiseSignal(data);
      return forever();
    },
    async (child) => {
      await child.says(name);
      await child.endsWith(name);
    },
  );

  scenario(`${name} stays ignored if the program has asked for that`, { data: name }, ({ s, assert, data }) => {
    s.signal(data, s.SIG_IGN);
    s.onShutdown(assert.fail, { signals: data });
    s.raiseSignal(data);
  });
}
