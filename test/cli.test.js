// The `sigwire` command, from the packed package. What the benchmark measures is not judged here.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root, runtimes } from "../scripts/runtimes.mjs";
import { Child, until } from "./support/child.js";
import { createConsumer, run } from "./support/consumer.js";
import { isLinux } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const work = tempFolder(afterAll);
const consumer = join(work, "consumer");
const [bun, deno, node] = ["bun", "deno", "node"].map((name) => runtimes[name].command[0]);
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
let allRuntimes;

/** A folder for PATH with these programs and no others, so also without a compiler. */
function folderWith(name, programs) {
  mkdirSync(join(work, name));
  for (const [link, target] of Object.entries(programs)) symlinkSync(target, join(work, name, link));
  return join(work, name);
}

beforeAll(() => {
  createConsumer(consumer, join(work, run(root, "npm", "pack", "--silent", "--pack-destination", work).trim()));
  allRuntimes = folderWith("all", { bun, deno, node });
});

const LAUNCHERS = {
  npx: ["npx", "--offline", "--no", "--", "sigwire"],
  // With --bun, the first "node" on PATH is Bun.
  bunx: [bun, "x", "--bun", "--no-install", "sigwire"],
  "deno run": [deno, "run", "-A", "--cached-only", "npm:sigwire"],
};

function launch(launcher, ...args) {
  const PATH = [allRuntimes, process.env.PATH].join(delimiter);
  return new Child([...LAUNCHERS[launcher], ...args], { cwd: consumer, env: { PATH } });
}

function sigwire(args, PATH = allRuntimes) {
  return new Child([node, "node_modules/sigwire/dist/cli.js", ...args], { cwd: consumer, env: { PATH } });
}

async function outputOf(child) {
  await child.endsWith(0);
  return child.stdout;
}

