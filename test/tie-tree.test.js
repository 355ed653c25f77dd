// Tied trees end with the process that has tied them, and the helper processes stay small.
import { appendFileSync, readFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { statusOf, until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { childrenOf, isDead, nativeProgram, noCompiler, witnessOf } from "./support/processes.js";
import { AS_PID_1, lacks } from "./support/runtimes.js";
import { onEachRuntime, writeProgram } from "./support/scenario.js";
import { tagged } from "./support/tagged.js";
import { quote, startShell } from "./support/terminal.js";
import { keepersOf, newTag, startTagged, treeScenario } from "./support/trees.js";

const forker = nativeProgram("forker", "-pthread");
const reporter = nativeProgram("reporter");
const oldKernel = nativeProgram("old-kernel");

async function tieAndEnd({ s, childProcess, delay, hearSync, process, say, data: ties }) {
  const script = "trap '' TERM HUP; sleep 1000 & setsid sleep 1000 & sh -c 'sleep 1000; :' & wait";
  const child = childProcess.spawn("sh", ["-c", script], { detached: true, stdio: "ignore" });
  if (ties) s.tieTree(child.pid);
  child.unref();
  await delay(0);
  say("tied");
  const ending = hearSync();
  if (ending === "exit") process.exit(3);
  if (ending === "throw") throw new Error("failed");
}

const ENDINGS = [
  ["the natural end", (us) => us.tell(), 0],
  ["process.exit", (us) => us.tell("exit"), 3],
  ["an uncaught error", (us) => us.tell("throw"), 1],
  ["SIGTERM", (us) => us.kill("SIGTERM"), "SIGTERM"],
  ["SIGKILL", (us) => us.kill("SIGKILL"), "SIGKILL"],
  ["SIGKILL to the group", (us) => process.kill(-us.pid, "SIGKILL"), "SIGKILL"],
];

for (const [name, end, status] of ENDINGS) {
  treeScenario(`a tied tree is killed after ${name}`, { data: true }, tieAndEnd, async (us) => {
    await us.says("tied");
    await until(() => us.others().length === 5 && keepersOf(us.pid).length === 1);
    const [keeper] = keepersOf(us.pid);
    end(us);
    await us.endsWith(status);
    await until(() => isDead(keeper) && us.others().length === 0);
  });
}

treeScenario("the control: a tree that is not tied stays", { data: false }, tieAndEnd, async (us) => {
  await until(() => us.others().length === 5);
  us.kill("SIGKILL");
  await us.endsWith("SIGKILL");
  expect(us.others()).toHaveLength(5);
});

for (const [where, prefix] of [
  ["", []],
  [", without pidfds", [oldKernel]],
]) {
  treeScenario(
    `marks catch the daemons of a tied tree, even after its root has gone${where}`,
    { prefix, data: forker },
    async ({ s, data, forever, say, startScript }) => {
      const script = `echo ready; read line; (setsid env -i TREE_TAG=$TREE_TAG sleep 1000 &); (${data} spray now &); ${data} hop &`;
      const tree = await startScript(script);
      s.tieTree(tree.pid);
      tree.tell();
      await tree.ended;
      say("orphaned");
      await forever();
    },
    async (us) => {
      await us.says("orphaned");
      await until(() => us.others().length > 20);
      const hopper = us.others().find((pid) => {
        try {
          return readFileSync(`/proc/${pid}/cmdline`, "utf8").endsWith("hop\0");
        } catch {
          return false;
        }
      });
      process.kill(hopper, "SIGTERM");
      const [keeper] = keepersOf(us.pid);
      us.kill("SIGKILL");
      await until(() => isDead(keeper));
      const start = Date.now();
      // All of them have this stderr, and would keep it for 30 seconds.
      await us.endsWith("SIGKILL");
      expect(Date.now() - start).toBeLessThan(20_000);
      expect(us.others()).toEqual([]);
    },
  );
}

treeScenario("marks let killTree find the daemons of a tied root that has gone", {}, async (kit) => {
  const { s, assert, others, startScript } = kit;
  const [tree, other] = [0, 1].map(() => startScript("echo ready; read line; (setsid sleep 1000 >&- 2>&- & echo $!)"));
  for (const { pid, tell, closed, ended } of [await tree, await other]) {
    s.tieTree(pid);
    tell();
    await Promise.all([closed, ended]);
  }
  await s.killTree((await tree).pid);
  while (others().length === 0);
  assert.deepEqual(others(), [Number((await other).lines[1])]);
});

treeScenario(
  "many ties share one helper, and closing one spares only its tree",
  {},
  async ({ s, childProcess, delay, hearSync, say }) => {
    const pids = Array.from({ length: 40 }, () => childProcess.spawn("sleep", ["1000"], { stdio: "ignore" }).pid);
    const ties = pids.map((pid) => s.tieTree(pid));
    s.tieTree(pids[1]);
    for (const index of [0, 1, 1, 20, 39]) ties[index].close();
    await delay(100);
    say([pids[0], pids[20], pids[39]].sort((a, b) => a - b).join());
    hearSync();
  },
  async (us) => {
    const spared = await us.line();
    const keepers = keepersOf(us.pid);
    expect(keepers).toHaveLength(1);
    us.kill("SIGKILL");
    await until(() => isDead(keepers[0]) && us.others().length <= 3);
    expect(us.others().join()).toBe(spared);
  },
);

treeScenario(
  "the last tie takes the helper and its descriptors with it",
  {},
  async ({ s, assert, forever, openFiles, say, startScript, until }) => {
    const { pid } = await startScript("echo ready; exec sleep 1000");
    s.tieTree(2 ** 22 + pid).close();
    const before = openFiles().length;
    for (let round = 0; round < 5; round++) s.tieTree(pid).close();
    await until(() => openFiles().length <= before);
    assert.equal(typeof s.tieTree(pid)[Symbol.dispose ?? Symbol.for("Symbol.dispose")](), "undefined");
    say(pid);
    await forever();
  },
  async (us) => {
    const child = Number(await us.line());
    await until(() => childrenOf(us.pid).length === 1);
    us.kill("SIGKILL");
    await us.exited;
    expect(us.others()).toEqual([child]);
  },
);

treeScenario(
  "the next tie replaces a keeper that was killed",
  {},
  async ({ s, hearSync, say, startScript }) => {
    for (let round = 0; round < 2; round++) {
      s.tieTree((await startScript("echo ready; exec sleep 1000")).pid);
      say("tied");
      hearSync();
    }
  },
  async (us) => {
    await us.says("tied");
    const [keeper] = keepersOf(us.pid);
    process.kill(keeper, "SIGKILL");
    await until(() => isDead(keeper));
    us.tell();
    await us.says("tied");
    us.kill("SIGKILL");
    await until(() => us.others().length === 0);
  },
);

treeScenario(
  "marks let a process tie its own tree, and a tied process tie another",
  {},
  async ({ s, childProcess, forever, pid, process, say, startScript }) => {
    if (process.env.IS_INNER) {
      const tree = await startScript("echo ready; read line; (setsid sleep 1000 &)");
      s.tieTree(tree.pid);
      tree.tell();
      await tree.ended;
      say("ready");
    } else {
      s.tieTree(pid);
      childProcess.spawn("sleep", ["1000"], { detached: true });
      childProcess.spawn("sh", ["-c", 'exec "$@"', "sh", ...process.env.COMMAND.split("\n")], {
        env: { ...process.env, IS_INNER: "yes" },
        stdio: "inherit",
      });
    }
    await forever();
  },
  async (us) => {
    await us.says("ready");
    await until(() => us.others().length === 3);
    us.kill("SIGKILL");
    await until(() => us.others().length === 0);
  },
);

treeScenario("marks of a smaller tree survive the tie of a larger one", {}, async (kit) => {
  const { s, assert, others, pid, startScript } = kit;
  const tree = await startScript("echo ready; read line; (setsid sleep 1000 >&- 2>&- &)");
  s.tieTree(tree.pid);
  s.tieTree(pid).close();
  tree.tell();
  await Promise.all([tree.closed, tree.ended]);
  await s.killTree(tree.pid, { graceMs: 500 });
  assert.deepEqual(others(), []);
});

treeScenario(
  "marks keep a part of a tied tree tied while killTree is at work on it",
  {},
  async ({ s, pid, startScript }) => {
    s.tieTree(pid);
    const part = await startScript("(trap '' TERM; echo ready; exec sleep 1000) & wait");
    s.killTree(part.pid, { graceMs: 1e9 });
    await part.ended;
    s.dieBy("SIGKILL");
  },
  async (us) => {
    expect(await us.exited).toBe("SIGKILL");
    await until(() => us.others().length === 0);
  },
);

treeScenario(
  "a reused pid is not taken for a tied root",
  {
    prefix: [...AS_PID_1, "--kill-child", "sh", "-c", '"$@"; echo ended; read line; cat /proc/$line/stat', "sh"],
    skip: lacks(...AS_PID_1, "true"),
  },
  async ({ s, assert, delay, fs, say, startScript }) => {
    const [tree, witness] = [
      await startScript("echo ready; read line"),
      await startScript("echo ready; exec sleep 1000"),
    ];
    for (const { pid } of [tree, witness]) s.tieTree(pid);
    // Start times have a resolution of 10 ms, and a shell needs a moment to read them.
    await delay(300);
    tree.tell();
    await tree.ended;
    let heir;
    // A new thread can take the pid first.
    for (let tries = 0; tries < 5 && heir?.pid !== tree.pid; tries++) {
      fs.writeFileSync("/proc/sys/kernel/ns_last_pid", String(tree.pid - 1));
      heir = await startScript("echo ready; exec sleep 999", { detached: true });
    }
    assert.equal(heir.pid, tree.pid);
    say(heir.pid);
    s.dieBy("SIGKILL");
  },
  async (us) => {
    const heir = await us.line();
    await us.says("ended");
    const has = (text) =>
      us.others().some((pid) => {
        try {
          return readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(text);
        } catch {
          return false;
        }
      });
    await until(() => !has("sleep\x001000"));
    us.tell(heir);
    expect(await us.line()).toMatch(/\(sleep\) [RS]/);
  },
);

onEachRuntime("a detached, tied job is shielded from Ctrl-C and not leaked", { skip: noCompiler }, async (runtime) => {
  const body = async ({ s, data, say, startScript, until }) => {
    const job = await startScript(`exec ${data}`, { detached: true });
    s.tieTree(job.pid);
    const interrupted = s.waitFor("SIGINT");
    say("ready");
    await interrupted;
    job.tell();
    await until(() => job.lines.length > 1);
    say("the job said:", job.lines[1]);
  };
  const [shell, tag] = [await startShell(), newTag()];
  shell.run(`TREE_TAG=${tag} ${quote([...runtime.command, writeProgram(body, reporter)])}`);
  await shell.match(/ready\n/);
  shell.type("\x03");
  await shell.match(/the job said: read \n/);
  shell.type("\x03");
  await until(() => tagged(tag).length === 0);
});

onEachRuntime("reloads under --watch kill the tied tree", { linux: true, only: ["bun", "deno"] }, async (runtime) => {
  const path = writeProgram(async ({ s, forever, say, startScript }) => {
    const tree = await startScript("sleep 1000 & echo $!; wait", { detached: true });
    s.tieTree(tree.pid);
    say("grandchild", tree.lines[0]);
    await forever();
  });
  const watcher = startTagged([...runtime.command, "--watch", path]);
  const [, first] = await watcher.match(/grandchild (\d+)\n/);
  // A watcher misses a change that comes before it has begun to watch.
  const touching = setInterval(() => appendFileSync(path, "\n"), 1000);
  onTestFinished(() => clearInterval(touching));
  await until(() => isDead(first));
  await watcher.match(/grandchild \d+\n/);
});

treeScenario(
  "the helpers keep no copy of the heap",
  { skip: isPortable },
  async ({ s, forever, say }) => {
    globalThis.heap = [new Uint8Array(200e6).fill(1), Array.from({ length: 2e6 }, (_, index) => ({ index }))];
    s.supervise("sleep", ["1000"], { tree: true });
    say("started");
    await forever();
  },
  async (us) => {
    await us.says("started");
    await until(() => witnessOf(us.pid));
    const megabytes = (pid) => Number.parseInt(statusOf(pid, "RssAnon"), 10) / 1024;
    expect(megabytes(us.pid)).toBeGreaterThan(200);
    for (const helper of [witnessOf(us.pid), ...keepersOf(us.pid)]) expect(megabytes(helper)).toBeLessThan(40);
    us.kill("SIGKILL");
    await until(() => us.others().length === 0);
  },
);
