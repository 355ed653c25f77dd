import { writeFileSync } from "node:fs";
import process from "node:process";
import { cleanUpAtEnd } from "../cli/bench/arena.ts";
import { drawChart } from "../cli/bench/chart.ts";
import { describeMachine, withProgress } from "../cli/bench/display.ts";
import { BUSY_DIVISOR, SAMPLES } from "../cli/bench/latency.ts";
import { RUNTIMES } from "../cli/bench/runtimes.ts";
import { choose, readFlags, refuseOperands, shorten, UsageError, wholeNumber } from "../cli/flags.ts";
import { measureCosts, measureIdle, measureStartup, measureSubscribing } from "./costs.ts";
import { formatReport, type Results } from "./report.ts";
import { measureFirstSignals, measureLatency, measureThroughput } from "./signalling.ts";
import { findCommit, isInstalled, Stage, versionOf } from "./stage.ts";
import { measureStopping } from "./trees.ts";

const PARTS = ["startup", "first", "latency", "busy", "throughput", "costs", "subscriptions", "trees", "idle"] as const;
type Part = (typeof PARTS)[number];
const PROCESSES = 61;

const HELP = `Usage: npm run bench -- [options]

Times sigwire beside each runtime's own signal listener, signal-exit, tree-kill, CPython and C. Needs Linux, cc and ps.

  --against <commit>  that commit's dist/ takes part too
  --runtimes <list>   of ${RUNTIMES.join(",")} (default: all)
  --only <list>       of ${PARTS.join(",")} (default: all; memory is in idle)
  --samples <n>       round trips for each contestant (default: ${SAMPLES})
  --processes <n>     new processes for each contestant in startup and first (default: ${PROCESSES})
  --svg <path>        where to draw the distributions (default: .cache/latency.svg)
  --json              print JSON instead of Markdown (with npm run --silent)
  --help`;

async function main(args: string[]): Promise<void> {
  const { flags, operands } = readFlags(args, {
    against: "value",
    runtimes: "value",
    only: "value",
    samples: "value",
    processes: "value",
    svg: "value",
    json: "flag",
    help: "flag",
  });
  if (flags.help) return console.log(HELP);
  refuseOperands(operands);
  const runtimes = choose(flags.runtimes, RUNTIMES, "--runtimes");
  const parts = choose(flags.only, PARTS, "--only");
  const samples = flags.samples ? wholeNumber(flags.samples, "--samples") : SAMPLES;
  const processes = flags.processes ? wholeNumber(flags.processes, "--processes") : PROCESSES;
  const against = flags.against && findCommit(flags.against);
  if (flags.against && !against) throw new UsageError(`"${shorten(flags.against)}" is not a commit that has a dist/.`);
  if (flags.svg && !parts.includes("latency")) throw new UsageError("--svg draws the part named latency.");
  if (process.platform !== "linux" || !isInstalled("cc"))
    throw new UsageError("The benchmark needs Linux and a C compiler named cc.");

  const stage = new Stage(against);
  cleanUpAtEnd(() => stage.remove());
  stage.build();
  const measures: { [Name in Part]: (progress: (share: number) => void) => Results[Name] | Promise<Results[Name]> } = {
    startup: (progress) => measureStartup(stage, runtimes, processes, progress),
    first: (progress) => measureFirstSignals(stage, runtimes, processes, progress),
    latency: (progress) => measureLatency(stage, runtimes, { samples, busy: false, progress }),
    busy: (progress) =>
      measureLatency(stage, runtimes, { samples: Math.ceil(samples / BUSY_DIVISOR), busy: true, progress }),
    throughput: () => measureThroughput(stage, runtimes, samples * 8),
    costs: () => runtimes.map((runtime) => measureCosts(stage, runtime)),
    subscriptions: () => runtimes.flatMap((runtime) => measureSubscribing(stage, runtime, samples)),
    trees: () => measureStopping(stage, runtimes, Math.ceil(samples / 50)),
    idle: () => measureIdle(stage, runtimes),
  };
  const results: Results = {
    machine: describeMachine(),
    versions: Object.fromEntries(runtimes.map((runtime) => [runtime, versionOf(runtime)])),
    samples,
    processes,
    ...(against && { against }),
  };
  for (const part of parts) Object.assign(results, { [part]: await withProgress<unknown>(part, measures[part]) });

  console.log(flags.json ? JSON.stringify(results, null, 2) : formatReport(results));
  if (results.latency) {
    const path = flags.svg ?? ".cache/latency.svg";
    writeFileSync(path, drawChart(results.latency, runtimes));
    console.error(`The distributions are drawn in ${path}.`);
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof UsageError ? `${error.message}\nSee npm run bench -- --help.` : error);
  process.exit(error instanceof UsageError ? 2 : 1);
}
