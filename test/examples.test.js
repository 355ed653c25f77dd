import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { exampleCommand, onEachRuntime } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";
import { quote, startShell } from "./support/terminal.js";

/** `check` gets a function that starts the example with arguments, and the runtime. */
function example(name, options, check) {
  onEachRuntime(`examples/${name}.ts`, options, (runtime) =>
    check((...args) => new Child(exampleCommand(runtime, name, ...args)), runtime),
  );
}

for (const [name, answer] of [
  ["who-sent-it", "got SIGUSR2 from pid"],
  ["deno-namespace", "both heard it, from pid"],
]) {
  example(name, {}, async (start) => {
    const child = start();
    await child.says(`pid ${child.pid} is waiting for SIGUSR2`);
    child.kill("SIGUSR2");
    expect(await child.line()).toContain(`${answer} ${process.pid}`);
    await child.endsWith(0);
  });
}

example("open-with-timeout", {}, async (start) => {
  const fifo = join(tempFolder(), "device");
  execFileSync("mkfifo", [fifo]);
  const child = start(fifo);
  await child.says(`${fifo} did not answer within a second`);
  await child.endsWith(1);
  await start("/dev/null").says("opened /dev/null");
});

example("agent", {}, async (start, runtime) => {
  const folder = tempFolder();
  const notify = (...message) => new Child(exampleCommand(runtime, "agent-notify", folder, ...message));
  const agent = start(folder, "1000");
  await agent.match(/check \(interval\)/);
  const client = notify();
  await agent.match(new RegExp(`check \\(signal from ${client.pid}\\)`));
  await notify("disk full").endsWith(0);
  await agent.match(/check \(pipe: disk full\)/);
  agent.kill("SIGTERM");
  await agent.endsWith(0);
  expect(agent.stdout.match(/check/g)).toHaveLength(3);
  expect(readdirSync(folder)).toEqual([]);
  await start(folder, "0.02").match(/(check \(interval\).*\n){3}/);
});

for (const [name, linux] of [
  ["select-wakeup-fd", false],
  ["select-signalfd", true],
]) {
  example(name, { linux }, async (start) => {
    const child = start();
    await child.says("ready");
    child.kill("SIGHUP");
    await child.says("got SIGHUP");
    child.tell("hello");
    await child.says("read 6 bytes");
    child.kill("SIGTERM");
    await child.says("got SIGTERM");
    await child.endsWith(0);
  });
}

example("http-server", {}, async (start) => {
  const file = join(tempFolder(), "page");
  writeFileSync(file, "first");
  const server = start(file);
  const url = new URL(await server.line());
  expect(await (await fetch(url)).text()).toBe("first");
  writeFileSync(file, "second");
  server.kill("SIGHUP");
  await server.says("GET /", "reloaded");

  // A browser opens connections that it never uses, and fetch has kept its own alive.
  const unused = connect(url.port, url.hostname).on("error", () => {});
  await once(unused, "connect");
  const socket = connect(url.port, url.hostname).setEncoding("utf8");
  socket.write("POST /slow HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2\r\n\r\na");
  await server.says("POST /slow");
  server.kill("SIGTERM");
  await server.says("draining");
  let response = "";
  socket.on("data", (text) => {
    response += text;
  });
  socket.write("b");
  await once(socket, "close");
  expect(response).toMatch(/200 OK.*second/s);
  await server.says("drained");
  await server.endsWith("SIGTERM");
  expect(server.stderr).toBe("");
});

example("cpu-job", {}, async (start) => {
  const file = join(tempFolder(), "progress.json");
  let from = 3;
  for (let run = 0; run < 2; run++) {
    const job = start(file);
    await job.says(`working from ${from}`);
    job.kill("SIGINT");
    await job.says("saved");
    await job.endsWith("SIGINT");
    const [{ next, primes }] = JSON.parse(readFileSync(file, "utf8"));
    expect(next).toBeGreaterThan(from);
    expect(primes).toBeGreaterThan(0);
    from = next;
  }
});

example("wrapper", { linux: true }, async (start, runtime) => {
  await start("sh", "-c", "exit 7").endsWith(7);
  const killed = start("sh", "-c", "echo up; exec sleep 1000");
  await killed.says("up");
  killed.kill("SIGTERM");
  await killed.endsWith("SIGTERM");

  // The wrapper forwards in order, so a forwarded Ctrl-C would show before the SIGUSR2 that follows it.
  const inner = `for (const name of ["SIGINT", "SIGUSR2"]) process.on(name, () => console.log("got", name));
    console.log("wrapper " + process.ppid); setInterval(() => {}, 1e6)`;
  const shell = await startShell();
  shell.run(
    quote(
      exampleCommand(
        runtime,
        "wrapper",
        "env",
        "-u",
        "LD_LIBRARY_PATH",
        process.execPath,
        "-e",
        inner.replace("\n", ""),
      ),
    ),
  );
  const pid = Number((await shell.match(/wrapper (\d+)\n/))[1]);
  shell.type("\x03");
  await shell.match(/got SIGINT/);
  process.kill(pid, "SIGUSR2");
  await shell.match(/got SIGUSR2/);
  expect(shell.stdout.match(/got SIGINT/g)).toHaveLength(1);
  process.kill(pid, "SIGINT");
  await shell.match(/got SIGINT/);
  process.kill(pid, "SIGHUP");
  expect(await shell.status()).toBe(129);
});

example("profiler", {}, async (start) => {
  const child = start();
  await child.endsWith(0);
  expect(child.stdout).toMatch(/^\d+% heavy\n\d+% light\n/);
});
