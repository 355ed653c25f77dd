// Formats the results as the Markdown tables of docs/performance.md.
import { BRACKETS, describeSetup, fixed, withSpread } from "../cli/bench/display.ts";
import { median, ratio } from "../cli/bench/statistics.ts";
import { type Costs, IDLE_MS, type Idle, type Startup, type Subscribing } from "./costs.ts";
import { FIRST_SIGNALS, type FirstSignals, type RoundTrip, type Throughput } from "./signalling.ts";
import type { Stopping } from "./trees.ts";

export interface Results {
  machine: string;
  versions: Record<string, string>;
  samples: number;
  processes: number;
  /** The commit whose build took part too. */
  against?: string;
  startup?: Startup[];
  first?: FirstSignals[];
  latency?: RoundTrip[];
  busy?: RoundTrip[];
  throughput?: Throughput[];
  costs?: Costs[];
  subscriptions?: Subscribing[];
  trees?: Stopping[];
  idle?: Idle[];
}

function table(title: string, head: string[], rows: string[][] | undefined): string[] {
  if (!rows?.length) return [];
  const line = (cells: string[]): string => `|${head.map((_, at) => (cells[at] ? ` ${cells[at]} ` : " ")).join("|")}|`;
  return [`### ${title}`, "", line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line), ""];
}

type Row = { runtime: string; way: string };

function find<Kind extends Row>(rows: Kind[] | undefined, runtime: string, way: string): Kind | undefined {
  return rows?.find((row) => row.runtime === runtime && row.way === way);
}

/** Compares two series of processes that were started in turns. */
function ratioOfMedians(values: number[] | undefined, peers: number[] | undefined): string {
  const asRounds = (series: number[]): number[][] => series.map((value) => [value]);
  return values && peers ? withSpread(ratio(asRounds(values), asRounds(peers), 0.5)) : "";
}

/** A line of the summary: its title, and its cell for a runtime, which is empty where that was not measured. */
type Measure = [title: string, cell: (runtime: string) => string];

function listMeasures({ against, startup, first, latency, busy, idle }: Results): Measure[] {
  const startupOver = (way: string, peer: string, peerTitle: string): Measure => [
    `Start-up with \`${way}\`, over ${peerTitle}`,
    (runtime) => ratioOfMedians(find(startup, runtime, way)?.total, find(startup, runtime, peer)?.total),
  ];
  const firstOver = (peer: string, peerTitle: string): Measure => [
    `Slowest of the first ${FIRST_SIGNALS} signals, over ${peerTitle}`,
    (runtime) => ratioOfMedians(find(first, runtime, "on")?.slowest, find(first, runtime, peer)?.slowest),
  ];
  const p50 = (loop: string, rows: RoundTrip[] | undefined): Measure[] => [
    [`${loop} event loop, p50 over the built-in`, (runtime) => withSpread(find(rows, runtime, "on")?.p50Ratio)],
    [`${loop} event loop, p50 over ${against}`, (runtime) => withSpread(find(rows, runtime, "on")?.overCommit)],
  ];
  const added = (runtime: string, way: string): number | undefined => {
    const [own, builtIn] = [find(idle, runtime, way), find(idle, runtime, "built-in")];
    return own && builtIn && own.residentMb - builtIn.residentMb;
  };
  const addedOverCommit = (runtime: string): string => {
    const [own, earlier] = [added(runtime, "on"), added(runtime, `on at ${against}`)];
    return own !== undefined && earlier ? fixed(own / earlier, 2) : "";
  };
  return [
    ...["on", "onShutdown"].flatMap((way) => [
      startupOver(way, "signal-exit", "signal-exit"),
      startupOver(way, "floor", "the floor"),
      startupOver(way, `${way} at ${against}`, `${against}`),
    ]),
    firstOver("built-in", "the built-in"),
    firstOver(`on at ${against}`, `${against}`),
    ...p50("Idle", latency),
    ...p50("Busy", busy),
    ["Resident memory added, MB", (runtime) => fixed(added(runtime, "on"))],
    [`Resident memory added, over ${against}`, addedOverCommit],
  ];
}

function summary(results: Results): string[] {
  const runtimes = Object.keys(results.versions);
  const rows = listMeasures(results).map(([title, cell]) => [title, ...runtimes.map(cell)]);
  const measured = rows.filter((row) => row.slice(1).some(Boolean));
  return table("Summary", ["sigwire", ...runtimes], measured);
}

