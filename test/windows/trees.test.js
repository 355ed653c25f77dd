// Whole process trees, which Windows keeps in job objects.
import { expect } from "vitest";
import { runtimes } from "./support/host.js";
import { onEachRuntime, STATUS_CONTROL_C_EXIT, start, writeProgram, writeSource } from "./support/scenario.js";

/**
 * A chain of as many more processes as its first argument says. Each prints its pid, and is detached, so that it is
 * outside the job with which the runtimes end their children. With "leaves", the first one waits for a line or for the
 * end of its stdin, starts the next, and ends.
 */
const CHAIN = `import { spawn } from "node:child_process";
import { readSync, writeSync } from "node:fs";
const [more, leaves] = process.argv.slice(2);
writeSync(1, process.pid + "\\n");
if (leaves) readSync(0, new Uint8Array(1));
const options = { detached: true, stdio: ["ignore", "inherit", "inherit"] };
if (more > 0) spawn(process.execPath, [process.argv[1], more - 1], options).unref();
if (leaves) setTimeout(() => {}, 1500);
else setTimeout(() => {}, 100_000);`;

const node = runtimes.find(({ kind }) => kind === "node");

/** The body's `data` is the command of a chain, and `isRunning` asks Windows about a pid. With `drive`, the launcher lingers, since it terminates all that is left when it ends. */
function withChain(title, body, drive) {
  const wrapped = `async (kit) => {
    const isRunning = (pid) => { try { kit.s.kill(pid, 0); return true; } catch { return false; } };
    const startChain = (...args) => {
      const child = kit.require("node:child_process").spawn(kit.data[0], [kit.data[1], ...args], { detached: true });
      const pids = [];
      child.stdout.on("data", (bytes) => pids.push(...String(bytes).match(/\\d+/g).map(Number)));
      return Object.assign(child, { pids, ended: new Promise((resolve) => child.on("exit", resolve)) });
    };
    await (${body})({ ...kit, isRunning, startChain });
  }`;
  onEachRuntime(title, {}, (runtime) =>
    (drive ?? ((program) => program.finishes()))(
      start(runtime, wrapped, { data: [node.binary, writeSource(CHAIN)], lingers: drive !== undefined }),
      runtime,
    ),
  );
}

/** Waits until none of the processes runs. */
async function allEnd(runtime, pids) {
  const body = ({ s, data, until }) =>
    until(() =>
      data.every((pid) => {
        try {
          return s.kill(pid, 0);
        } catch (error) {
          return error.code === "ESRCH";
        }
      }),
    );
  await start(runtime, body, { data: pids }).finishes();
}

withChain("killTree ends a tree and spares a sibling", async ({ s, assert, isRunning, startChain, until }) => {
  const [tree, sibling] = [startChain("2"), startChain("0")];
  await until(() => tree.pids.length === 3 && sibling.pids.length === 1);
  await s.killTree(tree.pid);
  assert.deepEqual([...tree.pids, sibling.pid].map(isRunning), [false, false, false, true]);
  assert.equal(await tree.ended, s.supports.native ? 15 : 1);
  await s.killTree(tree.pid);
  await s.killTree(sibling.pid);
  await assert.rejects(s.killTree(0), RangeError);
});

withChain("jobs let killTree spare its caller", async ({ s, assert, isRunning, process, startChain, until }) => {
  const tree = startChain("1");
  await until(() => tree.pids.length === 2);
  await s.killTree(process.pid);
  assert.deepEqual(tree.pids.map(isRunning), [false, false]);
});

withChain("jobs let killTree find the orphans of a tied root", async ({ s, assert, isRunning, startChain, until }) => {
  const tree = startChain("1", "leaves");
  s.tieTree(tree.pid);
  tree.stdin.write("\n");
  await tree.ended;
  await until(() => tree.pids.length === 2);
  assert.equal(isRunning(tree.pids[1]), true);
  await s.killTree(tree.pid);
  assert.equal(isRunning(tree.pids[1]), false);
});

withChain(
  "a tied tree is terminated along with us, unless the tie is closed",
  async ({ s, forever, say, startChain, until }) => {
    const [early, late, untied] = [startChain("1"), startChain("1", "leaves"), startChain("0")];
    await until(() => early.pids.length === 2);
    for (const { pid } of [early, late]) s.tieTree(pid);
    s.tieTree(untied.pid).close();
    late.stdin.write("\n");
    await until(() => late.pids.length === 2 && untied.pids.length === 1);
    say(JSON.stringify([[...early.pids, ...late.pids], untied.pid]));
    await forever();
  },
  async (program, runtime) => {
    const [tied, untied] = JSON.parse(await program.line());
    program.terminate();
    await allEnd(runtime, tied);
    // This fails with ESRCH if the process has ended.
    await start(runtime, ({ s, data }) => s.kill(data, "SIGKILL"), { data: untied }).finishes();
  },
);

withChain(
  "jobs let supervise end what its child has left, and give the child's pid",
  async ({ s, assert, data, say }) => {
    const ended = s.supervise(data[0], [data[1], "1", "leaves"], { tree: true });
    assert.deepEqual(await ended, { code: 0, signal: null });
    say("pid", ended.pid);
  },
  async (program, runtime) => {
    const child = await program.line();
    program.tell();
    const lines = [await program.line(), await program.line()];
    expect(lines).toContain(`pid ${child}`);
    await allEnd(runtime, lines.map(Number).filter(Boolean));
  },
);

withChain("a watched process need not be the parent", async ({ s, assert, startChain, until }) => {
  const other = startChain("0");
  let calls = 0;
  s.onParentDeath(() => calls++, { pid: other.pid });
  await until(() => other.pids.length === 1);
  assert.equal(calls, 0);
  other.kill();
  await until(() => calls === 1);
  await other.ended;
  s.onParentDeath(() => calls++, { pid: other.pid });
  await until(() => calls === 2);
});

onEachRuntime("interactive lends Ctrl-C to the child, and takes it back", {}, async (runtime) => {
  const inner = async ({ s, say, forever }) => {
    const first = s.waitFor("SIGINT");
    say("ready");
    await first;
    say("interrupted");
    await forever();
  };
  const body = async ({ s, data, forever, say }) => {
    s.onShutdown(() => say("cleanup"));
    const flag = s.flag("SIGINT");
    const { signal } = await s.supervise(...data, { interactive: true, graceMs: 0 });
    say("ended by", signal, flag.raised);
    await forever();
  };
  const program = start(runtime, body, { data: [runtime.binary, [...runtime.flags, writeProgram(inner)]] });
  await program.says("ready");
  program.send("Ctrl-C");
  await program.says("interrupted");
  program.send("Ctrl-C");
  await program.says("ended by SIGINT false");
  program.send("Ctrl-C");
  await program.says("cleanup");
  await program.endsWith(STATUS_CONTROL_C_EXIT);
});
