// onParentDeath with a process other than the parent.
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { cleanUp } from "./support/processes.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";

onEachRuntime("a server behind a wrapper notices the end of its client", {}, async (runtime) => {
  const body = async ({ s, forever, pid, process, say }) => {
    s.onParentDeath(() => say("the parent has gone"));
    s.onParentDeath(() => say("closed, yet called"), { pid: Number(process.env.CLIENT) }).close();
    s.onParentDeath(() => say("the client has gone"), { pid: Number(process.env.CLIENT) });
    s.on("SIGUSR2", () => setTimeout(say, 500, "alive"));
    say(pid);
    await forever();
  };
  const wrapper = `CLIENT=$$ sh -c '"$@"; :' sh "$@" & echo $!; wait`;
  const client = new Child(["sh", "-c", wrapper, "sh", ...runtime.command, writeProgram(body)]);
  const [parent, server] = [Number(await client.line()), Number(await client.line())];
  cleanUp(parent, server);
  process.kill(server, "SIGUSR2");
  await client.says("alive");
  client.kill("SIGKILL");
  await client.says("the client has gone");
  process.kill(parent, "SIGKILL");
  await client.says("the parent has gone");
  process.kill(server, "SIGUSR2");
  expect(await client.line()).toBe("alive");
});

scenario("a watch fires at once for a process that has gone, or is a zombie", { linux: true }, async (kit) => {
  const { s, assert, childProcess, fs, startScript, until } = kit;
  const parent = await startScript("exec 3<&0; (read line <&3) & echo $!; exec sleep 1000");
  const zombie = Number(parent.lines[0]);
  await until(() => fs.readFileSync(`/proc/${parent.pid}/comm`, "utf8") === "sleep\n");
  parent.tell();
  await until(() => fs.readFileSync(`/proc/${zombie}/stat`, "utf8").includes(") Z"));
  for (const pid of [childProcess.spawnSync("true").pid, zombie]) {
    let calls = 0;
    const subscription = s.onParentDeath(() => subscription && calls++, { pid });
    await null;
    assert.equal(calls, 1);
  }
  s.kill(parent.pid, "SIGKILL");
});

scenario("a watch takes no status, leaks nothing and keeps no process alive", { linux: true }, async (kit) => {
  const { s, assert, fails, openFiles, process, startScript, until } = kit;
  const child = await startScript("echo ready; read line; exit 3");
  const gone = new Promise((resolve) => s.onParentDeath(resolve, { pid: child.pid }));
  const before = openFiles().length;
  for (let round = 0; round < 50; round++) s.onParentDeath(assert.fail, { pid: child.pid }).close();
  await until(() => openFiles().length <= before);
  const alive = setInterval(() => {}, 1e6);
  child.tell();
  assert.deepEqual(await Promise.all([gone, child.ended]), [undefined, 3]);
  clearInterval(alive);
  for (const pid of [0, -1]) fails(() => s.onParentDeath(assert.fail, { pid }), "RangeError");
  for (const options of [null, { pid: "1" }, { pid: null }])
    fails(() => s.onParentDeath(assert.fail, options), "TypeError");
  s.onParentDeath(assert.fail, { pid: process.ppid });
});
