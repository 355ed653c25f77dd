// examples/task-runner.ts in a terminal, with the real npm. `sigwire run --tree` has to free the same port.
import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { processInfo } from "./support/processes.js";
import { isLinux } from "./support/runtimes.js";
import { exampleCommand, onEachRuntime } from "./support/scenario.js";
import { tagged } from "./support/tagged.js";
import { tempFolder } from "./support/temp.js";
import { quote, startShell } from "./support/terminal.js";
import { newTag, startTagged } from "./support/trees.js";

const SERVER = `process.on("SIGTERM", () => {
  console.log("got SIGTERM");
  if (process.argv[2] !== "stubborn") process.exit();
});
const server = require("node:net").createServer((socket) => socket.destroy());
server.listen(0, "127.0.0.1", () => console.log("port", server.address().port));`;

function createProject() {
  const cwd = tempFolder();
  const scripts = {
    start: "node server.cjs stubborn; echo over",
    web: `${isPortable ? "" : "(setsid sleep 1000 &);"} node server.cjs; echo over`,
    api: "node server.cjs; echo over",
  };
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ scripts }));
  writeFileSync(join(cwd, "server.cjs"), SERVER);
  writeFileSync(join(cwd, ".npmrc"), "update-notifier=false\n");
  return cwd;
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(Number(port), "127.0.0.1", () => resolve(true) ?? socket.destroy());
    socket.on("error", () => resolve(false));
  });

async function startRunner(runtime, ...names) {
  const [shell, tag] = [await startShell(), newTag()];
  const command = quote(exampleCommand(runtime, "task-runner", ...names));
  shell.run(`cd ${createProject()}; TREE_TAG=${tag} ${command}`);
  const portsOf = (name) =>
    Array.from(shell.stdout.matchAll(new RegExp(`\\[${name}\\] port (\\d+)\n`, "g")), ([, port]) => port);
  await until(() => names.every((name) => portsOf(name).length > 0));
  return { shell, portsOf, processes: () => tagged(tag) };
}

onEachRuntime(
  "the task runner restarts one task, and leaves nothing after Ctrl-C",
  { linux: true },
  async (runtime) => {
    const { shell, portsOf, processes } = await startRunner(runtime, "web", "api");
    const before = processes();
    shell.run("web");
    await shell.match(/\[web\] stopped\n/);
    await until(() => portsOf("web").length === 2);
    expect(processes()).toHaveLength(before.length);
    expect(shell.stdout).not.toContain("[api] got");
    expect(await Promise.all([portsOf("web")[1], portsOf("api")[0]].map(isListening))).toEqual([true, true]);
    shell.type("\x03");
    expect(await shell.status()).toBe(130);
    expect(processes()).toEqual([]);
    expect(shell.stdout).toContain("[api] got SIGTERM");
  },
);

onEachRuntime("the task runner leaves nothing after a second Ctrl-C", { linux: true }, async (runtime) => {
  const { shell, processes } = await startRunner(runtime, "web", "start");
  shell.type("\x03");
  await until(() => shell.stdout.includes("[start] got SIGTERM"));
  // Two signals that come too close together count as one.
  await new Promise((resolve) => setTimeout(resolve, 600));
  shell.type("\x03");
  expect(await shell.status()).toBe(130);
  await until(() => processes().length === 0);
});

onEachRuntime("the task runner leaves nothing after SIGKILL", { linux: true }, async (runtime) => {
  const { shell, processes } = await startRunner(runtime, "web", "start");
  process.kill(
    processes().find((pid) => processInfo(pid)?.parent === shell.pid),
    "SIGKILL",
  );
  expect(await shell.status()).toBe(137);
  await until(() => processes().length === 0);
});

test.skipIf(!isLinux).each([
  [["--tree"], false],
  [[], true],
])("after sigwire run %j -- npm start, whether the server keeps its port is %s", async (flags, keepsPort) => {
  const command = [
    process.execPath,
    join(root, "dist/cli.js"),
    "run",
    ...flags,
    "--grace-ms",
    "500",
    "--",
    "npm",
    "start",
  ];
  const us = startTagged(command, { cwd: createProject() });
  const [, port] = await us.match(/port (\d+)\n/);
  us.kill("SIGTERM");
  await us.exited;
  expect([await isListening(port), us.others().length > 0]).toEqual([keepsPort, keepsPort]);
});
