import { writeFileSync } from "node:fs";
import { cpus, release } from "node:os";
import process from "node:process";
import { parseArgs } from "node:util";
import { Arena, isInstalled, RUNTIMES, versionOf } from "./arena.ts";
import { drawChart } from "./chart.ts";
import { measureCosts, measureIdle, measureThroughput } from "./costs.ts";
import { measureLatency } from "./latency.ts";
import { formatReport, type Results } from "./report.ts";

const PARTS = ["latency", "busy", "throughput", "costs", "idle"] as const;

const HELP = `Usage: npm run bench -- [options]

Times sigwire beside each runtime's own signal listener, CPython and C. Needs Linux and cc.

  --runtimes <list>  of ${RUNTIMES.join(",")} (default: all)
  --only <list>      of ${PARTS.join(",")} (default: all)
  --samples <n>      round trips for each contestant (default: 5000)
  --svg <path>       where to draw the distributions (default: .cache/latency.svg)
  --json             print JSON instead of tables (with npm run --silent)
  --help`;

function refuse(problem: string): never {
  console.error(`${problem}\nSee npm run bench -- --help.`);
  process.exit(2);
}

function choose<Name extends string>(list: string | undefined, names: readonly Name[], flag: string): Name[] {
  const given = list?.split(",").map((name) => name.trim()) ?? names;
  const unknown = given.find((name) => !names.includes(name as Name));
  if (unknown !== undefined) refuse(`${flag} takes ${names.join(", ")}, not "${unknown}".`);
  return names.filter((name) => given.includes(name));
}

function readFlags(): {
  runtimes?: string;
  only?: string;
  samples?: string;
  svg?: string;
  json?: boolean;
  help?: boolean;
} {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  try {
    return parseArgs({ options: { runtimes: text, only: text, samples: text, svg: text, json: flag, help: flag } })
      .values;
  } catch (error) {
    refuse((error as Error).message);
  }
}

function show(part: string, share?: number): void {
  const line = `Measuring ${part}${share === undefined ? "" : ` ${Math.round(share * 100)}%`}`;
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
  else if (share === undefined) console.error(line);
}

const flags = readFlags();
if (flags.help) {
  console.log(HELP);
  process.exit(0);
}
const runtimes = choose(flags.runtimes, RUNTIMES, "--runtimes");
const parts = choose(flags.only, PARTS, "--only");
const samples = Number(flags.samples ?? 5000);
if (!Number.isInteger(samples) || samples < 1)
  refuse(`--samples takes a whole number from 1 up, not "${flags.samples}".`);
if (process.platform !== "linux" || !isInstalled("cc")) refuse("The benchmark needs Linux and a C compiler named cc.");

const arena = new Arena();
process.on("exit", () => arena.close());
const results: Results = {
  machine: `${cpus()[0]?.model}, ${cpus().length} cores, Linux ${/[\d.]+/.exec(release())}`,
  versions: Object.fromEntries(runtimes.map((runtime) => [runtime, versionOf(runtime)])),
  samples,
};
for (const part of parts) {
  show(part);
  const progress = (share: number): void => show(part, share);
  if (part === "latency") results.latency = await measureLatency(arena, runtimes, samples, false, progress);
  if (part === "busy") results.busy = await measureLatency(arena, runtimes, Math.ceil(samples / 8), true, progress);
  if (part === "throughput") results.throughput = await measureThroughput(arena, runtimes, samples * 8);
  if (part === "costs") results.costs = runtimes.map(measureCosts);
  if (part === "idle") results.idle = await measureIdle(arena, runtimes);
}
if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
console.log(flags.json ? JSON.stringify(results, null, 2) : formatReport(results));
if (results.latency) {
  const path = flags.svg ?? ".cache/latency.svg";
  writeFileSync(path, drawChart(results.latency, runtimes));
  console.error(`The distributions are drawn in ${path}.`);
}
