// That the benchmark runs and reports; what it measures is not judged here.
import { appendFileSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withSpread } from "../cli/bench/display.ts";
import { quantile, ratio } from "../cli/bench/statistics.ts";
import { cache, root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { run } from "./support/consumer.js";
import { isLinux, lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const command = [process.execPath, join(cache, "js/bench/main.js")];
const bench = (...flags) => new Child([...command, ...flags], { cwd: root });

test("quantiles and ratios", () => {
  expect([0, 0.5, 0.99].map((share) => quantile([100, 9, 20, 3], share))).toEqual([3, 20, 100]);
  expect(ratio([[2], [9], [8], [20]], [[2], [3], [4], [5]], 0.5)).toEqual({ value: 3, low: 2, high: 4, rounds: 4 });
});

test("a machine that changes speed does not move a ratio out of its brackets", () => {
  // The two are equally quick. The machine slows down tenfold between their turns in the middle round.
  const rounds = [[10], [10], [10], [100], [100]];
  const peerRounds = [[10], [10], [100], [100], [100]];
  expect(withSpread(ratio(rounds, peerRounds, 0.5))).toBe("1.00 (1.00-1.00)");
});

test("a ratio lies within its brackets for any samples", () => {
  const round = fc.array(fc.integer({ min: 1, max: 10_000 }), { minLength: 1 });
  const turns = fc.array(fc.tuple(round, round), { minLength: 1 });
  fc.assert(
    fc.property(turns, fc.constantFrom(0.5, 0.99), (pairs, share) => {
      const [rounds, peerRounds] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const { low, value, high } = ratio(rounds, peerRounds, share);
      return low <= value && value <= high;
    }),
  );
});

test("a ratio is marked if its rounds disagree or are too few", () => {
  const shown = (...times) =>
    withSpread(
      ratio(
        times.map((time) => [time]),
        times.map(() => [100]),
        0.5,
      ),
    );
  expect(shown(10, 90, 100, 120, 900)).toBe("1.00 (0.90-1.20)");
  expect(shown(70, 81, 100, 117, 130)).toBe("1.00 (0.81-1.17) noisy");
  expect(shown(1, 2, 3, 4, 5)).toBe("0.03 (0.02-0.04) noisy");
  expect(shown(100, 100, 100, 100)).toBe("1.00 (1.00-1.00) few rounds");
});

test.skipIf(!isLinux || lacks("cc", "--version"))(
  "a short run reports every part as JSON, and draws a chart",
  async () => {
    const svg = join(tempFolder(), "chart.svg");
    const child = bench("--runtimes", "node", "--samples", "150", "--processes", "2", "--json", "--svg", svg);
    await child.endsWith(0);
    const { startup, first, latency, busy, throughput, costs, subscriptions, trees, idle } = JSON.parse(child.stdout);
    const ways = latency.filter(({ runtime }) => runtime === "node").map(({ way }) => way);
    expect(ways).toEqual(["built-in", "signal", "on", "stream", "sigwaitinfo", "signalfd"]);
    expect(latency[2]).toMatchObject({ peer: "node built-in", p50Ratio: { value: expect.any(Number), rounds: 2 } });
    expect([busy, throughput, costs, idle].map(({ length }) => length)).toEqual([2, 2, 1, 2]);
    expect(subscriptions.at(-1)).toMatchObject({ way: "onShutdown", count: 150, many: expect.any(Number) });
    const stopped = { ms: expect.any(Number), survivors: expect.any(Number) };
    expect(trees).toMatchObject(new Array(4).fill({ size: 3, small: stopped, large: stopped }));
    expect(startup.map(({ way }) => way)).toEqual(["on", "onShutdown", "signal", "signal-exit", "floor"]);
    expect([...startup.map(({ total }) => total), ...first.map(({ slowest }) => slowest)]).toEqual(
      new Array(7).fill([expect.any(Number), expect.any(Number)]),
    );
    expect(readFileSync(svg, "utf8").match(/<polyline points="\d/g)).toHaveLength(3);
  },
);

test.skipIf(!isLinux || lacks("cc", "--version") || lacks("git", "--version"))(
  "--against runs that commit's build, and the summary has the ratios over it",
  async () => {
    // A commit whose build is known by taking at least 200 ms to import.
    const repository = tempFolder();
    for (const name of ["package.json", "dist"]) cpSync(join(root, name), join(repository, name), { recursive: true });
    for (const name of readdirSync(join(repository, "dist")).filter((name) => /^mod.*\.js$/.test(name)))
      appendFileSync(
        join(repository, "dist", name),
        "\nAtomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 201);",
      );
    const commit = "git init -q && git add . && git -c user.name=test -c user.email=test@localhost commit -qm test";
    const hash = run(repository, "sh", "-c", `${commit} && git rev-parse --short HEAD`).trim();

    const flags = "--against HEAD --runtimes bun --only startup,first,busy --samples 80 --processes 1".split(" ");
    const child = new Child([...command, ...flags], { cwd: root, env: { GIT_DIR: join(repository, ".git") } });
    await child.endsWith(0);
    const cells = child.stdout.split("\n").map((line) => line.split(/ ?\| ?/).slice(1, -1));
    const row = (...start) => cells.find((row) => start.every((cell, at) => row[at] === cell));
    const [own, earlier] = [row("bun", "on"), row("bun", `on at ${hash}`)];
    expect(Number(earlier[2])).toBeGreaterThan(200);
    expect(Number.parseFloat(row(`Start-up with \`on\`, over ${hash}`)[1])).toBeCloseTo(own[4] / earlier[4], 1);
    for (const title of ["Slowest of the first 80 signals,", "Busy event loop, p50"])
      expect(row(`${title} over ${hash}`)[1]).toMatch(/^[\d.]+ \(/);
  },
);

test("bad flags are refused with the reason", async () => {
  for (const [flags, reason] of [
    [["--runtimes", "qjs"], '"qjs"'],
    [["--samples", "1.5"], '"1.5"'],
    [["--fast"], "--fast"],
    [["--against", "no-such-commit"], '"no-such-commit"'],
    [["--only", "startup", "--svg", "chart.svg"], "--svg"],
  ]) {
    const child = bench(...flags);
    await child.endsWith(2);
    expect(child.stderr).toContain(reason);
  }
  await bench("--help").match(/--samples <n>/);
});
