// The results as Markdown tables, which also read well in a terminal.
import { type Costs, IDLE_MS, type Idle, type Throughput } from "./costs.ts";
import type { Latency } from "./latency.ts";
import type { Ratio } from "./statistics.ts";

export interface Results {
  machine: string;
  versions: Record<string, string>;
  samples: number;
  latency?: Latency[];
  busy?: Latency[];
  throughput?: Throughput[];
  costs?: Costs[];
  idle?: Idle[];
}

function table(title: string, head: string[], rows: string[][] | undefined): string[] {
  if (!rows) return [];
  const widths = head.map((name, column) => Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? "").padEnd(width)).join(" | ")} |`;
  return [`### ${title}`, "", line(head), line(widths.map((width) => "-".repeat(width))), ...rows.map(line), ""];
}

const fixed = (value: number | null | undefined, digits = 1): string => value?.toFixed(digits) ?? "";
const spread = (ratio?: Ratio): string =>
  ratio ? `${fixed(ratio.value, 2)} (${fixed(ratio.low, 2)}-${fixed(ratio.high, 2)})` : "";

function latencyTable(title: string, rows: Latency[] | undefined): string[] {
  const traced = rows?.some(({ syscalls }) => syscalls !== null);
  return table(
    title,
    ["runtime", "way", "p50 µs", "p99 µs", "p50 ratio", "p99 ratio", "over", ...(traced ? ["system calls"] : [])],
    rows?.map((row) => [
      row.runtime,
      row.way,
      fixed(row.p50),
      fixed(row.p99),
      spread(row.p50Ratio),
      spread(row.p99Ratio),
      row.peer ?? "",
      fixed(row.syscalls),
    ]),
  );
}

export function formatReport({ machine, versions, samples, latency, busy, throughput, costs, idle }: Results): string {
  const software = Object.entries(versions).map((pair) => pair.join(" "));
  return [
    `${machine}; ${software.join(", ")}; ${samples} samples.`,
    "In brackets: the middle half of the same ratio, taken round by round.",
    "",
    ...latencyTable("Round trip, idle event loop", latency),
    ...latencyTable("Round trip, busy event loop", busy),
    ...table(
      "Real-time signals, sustained",
      ["runtime", "per second", "over C"],
      throughput?.map((row) => [
        row.runtime,
        Math.round(row.perSecond).toLocaleString("en"),
        row.runtime === "C" ? "" : spread(row.overC),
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
    ...table(
      "Import and first handler, ms",
      ["runtime", "import", "first handler", "both", "bare module", "koffi's own load, before that"],
      costs?.map(({ runtime, startup }) => [
        runtime,
        fixed(startup.import),
        fixed(startup.handler),
        fixed(startup.total),
        fixed(startup.bare),
        fixed(startup.koffi),
      ]),
    ),
    ...table(
      `Idle for ${IDLE_MS / 1000} s`,
      ["runtime", "way", "resident MB", "main thread wakeups", "CPU ms"],
      idle?.map((row) => [row.runtime, row.way, fixed(row.residentMb), String(row.wakeups), fixed(row.cpuMs, 2)]),
    ),
  ].join("\n");
}
