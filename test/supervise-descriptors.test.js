// A supervised child gets the descriptors and the IPC channel that the supervisor got, and none of the program's own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child, until } from "./support/child.js";
import { NODE } from "./support/runtimes.js";
import { onEachRuntime, writeProgram, writeSource } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const cli = join(root, "dist/cli.js");
const linux = { linux: true };

/** Closes what the test's own shell may have passed down, and then runs the command with these redirections. */
const inBash = (redirections, command, options) =>
  new Child(
    [
      "bash",
      "-c",
      `for fd in /proc/$$/fd/*; do fd=\${fd##*/}; ((fd > 2)) && exec {fd}>&-; done; exec "$@" ${redirections}`,
      "bash",
      ...command,
    ],
    options,
  );

onEachRuntime("the child can read a process substitution", linux, async (runtime) => {
  const us = inBash("<(echo hello) <(echo again)", [...runtime.command, cli, "run", "--", "cat"]);
  await us.says("hello", "again");
  await us.endsWith(0);
});

onEachRuntime("the child gets exactly the inherited descriptors", linux, async (runtime) => {
  const body = async ({ s, b, childProcess, fs, require }) => {
    s.onShutdown(() => {});
    const first = fs.openSync("/dev/zero");
    for (let count = 0; count < 20; count++) fs.openSync("/etc/passwd");
    fs.closeSync(first);
    if (s.supports.native) b.pipe();
    const server = require("node:net").createServer().listen(0, "127.0.0.1");
    const other = childProcess.spawn("cat");
    await s.supervise("sh", [
      "-c",
      'for fd in $(seq 3 250); do [ -e /proc/$$/fd/$fd ] && printf "%s " $fd; done; echo',
    ]);
    server.close();
    other.stdin.end();
  };
  for (const fds of [[], [3], [5], [3, 4, 7], [3, 4, 5, 6, 9, 15, 16, 17, 63, 200]]) {
    const us = inBash(fds.map((fd) => `${fd}</etc/group`).join(" "), [...runtime.command, writeProgram(body)]);
    expect((await us.line()).trim()).toBe(fds.join(" "));
    await us.finishes();
  }
});

onEachRuntime("the child can use inherited files, pipes and sockets", linux, async (runtime) => {
  const cwd = tempFolder();
  const script = "echo to a file >&4; echo to a copy >&9; read line <&3; echo $line >&3";
  const command = ["sh", "-c", 'exec "$@" 4>out 9>&1', "sh", ...runtime.command, cli, "run", "sh", "-c", script];
  const us = new Child(command, { cwd, stdio: ["pipe", "pipe", "pipe", "pipe"] });
  us.process.stdio[3].setEncoding("utf8").on("data", (text) => us.receive(text));
  await us.says("to a copy");
  us.process.stdio[3].write("to a socket\n");
  await us.says("to a socket");
  await us.endsWith(0);
  expect(readFileSync(join(cwd, "out"), "utf8")).toBe("to a file\n");
});

const ECHO = `import process from "node:process";
process.on("message", (message) => {
  if (message !== "flood") return void process.send({ echo: message });
  for (let index = 0; index < 200; index++) process.send({ index, text: "ä".repeat(5000) });
  process.send("last", () => process.exit(5));
});
process.on("disconnect", () => process.exit(4));`;

function fork(command) {
  const us = new Child(command, { stdio: ["pipe", "pipe", "pipe", "ipc"] });
  const messages = [];
  us.process.on("message", (message) => messages.push(message));
  const exited = new Promise((resolve) => us.process.on("exit", resolve));
  return Object.assign(us, { messages, exited });
}

for (const [who, childOf] of [
  ["Node", () => NODE],
  ["the same runtime", (runtime) => runtime.command],
]) {
  onEachRuntime(
    `a child on ${who} gets the messages of our parent, from the first, and its end`,
    {},
    async (runtime) => {
      const us = fork([...runtime.command, cli, "run", "--", ...childOf(runtime), writeSource(ECHO)]);
      const sent = ["before the start", { nested: [1, null, "ö\n"] }, "x".repeat(1e6)];
      for (const message of sent) us.process.send(message);
      await until(() => us.messages.length === sent.length);
      expect(us.messages).toEqual(sent.map((echo) => ({ echo })));
      us.process.disconnect();
      expect([await us.exited, us.stderr]).toEqual([4, ""]);
    },
  );
}

onEachRuntime("the child's last messages reach our parent before we exit", {}, async (runtime) => {
  const us = fork([...runtime.command, cli, "run", "--", ...NODE, writeSource(ECHO)]);
  us.process.send("flood");
  await us.endsWith(5);
  expect(us.messages.map((message) => message.index ?? message)).toEqual([...new Array(200).keys(), "last"]);
  expect(new Set(us.messages.slice(0, -1).map(({ text }) => text))).toEqual(new Set(["ä".repeat(5000)]));
});

onEachRuntime("the program keeps its own use of the channel, and ends by itself", {}, async (runtime) => {
  const body = async ({ s, assert, process }) => {
    await assert.rejects(s.supervise("no-such-command"), { code: "ENOENT" });
    // The descendant keeps the child's end of the channel open.
    await s.supervise("sh", ["-c", "sleep 20 <&- >&- 2>&- &"]);
    process.send("done");
    assert.equal(await new Promise((resolve) => process.once("message", resolve)), "thanks");
  };
  const us = fork([...runtime.command, writeProgram(body)]);
  await until(() => us.messages.length > 0);
  us.process.send("thanks");
  await us.says("finished");
  expect([await us.exited, us.messages, us.stderr]).toEqual([0, ["done"], ""]);
});

onEachRuntime("a message with a server arrives without it, and holds up no other", {}, async (runtime) => {
  const child = writeSource(`import { createServer } from "node:net";
    const server = createServer().listen(0, "127.0.0.1", () => {
      process.send("with a server", server);
      process.send("next", () => process.exit(0));
    });`);
  const us = fork([...runtime.command, cli, "run", "--", ...NODE, child]);
  await us.endsWith(0);
  expect(us.messages).toEqual(["with a server", "next"]);
});
