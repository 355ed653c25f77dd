// `sigwire run` as an init. These are the behaviours that the test suites of tini and dumb-init check, apart from the
// differences that docs/cli.md lists. cli-run.test.js has reaping, and the statuses for a command that cannot be run.
import { constants } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, runtimes } from "../scripts/runtimes.mjs";
import { Child, statusOf, until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { childrenOf, isStopped, nativeProgram, noCompiler, reporterIn, witnessOf } from "./support/processes.js";
import { AS_PID_1, lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";
import { quote, startShell } from "./support/terminal.js";
import { startTagged } from "./support/trees.js";

const cli = join(root, "dist/cli.js");
const reporter = nativeProgram("reporter");
const { signals } = constants;
const native = test.skipIf(isPortable);

describe.skipIf(noCompiler).each(["bun", "deno", "node"])("run on %s", (name) => {
  const command = [...runtimes[name].command, cli, "run"];
  const run = (...args) => startTagged([...command, ...args]);

  test("ends with the command's exit code, or by its signal", async () => {
    const ends = [
      ...[0, 1, 127, 255].map((code) => [`exit ${code}`, code]),
      ...["HUP", "USR2", "KILL"].map((signal) => [`kill -${signal} $$`, `SIG${signal}`]),
    ];
    for (const [script, status] of ends) await run("sh", "-c", script).endsWith(status);
  });

  test("--success-code turns the listed statuses into 0, and no other", async () => {
    const flags = ["--success-code", "143", "--success-code=3,255"];
    const ends = {
      "exit 143": 0,
      "kill -TERM $$": 0,
      "exit 3": 0,
      "exit 255": 0,
      "exit 4": 4,
      "kill -HUP $$": "SIGHUP",
    };
    for (const [script, status] of Object.entries(ends)) await run(...flags, "sh", "-c", script).endsWith(status);
  });

  native("passes on every standard signal that can be caught", async () => {
    const us = run(reporter);
    await reporterIn(us);
    const others = ["KILL", "STOP", "CHLD", "TSTP", "TTIN", "TTOU", "PIPE", ...(name === "bun" ? ["PWR"] : [])];
    for (let signum = 1; signum < 32; signum++) {
      if (others.some((other) => signals[`SIG${other}`] === signum)) continue;
      us.kill(signum);
      await us.says(`got ${signum}`);
    }
  });

  test("--rewrite swaps and drops signals, and a dropped one starts no grace time", async () => {
    const flags = [
      "--rewrite",
      "TERM:QUIT",
      "--rewrite=3:15,sighup:0",
      "--rewrite",
      "WINCH:0",
      "--grace-ms=0",
      "--grace-on=HUP",
    ];
    const us = run(...flags, reporter);
    await reporterIn(us);
    // Without native code, the command shares the process group.
    for (const target of isPortable ? [us.pid] : [us.pid, -us.pid]) {
      for (const [sent, got] of [["TERM", 3], ["QUIT", 15], ["HUP"], ["WINCH"], ["INT", 2]]) {
        process.kill(target, `SIG${sent}`);
        if (got) await us.says(`got ${got}`);
      }
    }
    us.tell("exit");
    await us.endsWith(7);
    expect(us.stdout.match(/got/g)).toHaveLength(isPortable ? 3 : 6);
  });

  native("--rewrite takes the lowest and the highest standard signal, and those of job control", async () => {
    const us = run("--rewrite", "1:31,31:1,TSTP:USR2,TTIN:TERM", reporter);
    await reporterIn(us);
    for (const [sent, got] of [
      [1, 31],
      [31, 1],
      ["SIGTSTP", 12],
      ["SIGTTIN", 15],
    ]) {
      us.kill(sent);
      await us.says(`got ${got}`);
    }
  });

  test("--grace-on leaves a reload alone, and the kill is reported", async () => {
    const us = run("--grace-ms", "0", "--grace-on", "TERM,INT", reporter);
    await reporterIn(us);
    for (let round = 0; round < 3; round++) {
      us.kill("SIGHUP");
      await us.says("got 1");
    }
    us.kill("SIGINT");
    await us.endsWith("SIGKILL");
    expect(us.stderr).toMatch(/^sigwire: killing .*reporter, which is still running 0 ms after SIGINT\.\n$/);
  });

  test.each([
    [["--tree"], 0],
    [[], 4],
  ])("with %j, SIGTERM leaves %i processes of two pipelines", async (flags, left) => {
    const us = run(...flags, "sh", "-c", "sleep 1000 | cat & sleep 1000 | cat");
    await until(() => us.others().length === 5);
    us.kill("SIGTERM");
    expect(await us.exited).toBe("SIGTERM");
    await until(() => us.others().length === left);
  });

  test("--tree with --grace-on sends another signal past a command that ignores it", async () => {
    const us = run("--tree", "--grace-on", "USR2", "sh", "-c", "sleep 1000 & trap '' USR2; echo ready; wait $!");
    await us.says("ready");
    us.kill("SIGUSR2");
    await us.endsWith(128 + signals.SIGUSR2);
  });

  test("--tree sends SIGTERM to what the command has left", async () => {
    const us = run("--tree", "--grace-ms=1000", "sh", "-c", `${reporter} & read line; sleep 0.5`);
    await reporterIn(us);
    us.tell();
    await us.says("got 15");
    await us.endsWith(0);
  });

  test.skipIf(isPortable || lacks(...AS_PID_1, "true"))(
    "as PID 1, --tree lets a daemon clean up before the namespace ends",
    async () => {
      const daemon = `trap 'sleep 0.2; echo cleaned; exit' TERM; echo ready; sleep 1000 & wait`;
      const flags = ["--tree", "--success-code", "143"];
      const script = `(setsid sh -c "${daemon}" &); exec sleep 1000`;
      const unshare = startTagged([...AS_PID_1, "--kill-child", ...command, ...flags, "sh", "-c", script]);
      await unshare.says("ready");
      process.kill(childrenOf(unshare.pid)[0].pid, "SIGTERM");
      await unshare.says("cleaned");
      await unshare.endsWith(0);
    },
  );

  native("reaps a hundred orphans", async () => {
    const us = run("sh", "-c", "for i in $(seq 100); do (sleep 0.0$i &); done; echo started; exec sleep 1000");
    await us.says("started");
    await until(() => childrenOf(us.pid).length === 2);
    expect(childrenOf(us.pid).map(({ state }) => state)).not.toContain("Z");
  });

  test("the command gets stdin through a pipe, and the working directory", async () => {
    const cwd = tempFolder();
    const us = new Child([...command, "sh"], { cwd });
    us.process.stdin.end("pwd; exit 6\n");
    await us.says(cwd);
    await us.endsWith(6);
  });

  native("stops and continues with its command", async () => {
    const shell = await startShell();
    shell.run(`${quote([...command, "--tree", reporter])} </dev/null &`);
    const { child, parent } = await reporterIn(shell);
    await until(() => witnessOf(parent));
    process.kill(parent, "SIGTSTP");
    await until(() => [child, parent].every(isStopped));
    process.kill(parent, "SIGCONT");
    await shell.match(/got 18\n/);
    expect(statusOf(parent, "State")).not.toMatch(/^T/);
  });

  test("in a terminal, the command reads it, has job control, and ends with Ctrl-C", async () => {
    const shell = await startShell();
    const wrapped = (...words) => quote([...command, "--tree", "--rewrite", "TERM:QUIT", ...words]);
    shell.run(wrapped("sh", "-c", "echo ready; exec tac"));
    await shell.match(/ready\n/);
    shell.type("1\n2\n3\n\x04");
    await shell.match(/3\n2\n1\n/);
    expect(await shell.status()).toBe(0);
    shell.run(wrapped("env", "PS1=<inner>", "bash", "--norc", "--noediting", "-m"));
    await shell.match(/<inner>/);
    shell.run("echo flags $-; exit 0");
    await shell.match(/flags \w*m/);
    expect(await shell.status()).toBe(0);
    shell.run(wrapped("sh", "-c", "echo ready; exec sleep 1000"));
    await shell.match(/ready\n/);
    shell.type("\x03");
    expect(await shell.status()).toBe(130);
  });
});

test.each(
  [
    ...["", "TERM", "15::12", "15:", "x:y", "15:nope", "1:32", "0:1", "KILL:TERM", "15:12,"].map((text) => [
      `--rewrite=${text}`,
    ]),
    ...["256", "-1", "x", "1,"].map((text) => [`--success-code=${text}`]),
    ["--grace-on=TERM"],
    ["--grace-ms=1", "--grace-on=STOP"],
    ["--tree=yes"],
  ].map((flags) => [flags]),
)("%j is a usage error, and starts nothing", async (flags) => {
  const us = new Child([process.execPath, cli, "run", ...flags, "echo", "started"]);
  await us.endsWith(2);
  expect(us.stdout).toBe("");
  expect(us.stderr).toMatch(new RegExp(`^sigwire: ${flags.at(-1).split("=")[0]} .*\nSee sigwire run --help\\.\n$`));
});