describe.each(Object.keys(LAUNCHERS))("through %s", (launcher) => {
  test("it gives its version, and status 2 for a usage error", async () => {
    expect(await outputOf(launch(launcher, "--version"))).toBe(`${version}\n`);
    const child = launch(launcher, "bench", "--fast");
    await child.endsWith(2);
    expect(child.stderr).toContain("sigwire: There is no option --fast.\nSee sigwire bench --help.\n");
  });

  test.skipIf(!isLinux)("inspect reads a process", async () => {
    expect(JSON.parse(await outputOf(launch(launcher, "inspect", "--json", String(process.pid)))).pid).toBe(
      process.pid,
    );
  });

  test("run hands the arguments on untouched, and the status back", async () => {
    const child = launch(
      launcher,
      "run",
      "--",
      "sh",
      "-c",
      'printf "[%s]" "$@"; exit 7',
      "sh",
      "--help",
      "a b",
      "",
      "--",
    );
    await child.endsWith(7);
    expect(child.stdout).toBe("[--help][a b][][--]");
  });

  test("bench measures each runtime on PATH", async () => {
    const svg = `${launcher}.svg`;
    const results = JSON.parse(await outputOf(launch(launcher, "bench", "--samples", "40", "--json", "--svg", svg)));
    const versionOf = (binary) => /[\d.]+/.exec(run(root, binary, "--version"))[0];
    expect(results.versions).toEqual({ bun: versionOf(bun), deno: versionOf(deno), node: versionOf(node) });
    for (const [rows, samples] of [
      [results.latency, 40],
      [results.busy, 5],
    ]) {
      expect(rows.map(({ runtime, way, samples }) => `${runtime} ${way} ${samples}`)).toEqual(
        ["bun", "deno", "node"].flatMap((runtime) => [`${runtime} built-in ${samples}`, `${runtime} on ${samples}`]),
      );
      for (const at of [0, 2, 4]) expect(rows[at + 1].p50Ratio.value).toBeCloseTo(rows[at + 1].p50 / rows[at].p50);
    }
    const chart = readFileSync(join(consumer, svg), "utf8");
    expect(chart.match(/<polyline points="\d/g)).toHaveLength(6);
    expect(chart).not.toContain("C event loop");
  });
});

test("each command has its help", async () => {
  expect(await outputOf(sigwire(["--help"]))).toMatch(/^Usage: sigwire <command>.*bench.*inspect.*run/s);
  for (const command of ["bench", "inspect", "run"])
    expect(await outputOf(sigwire([command, "-h"]))).toMatch(new RegExp(`^Usage: sigwire ${command} `));
});

test.each([
  [[], "Give a command"],
  [["constructor"], 'no command "constructor"'],
  [["--version=2"], "--version takes no value"],
  [["bench", "node"], 'argument "node"'],
  [["bench", "--runtimes", "node,qjs"], '"qjs"'],
  [["bench", "--samples=0"], '"0"'],
  [["bench", "--svg", "--json"], "--svg needs a value"],
  [["bench", "--svg", "missing/chart.svg"], "missing/chart.svg (ENOENT)"],
  [["bench", "--svg", "node_modules"], "node_modules is a folder"],
  [["run", "--"], "needs a command"],
  [["run", "--grace-ms", "1s", "--", "true"], '"1s"'],
  [["inspect"], "needs the pid"],
  [["inspect", "self"], '"self"'],
  [["inspect", "12", "34"], 'argument "34"'],
])("%j is a usage error", async (args, reason) => {
  const child = sigwire(args);
  await child.endsWith(2);
  expect([child.stdout, child.stderr]).toEqual(["", expect.stringContaining(reason)]);
});

test("an error quotes only the start and the end of a long argument", async () => {
  const long = `start${"x".repeat(50_000)}end`;
  for (const [status, ...args] of [
    [2, long],
    [2, `--${long}`],
    [2, "bench", long],
    [2, "bench", "--runtimes", long],
    [2, "bench", "--samples", long],
    [2, "bench", "--svg", long],
    [2, "bench", "--svg", `${long}/end`],
    [2, "inspect", long],
    [126, "run", `/${long}`],
  ]) {
    const child = sigwire(args);
    await child.endsWith(status);
    expect(child.stderr.length).toBeLessThan(400);
    expect(child.stderr).toMatch(/startx+\.\.\.x+end/);
  }
});

test("bench says which runtimes it leaves out and why, and fails if one was asked for", async () => {
  const PATH = folderWith("broken", {});
  writeFileSync(join(PATH, "bun"), '#!/bin/sh\necho "error: too old" >&2; exit 1', { mode: 0o755 });
  const child = sigwire(["bench", "--samples", "8"], PATH);
  expect(await outputOf(child)).toMatch(
    /^Idle event loop \(8 signals each\)\n.*\nnode +built-in +[\d.]+ +[\d.]+\nnode +sigwire +[\d.]+ +[\d.]+ +\d.*\n\nBusy/m,
  );
  expect(child.stderr).toMatch(/^Leaving out bun: .*too old\nLeaving out deno: it is not on PATH\nMeasuring/);
  const insisting = sigwire(["bench", "--runtimes", "deno"], PATH);
  await insisting.endsWith(1);
  expect(insisting.stderr).toBe("sigwire: Cannot measure deno: it is not on PATH\n");
});

/** The living receivers in the child's session, which is its own. */
function receiversOf({ pid: session }) {
  const belongs = (pid) => {
    try {
      const [, state, , , sid] = /\).*/s.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))[0].split(" ");
      return Number(sid) === session && state !== "Z" && readFileSync(`/proc/${pid}/cmdline`).includes("\0idle");
    } catch {
      return false;
    }
  };
  return readdirSync("/proc").map(Number).filter(belongs);
}

/** Resolves once each receiver has answered signals, which are nearly all that it writes. */
async function endlessBench() {
  const child = sigwire(["bench", "--runtimes", "node", "--samples", "1000000000"]);
  const writes = (pid) => Number(/syscw: (\d+)/.exec(readFileSync(`/proc/${pid}/io`, "utf8"))[1]);
  await until(() => receiversOf(child).filter((pid) => writes(pid) > 300).length === 2);
  return child;
}

test.skipIf(!isLinux)("bench leaves no receiver behind when it is told to end", async () => {
  const child = await endlessBench();
  child.kill("SIGTERM");
  await child.endsWith("SIGTERM");
  await until(() => receiversOf(child).length === 0);
});

test.skipIf(!isLinux)("bench fails, and does not wait, when a receiver dies", async () => {
  const child = await endlessBench();
  const [victim] = receiversOf(child);
  process.kill(victim, "SIGKILL");
  await child.endsWith(1);
  expect(child.stderr).toContain(`sigwire: The receiver with pid ${victim} has ended.`);
  await until(() => receiversOf(child).length === 0);
});

test("the library holds nothing of the command", () => {
  const dist = join(consumer, "node_modules/sigwire/dist");
  const withUsage = readdirSync(dist, { recursive: true })
    .filter((name) => /\.c?js$/.test(name))
    .filter((name) => /UsageError|cli\.js/.test(readFileSync(join(dist, name), "utf8")));
  expect(withUsage).toEqual(["cli.js"]);
});
