// Which signals a supervised child gets, from real terminals and from other processes.
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { expect } from "vitest";
import { Child, statusOf, until } from "./support/child.js";
import { call, queuePayloads } from "./support/libc.js";
import {
  cleanUp,
  isDead,
  isStopped,
  nativeProgram,
  noCompiler,
  processInfo,
  reporterIn,
  startSessionLeader,
  witnessOf,
} from "./support/processes.js";
import { exampleCommand, onEachRuntime, writeProgram } from "./support/scenario.js";
import { quote, startShell } from "./support/terminal.js";

const { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGWINCH, SIGALRM, SIGCONT, SIGTSTP, SIGSTOP } =
  constants.signals;
const REALTIME = 40;
const MARKER = 64;
const reporter = nativeProgram("reporter");

function wrapped(title, run) {
  onEachRuntime(title, { linux: true, skip: noCompiler }, (runtime) =>
    run((...words) => exampleCommand(runtime, "wrapper", ...words), runtime),
  );
}

/**
 * Lets the wrapper deal with all that it has got, and returns what the child has reported since the last call.
 * It has asked the witness about a signal once that is pending there no more, and then relays the marker after it.
 */
function reports(output, { parent }) {
  let witness;
  let start = output.stdout.length;
  return async () => {
    await until(() => (witness ??= witnessOf(parent)));
    await until(() => isDead(witness) || /^0+$/.test(statusOf(witness, "ShdPnd")));
    await queuePayloads(parent, MARKER, 0, 1);
    await output.match(new RegExp(`got ${MARKER} with 0\n`));
    const text = output.stdout.slice(start);
    start = output.stdout.length;
    return [...text.matchAll(/got (\d+)\n/g)].map(([, signum]) => Number(signum));
  };
}

/** Returns the function that does something, and expects the child to get one signal for it. */
function oncePer(output, pids) {
  const got = reports(output, pids);
  return async (signum, action) => {
    action();
    await output.match(new RegExp(`got ${signum}\n`));
    expect(await got()).toEqual([signum]);
  };
}

wrapped("the child gets a kill to us or to our group once", async (wrapper) => {
  const us = new Child(wrapper(reporter));
  const once = oncePer(us, await reporterIn(us));
  const standard = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGWINCH, SIGALRM, SIGCONT];
  for (const signum of [...standard, REALTIME]) {
    for (const target of [us.pid, -us.pid, -us.pid, us.pid]) await once(signum, () => process.kill(target, signum));
  }
  us.tell("exit");
  await us.endsWith(7);
});

wrapped("real-time signals keep their number and their payloads", async (wrapper, runtime) => {
  const us = new Child(wrapper(reporter));
  const got = reports(us, await reporterIn(us));
  for (let round = 0; round < 50; round++) for (const target of [us.pid, -us.pid]) process.kill(target, REALTIME);
  for (let count = 0; count < 100; count++) await us.says(`got ${REALTIME}`);
  expect(await got()).toHaveLength(100);
  await queuePayloads(us.pid, REALTIME, -500, 500);
  const payloads = [];
  while (payloads.length < 1000) payloads.push(Number(/with (.*)/.exec(await us.line())[1]));
  // Bun does not promise their order.
  if (runtime.kind === "bun") payloads.sort((a, b) => a - b);
  expect(payloads).toEqual(Array.from({ length: 1000 }, (_, index) => index - 500));
});

wrapped("payloads wait while the child's queue is full", async (wrapper) => {
  const us = new Child(wrapper(reporter));
  const { child } = await reporterIn(us);
  const RLIMIT_SIGPENDING = 11;
  const prlimit = (...limits) =>
    expect(call("int prlimit(int, int, void *, void *)", child, RLIMIT_SIGPENDING, ...limits)).toBe(0);
  const usual = new BigUint64Array(2);
  prlimit(null, usual);
  prlimit(new BigUint64Array([0n, usual[1]]), null);
  await queuePayloads(us.pid, REALTIME, 1, 2);
  // Without a payload it is not refused, and it is relayed after the other.
  us.kill(REALTIME);
  await us.says(`got ${REALTIME}`);
  prlimit(usual, null);
  await us.says(`got ${REALTIME} with 1`);
});

onEachRuntime("signals that queue up while we are busy are told apart", { skip: noCompiler }, async (runtime) => {
  const body = async ({ s, data, say, hearSync }) => {
    const arrival = s.flag(["SIGTERM", "SIGUSR2"]);
    const ended = s.supervise("sh", ["-c", `exec ${data} </dev/null`]);
    while (hearSync()) {
      while (!arrival.raised);
      arrival.clear();
      say("queued");
    }
    await ended;
  };
  const us = new Child([...runtime.command, writeProgram(body, reporter)]);
  const got = reports(us, await reporterIn(us));
  for (const signum of [SIGTERM, SIGTERM, SIGTERM, SIGUSR2]) {
    process.kill(-us.pid, signum);
    await us.says(`got ${signum}`);
    us.tell("next");
    await us.says("queued");
  }
  await new Child(["sh", "-c", `kill -USR2 ${us.pid}`]).endsWith(0);
  us.tell("next");
  await us.says("queued");
  us.tell();
  await us.says(`got ${SIGUSR2}`);
  expect(await got()).toEqual([SIGTERM, SIGTERM, SIGTERM, SIGUSR2, SIGUSR2]);
});