function latencyTable(title: string, rows: RoundTrip[] | undefined): string[] {
  const traced = rows?.some(({ syscalls }) => syscalls !== null);
  return table(
    title,
    ["runtime", "way", "p50 µs", "p99 µs", "p50 ratio", "p99 ratio", "over", ...(traced ? ["system calls"] : [])],
    rows?.map((row) => [
      row.runtime,
      row.way,
      fixed(row.p50),
      fixed(row.p99),
      withSpread(row.p50Ratio),
      withSpread(row.p99Ratio),
      row.peer ?? "",
      fixed(row.syscalls),
    ]),
  );
}

function subscriptionsTable(rows: Subscribing[] | undefined): string[] {
  const count = rows?.[0]?.count ?? 0;
  const [few, many] = [count, 10 * count].map((size) => size.toLocaleString("en"));
  return table(
    "Opening and closing subscriptions",
    ["runtime", "way", "one, µs", `${few} at once, ms`, `${many} at once, ms`, "ratio"],
    rows?.map((row) => [
      row.runtime,
      row.way,
      fixed(row.one),
      ...(row.few && row.many ? [row.few / 1000, row.many / 1000, row.many / row.few] : []).map((value) =>
        fixed(value),
      ),
    ]),
  );
}

function treesTable(rows: Stopping[] | undefined): string[] {
  const size = rows?.[0]?.size ?? 0;
  const sizes = [size, 10 * size].map((processes) => processes.toLocaleString("en"));
  return table(
    "Stopping a process tree",
    ["runtime", "tree", "way", ...sizes.flatMap((processes) => [`${processes} processes, ms`, "survivors"]), "ratio"],
    rows?.map(({ runtime, tree, way, small, large }) => [
      runtime,
      tree,
      way,
      ...[small, large].flatMap(({ ms, survivors }) => [fixed(ms, 0), String(survivors)]),
      fixed(large.ms / small.ms),
    ]),
  );
}

export function formatReport(results: Results): string {
  const { machine, versions, samples, processes, startup, first, latency, busy, throughput, costs, idle } = results;
  return [
    `${describeSetup(machine, versions)}; ${samples} samples, ${processes} processes.`,
    BRACKETS,
    "",
    ...summary(results),
    ...table(
      "Start-up",
      ["runtime", "way", "import ms", "first call ms", "both ms", "both, least"],
      startup?.map((row) => [
        row.runtime,
        row.way,
        ...[median(row.import), median(row.call), median(row.total), Math.min(...row.total)].map((ms) => fixed(ms)),
      ]),
    ),
    ...table(
      `Slowest of the first ${FIRST_SIGNALS} signals`,
      ["runtime", "way", "median ms", "least ms", "most ms"],
      first?.map(({ runtime, way, slowest }) => [
        runtime,
        way,
        ...[median(slowest), Math.min(...slowest), Math.max(...slowest)].map((micros) => fixed(micros / 1000, 2)),
      ]),
    ),
    ...latencyTable("Round trip, idle event loop", latency),
    ...latencyTable("Round trip, busy event loop", busy),
    ...table(
      "Real-time signals, sustained",
      ["runtime", "way", "per second", "over C"],
      throughput?.map((row) => [
        row.runtime,
        row.way,
        Math.round(row.perSecond).toLocaleString("en"),
        row.runtime === "C" ? "" : withSpread(row.overC),
      ]),
    ),
    ...table(
      "Jitter of a 5 ms timer, µs",
      ["runtime", "setitimer p50", "p99", "setInterval p50", "p99"],
      costs?.map(({ runtime, jitter }) => [
        runtime,
        ...[jitter.setitimer, jitter.setInterval].flatMap(({ p50, p99 }) => [fixed(p50, 0), fixed(p99, 0)]),
      ]),
    ),
    ...table(
      "A safe point with nothing due, ns",
      ["runtime", "checkSignals()", "Atomics.load", "ratio"],
      costs?.map(({ runtime, check }) => [
        runtime,
        ...[check.checkSignals, check.atomicsLoad, check.checkSignals / check.atomicsLoad].map((value) =>
          fixed(value, 2),
        ),
      ]),
    ),
    ...subscriptionsTable(results.subscriptions),
    ...treesTable(results.trees),
    ...table(
      `Idle for ${IDLE_MS / 1000} s`,
      ["runtime", "way", "resident MB", "main thread wakeups", "CPU ms"],
      idle?.map((row) => [row.runtime, row.way, fixed(row.residentMb), String(row.wakeups), fixed(row.cpuMs, 2)]),
    ),
  ].join("\n");
}
