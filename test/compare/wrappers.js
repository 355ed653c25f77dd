// Measures the table in docs/processes.md. It judges nothing, and so is no part of `npm test`:
// npx vitest run --config test/compare/vitest.config.js wrappers
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { afterAll, test } from "vitest";
import { cache, runtimes } from "../../scripts/runtimes.mjs";
import { Child, statusOf, until } from "../support/child.js";
import { queuePayloads } from "../support/libc.js";
import {
  childrenOf,
  cleanUp,
  isDead,
  isStopped,
  nativeProgram,
  reporterIn,
  startSessionLeader,
} from "../support/processes.js";
import { quote, startShell } from "../support/terminal.js";

const SIGNALS = 20;
const QUIET_MS = 100;
const reporter = nativeProgram("reporter");

function program(name, source) {
  mkdirSync(join(cache, "compare"), { recursive: true });
  writeFileSync(join(cache, "compare", name), source);
  return join(cache, "compare", name);
}

const ours = program(
  "sigwire.js",
  `import { exitAs, reapOrphans, supervise } from "sigwire";
  reapOrphans();
  exitAs(await supervise(process.argv[2], process.argv.slice(3)));`,
);
const theirs = program(
  "foreground-child.js",
  'import { foregroundChild } from "foreground-child"; foregroundChild(process.argv.slice(2));',
);
const wrappers = {
  ...Object.fromEntries(["node", "bun", "deno"].map((name) => [`sigwire, ${name}`, [...runtimes[name].command, ours]])),
  "tini -s": ["tini", "-s", "--"],
  "foreground-child": [process.execPath, theirs],
};

const within = (ms, promise) =>
  Promise.race([promise.then(() => true), delay(ms, false, { ref: false })]).catch(() => false);
const count = (output, pattern) => output.stdout.match(pattern)?.length ?? 0;

async function becomes(condition) {
  for (const end = Date.now() + 2000; !condition() && Date.now() < end; ) await delay(5);
  return condition();
}

/** Gives foreground-child the time to start its watchdog. */
async function settled(output) {
  const pids = await reporterIn(output);
  await delay(1500);
  return pids;
}

async function deliveries(output, { parent }, signum, send) {
  for (let round = 0; round < SIGNALS && !isDead(parent); round++) {
    send(round);
    await delay(QUIET_MS);
  }
  return `${count(output, new RegExp(`got ${signum}\n`, "g"))}${isDead(parent) ? ", and the wrapper died" : ""}`;
}

const byKill = (sign) => async (wrapper) => {
  const us = new Child([...wrapper, reporter]);
  return deliveries(us, await settled(us), 15, () => process.kill(sign * us.pid, 15));
};

const byTerminal = (signum, send) => async (wrapper) => {
  const shell = await startShell();
  shell.run(quote([...wrapper, reporter]));
  return deliveries(shell, await settled(shell), signum, (round) => send(shell, round));
};

