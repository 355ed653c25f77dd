// `sigwire bench` measures the same round trips as `npm run bench`, but works from the installed package.
import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { inColumns } from "../columns.ts";
import { choose, readFlags, refuseOperands, shorten, UsageError, wholeNumber } from "../flags.ts";
import { cleanUpAtEnd, stopReceivers } from "./arena.ts";
import { drawChart } from "./chart.ts";
import { findRuntime } from "./discover.ts";
import { BRACKETS, describeMachine, describeSetup, fixed, withProgress, withSpread } from "./display.ts";
import { BUSY_DIVISOR, type Latency, type Plan, SAMPLES, summarise, takeTurns } from "./latency.ts";
import { RUNTIMES } from "./runtimes.ts";
import { createSender } from "./sender.ts";

const IDLE_BUDGET_MS = 12_000;
const BUSY_BUDGET_MS = 5000;

const HELP = `Usage: sigwire bench [options]

Times the way from kill() to a handler's reply, for sigwire's on() and for the built-in listener
of each runtime on PATH. It takes about 20 s at most.

  --runtimes <list>  of ${RUNTIMES.join(",")} (default: all that are found)
  --samples <n>      round trips for each, however long they take (default: up to ${SAMPLES})
  --svg <path>       draw the distributions
  --json             print JSON instead of tables`;

interface Results {
  machine: string;
  versions: Record<string, string>;
  /** The runtimes that were not measured, each with the reason. */
  skipped: Record<string, string>;
  latency: Latency[];
  busy: Latency[];
}

function writablePath(given: string): string {
  const path = resolve(given);
  let isFolder: boolean | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    accessSync(existing ? path : `${dirname(path)}/`, constants.W_OK);
    isFolder = existing?.isDirectory();
  } catch (error) {
    throw new UsageError(`Cannot write to ${shorten(given)} (${(error as NodeJS.ErrnoException).code}).`);
  }
  if (isFolder) throw new UsageError(`${shorten(given)} is a folder.`);
  return path;
}

function table(title: string, rows: Latency[]): string {
  const cells = rows.map(({ runtime, way, p50, p99, p50Ratio }) => [
    runtime,
    way === "on" ? "sigwire" : way,
    fixed(p50).padStart(7),
    fixed(p99).padStart(7),
    withSpread(p50Ratio),
  ]);
  const head = ["runtime", "listener", " p50 µs", " p99 µs", "p50 over the built-in"];
  return `${title} (${rows[0]?.samples} signals each)\n${inColumns([head, ...cells])}`;
}

function format({ machine, versions, latency, busy }: Results): string {
  return [
    describeSetup(machine, versions),
    table("Idle event loop", latency),
    table("Busy event loop", busy),
    `From kill() to the handler's reply; lower is quicker.\n${BRACKETS}`,
  ].join("\n\n");
}

async function measure(commands: Map<string, string[]>, plan: Omit<Plan, "progress">): Promise<Latency[]> {
  const loop = plan.busy ? "busy" : "idle";
  const entries = [...commands].flatMap(([runtime, command]) =>
    ["built-in", "on"].map((way) => ({ runtime, way, command: [...command, way, loop] })),
  );
  try {
    const all = await withProgress(`the ${loop} event loop`, (progress) => takeTurns(entries, { ...plan, progress }));
    return all.map((contestant) => summarise(contestant, all));
  } finally {
    stopReceivers();
  }
}

export async function bench(args: string[]): Promise<void> {
  const { flags, operands } = readFlags(args, {
    runtimes: "value",
    samples: "value",
    svg: "value",
    json: "flag",
    help: "flag",
  });
  if (flags.help) return console.log(HELP);
  refuseOperands(operands);
  const wanted = choose(flags.runtimes, RUNTIMES, "--runtimes");
  const samples = flags.samples ? wholeNumber(flags.samples, "--samples") : SAMPLES;
  const svg = flags.svg && writablePath(flags.svg);
  if (process.platform === "win32") throw new Error("bench sends POSIX signals, which Windows does not have.");

  const receiver = fileURLToPath(new URL("cli-receiver.js", import.meta.url));
  const commands = new Map<string, string[]>();
  const versions: Results["versions"] = {};
  const skipped: Results["skipped"] = {};
  for (const runtime of wanted) {
    const found = findRuntime(runtime, receiver);
    if ("problem" in found) {
      if (flags.runtimes) throw new Error(`Cannot measure ${runtime}: ${found.problem}`);
      console.error(`Leaving out ${runtime}: ${found.problem}`);
      skipped[runtime] = found.problem;
    } else {
      commands.set(runtime, found.command);
      versions[runtime] = found.version;
    }
  }
  if (commands.size === 0) throw new Error("No runtime can be measured.");

  // This keeps the receivers from loading the settings of the user's current project, such as a bunfig.toml.
  process.chdir(dirname(receiver));
  cleanUpAtEnd();
  const send = createSender();
  const within = (budgetMs: number): { budgetMs?: number } => (flags.samples ? {} : { budgetMs });
  const busySamples = Math.ceil(samples / BUSY_DIVISOR);
  const results: Results = {
    machine: describeMachine(),
    versions,
    skipped,
    latency: await measure(commands, { send, samples, busy: false, ...within(IDLE_BUDGET_MS) }),
    busy: await measure(commands, { send, samples: busySamples, busy: true, ...within(BUSY_BUDGET_MS) }),
  };
  console.log(flags.json ? JSON.stringify(results, null, 2) : format(results));
  if (svg) writeFileSync(svg, drawChart(results.latency, [...commands.keys()]));
}