wrapped("the witness has none of our names or files, and we do without it", async (wrapper) => {
  const us = new Child(wrapper(reporter));
  const pids = await reporterIn(us);
  await until(() => witnessOf(us.pid));
  const witness = witnessOf(us.pid);
  const once = oncePer(us, pids);
  await once(SIGTERM, () => us.kill(SIGTERM));
  expect(readFileSync(`/proc/${witness}/cmdline`, "utf8")).toMatch(/^group-witness\0+$/);
  expect(() => readFileSync(`/proc/${witness}/fdinfo/1`)).toThrow("ENOENT");

  process.kill(-us.pid, SIGSTOP);
  await until(() => [us.pid, pids.child, witness].every(isStopped));
  await once(SIGCONT, () => us.kill(SIGCONT));

  process.kill(witness, "SIGKILL");
  await until(() => isDead(witness));
  await once(SIGTERM, () => us.kill(SIGTERM));
  us.kill("SIGKILL");
  await until(() => isDead(pids.child));
});

wrapped("a child that has left our group gets the group's signals from us", async (wrapper) => {
  const us = new Child(wrapper("setsid", reporter));
  const pids = await reporterIn(us);
  expect(processInfo(pids.child).group).toBe(pids.child);
  const once = oncePer(us, pids);
  for (const target of [-us.pid, us.pid]) await once(SIGTERM, () => process.kill(target, SIGTERM));
});

wrapped("the child gets Ctrl-C, Ctrl-\\ and a resize once, and Ctrl-Z, fg and bg work", async (wrapper) => {
  const shell = await startShell();
  shell.run(quote(wrapper(reporter)));
  const pids = await reporterIn(shell);
  const both = [pids.child, pids.parent];
  const once = oncePer(shell, pids);
  await once(SIGINT, () => shell.type("\x03"));
  await once(SIGQUIT, () => shell.type("\x1c"));
  await once(SIGWINCH, () => shell.resize(100));
  await once(SIGINT, () => process.kill(pids.parent, SIGINT));

  const stops = [() => shell.type("\x1a"), ...both.map((pid) => () => process.kill(pid, SIGTSTP))];
  for (const stop of [...stops, () => process.kill(pids.child, SIGSTOP)]) {
    stop();
    expect(await shell.status()).toBe(128 + SIGTSTP);
    expect(both.map(isStopped)).toEqual([true, true]);
    await once(SIGCONT, () => shell.run("fg"));
  }

  // In the background it reads, and so is stopped again.
  shell.type("\x1a");
  await shell.prompt();
  shell.run("bg; wait %1");
  expect(await shell.status()).toBe(128 + constants.signals.SIGTTIN);
  shell.run("fg");
  await until(() => !both.some(isStopped));
  shell.run("exit");
  expect(await shell.status()).toBe(7);
});

wrapped("a job runs on after bg, and a child that ignores Ctrl-Z keeps us running", async (wrapper) => {
  const shell = await startShell();
  shell.run(`${quote(wrapper(reporter, `${SIGTERM}`))} </dev/null`);
  const pids = await reporterIn(shell);
  const once = oncePer(shell, pids);
  shell.type("\x1a");
  await shell.prompt();
  await once(SIGCONT, () => shell.run("bg"));
  shell.run("kill %1");
  await until(() => isDead(pids.parent));

  shell.run(quote(wrapper("sh", "-c", `trap "" TSTP; exec ${reporter}`)));
  const got = reports(shell, await reporterIn(shell));
  shell.type("\x1astill here\n");
  await shell.match(/read still here\n/);
  expect(await got()).toEqual([]);
});

onEachRuntime("Ctrl-Z stops us once if its SIGCHLD comes first", { skip: noCompiler }, async (runtime) => {
  const body = async ({ s, data, say }) => {
    const ended = s.supervise(data);
    s.sigprocmask(s.SIG_BLOCK, "SIGTSTP");
    s.on("SIGCHLD", () => s.sigprocmask(s.SIG_UNBLOCK, "SIGTSTP"), { once: true });
    say("blocked");
    await ended;
  };
  const shell = await startShell();
  shell.run(quote([...runtime.command, writeProgram(body, reporter)]));
  const pids = await reporterIn(shell);
  await until(() => shell.stdout.includes("blocked"));
  await until(() => witnessOf(pids.parent));
  const witness = witnessOf(pids.parent);
  shell.type("\x1a");
  expect(await shell.status()).toBe(128 + SIGTSTP);
  expect(statusOf(witness, "ShdPnd")).toMatch(/^0+$/);
  await oncePer(shell, pids)(SIGCONT, () => shell.run("fg"));
});