const scenarios = {
  "kill to the wrapper": byKill(1),
  "kill to its group": byKill(-1),
  "Ctrl-C": byTerminal(2, (shell) => shell.type("\x03")),
  "Ctrl-\\": byTerminal(3, (shell) => shell.type("\x1c")),
  Resize: byTerminal(28, (shell, round) => shell.resize(100 + round)),
  async "sigqueue: arrived with the payload"(wrapper) {
    const us = new Child([...wrapper, reporter]);
    await settled(us);
    await queuePayloads(us.pid, 40, 0, SIGNALS).catch(() => {});
    await delay(1000);
    const [kept, lost] = [count(us, /got 40 with/g), count(us, /got 40\n/g)];
    return `${kept} (${lost} without)${isDead(us.pid) ? ", and the wrapper died" : ""}`;
  },
  async "One hangup, as session leader"(wrapper) {
    const leader = startSessionLeader([...wrapper, reporter]);
    await settled(leader);
    leader.hangUp();
    await delay(1000);
    return count(leader, /got 1\n/g);
  },
  async "Ctrl-Z and fg"(wrapper) {
    const shell = await startShell();
    shell.run(quote([...wrapper, reporter]));
    const { child } = await settled(shell);
    shell.type("\x1a");
    if (!(await within(2000, shell.prompt()))) return "no prompt";
    if (!(await becomes(() => isStopped(child)))) return "the child runs on";
    shell.run("fg\nhello");
    return within(2000, shell.match(/read hello\n/));
  },
  async "An earlier stage of a pipeline keeps the keyboard"(wrapper) {
    const shell = await startShell();
    shell.run(`(sleep 1; exec cat) | ${quote([...wrapper, reporter])}`);
    await settled(shell);
    await delay(1000);
    shell.run("hello");
    return within(2000, shell.match(/read hello\n/));
  },
  async "A later stage, such as a pager, keeps the keyboard"(wrapper) {
    const shell = await startShell();
    const child = quote([...wrapper, "sh", "-c", `exec ${reporter} </dev/null`]);
    shell.run(`${child} | (head -n 1; sleep 1; read line </dev/tty; echo "pager $line")`);
    await settled(shell);
    await delay(1000);
    shell.run("hello");
    return within(2000, shell.match(/pager hello\n/));
  },
  async "An interactive shell as the child"(wrapper) {
    const shell = await startShell();
    shell.run(quote([...wrapper, "env", "PS1=<inner>", "bash", "--norc", "--noediting", "-i"]));
    await shell.match(/<inner>/);
    shell.run("echo ids $$ $PPID");
    cleanUp(...(await shell.match(/ids (\d+) (\d+)\n/)).slice(1).map(Number));
    shell.run(`${reporter} 2`);
    await settled(shell);
    shell.type("\x03");
    await shell.match(/<inner>/);
    shell.run("exit 5");
    return (await shell.status()) === 5;
  },
  async "The child ends after the wrapper's SIGKILL"(wrapper) {
    const us = new Child([...wrapper, reporter]);
    const { child } = await settled(us);
    us.kill("SIGKILL");
    return becomes(() => isDead(child));
  },
  async "The wrapper's end when SIGTERM kills the child"(wrapper) {
    const us = new Child([...wrapper, reporter, "15"]);
    await settled(us);
    us.kill("SIGTERM");
    return us.ended;
  },
  async "Zombies left of 20 orphans, as PID 1"(wrapper) {
    const script = `for n in $(seq 20); do (true &); done; exec ${reporter}`;
    const unshare = new Child(["unshare", "-rpf", "--mount-proc", "--kill-child", ...wrapper, "sh", "-c", script]);
    await unshare.match(/child \d+ of 1\n/);
    await delay(1000);
    return childrenOf(childrenOf(unshare.pid)[0].pid).filter(({ state }) => state === "Z").length;
  },
  async "Memory with helpers (anonymous PSS), MB"(wrapper) {
    const us = new Child([...wrapper, reporter]);
    const { child } = await settled(us);
    await until(() => statusOf(us.pid, "State").startsWith("S"));
    const pids = [us.pid, ...childrenOf(us.pid).map(({ pid }) => pid)].filter((pid) => pid !== child);
    const kB = (pid) => Number(/Pss_Anon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))[1]);
    return (pids.reduce((sum, pid) => sum + kB(pid), 0) / 1024).toFixed(1);
  },
  async "CPU time to run `true`, least of 20, ms"(wrapper) {
    let least = Number.POSITIVE_INFINITY;
    for (let round = 0; round < 20; round++) {
      const timer = new Child(["bash", "-c", 'TIMEFORMAT="%3U %3S"; time "$@"', "bash", ...wrapper, "true"]);
      await timer.ended;
      const [user, system] = timer.stderr.split(" ").map(Number);
      least = Math.min(least, 1000 * (user + system));
    }
    return least.toFixed(0);
  },
};

const table = {};
for (const [title, measure] of Object.entries(scenarios)) {
  for (const [name, wrapper] of Object.entries(wrappers)) {
    test(`${title} [${name}]`, async () => {
      table[title] = { ...table[title], [name]: await measure(wrapper) };
    });
  }
}
afterAll(() => console.table(table));