wrapped("SIGCONT to us alone reaches a child that the terminal has stopped", async (wrapper) => {
  const shell = await startShell();
  shell.run(`${quote(wrapper(reporter))} &`);
  const { child, parent } = await reporterIn(shell);
  await until(() => [child, parent].every(isStopped));
  process.kill(parent, SIGCONT);
  await shell.match(/got 18\n/);
});

wrapped("we can be one stage of a pipeline", async (wrapper) => {
  const shell = await startShell();
  // The first stage has the keyboard, and the last outlives Ctrl-C.
  shell.run(`${reporter} | ${quote(wrapper(reporter, `${SIGCONT}`))} | (trap "" INT; exec cat)`);
  const pids = await reporterIn({ match: (pattern) => shell.match(new RegExp(`(?<!read )${pattern.source}`)) });
  await shell.match(/read child \d+/);
  shell.type("\x03");
  await until(() => /^got 2\n/m.test(shell.stdout) && shell.stdout.includes("read got 2\n"));
  await reports(shell, pids)();
  expect(shell.stdout.match(/^got 2$/gm)).toHaveLength(1);
  shell.type("\x1a");
  expect(await shell.status()).toBe(128 + SIGTSTP);
  shell.run("fg");
  await shell.match(/read got 18\n/);
  shell.run("hello");
  await shell.match(/read read hello\n/);
});

wrapped("the child can be an interactive shell", async (wrapper) => {
  const shell = await startShell();
  const inner = quote(wrapper("env", "PS1=<inner>", "bash", "--norc", "--noediting", "-i"));
  shell.run(inner);
  await shell.match(/<inner>/);
  shell.run("echo ids $$ $PPID");
  cleanUp(...(await shell.match(/ids (\d+) (\d+)\n/)).slice(1).map(Number));
  shell.run(`${reporter} ${SIGINT}`);
  await reporterIn(shell);
  shell.type("\x1a");
  await shell.match(/Stopped.*\n<inner>/);
  shell.run("fg");
  await shell.match(/got 18\n/);
  shell.type("\x03");
  await shell.match(/<inner>/);
  shell.run("suspend");
  expect(await shell.status()).toBe(128 + SIGTSTP);
  shell.run("fg");
  await shell.match(/<inner>/);
  shell.run("exit 5");
  expect(await shell.status()).toBe(5);

  // A shell that is killed cannot give the terminal back to the script that ran us.
  shell.run(quote(["sh", "-c", `${inner}; echo "ended $?"; read line; echo "then $line"`]));
  await shell.match(/<inner>/);
  shell.run("kill -KILL $$");
  await shell.match(/ended 137\n/);
  shell.run("more");
  await shell.match(/then more\n/);
});

wrapped("the child gets the hangup once when we lead the session", async (wrapper) => {
  const survivor = startSessionLeader(wrapper(reporter, `${SIGCONT}`));
  await oncePer(survivor, await reporterIn(survivor))(SIGHUP, survivor.hangUp);
  const mortal = startSessionLeader(wrapper(reporter, `${SIGHUP}`));
  await reporterIn(mortal);
  mortal.hangUp();
  await mortal.endsWith("SIGHUP");
});

wrapped("the child gets the hangup once when another process leads the session", async (wrapper) => {
  const leader = startSessionLeader(["sh", "-c", '"$@"; exit', "sh", ...wrapper(reporter, `${SIGCONT}`)]);
  await oncePer(leader, await reporterIn(leader))(SIGHUP, leader.hangUp);
});

wrapped("without a terminal, SIGTTIN is the child's", async (wrapper) => {
  const us = new Child(wrapper("sh", "-c", 'trap "exit 21" TTIN; echo ready; while :; do sleep 0.05; done'));
  await us.says("ready");
  us.kill("SIGTTIN");
  await us.endsWith(21);
});

wrapped("SIGSTOP to a child in the background does not stop us", async (wrapper) => {
  const shell = await startShell();
  shell.run(`${quote(wrapper(reporter))} </dev/null &`);
  const pids = await reporterIn(shell);
  process.kill(pids.child, SIGSTOP);
  await until(() => isStopped(pids.child));
  process.kill(pids.parent, REALTIME);
  await until(() => !/^0+$/.test(statusOf(pids.child, "ShdPnd")));
  process.kill(pids.child, "SIGKILL");
  await until(() => isDead(pids.parent));
});
