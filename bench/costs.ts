// Everything but latency: throughput, timer jitter, checkSignals(), start-up, memory and idling.
import type { ChildProcess } from "node:child_process";
import { resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { SIGRTMIN } from "sigwire";
import { type Arena, commandFor, output, type Runtime, type Usage, usageOf } from "./arena.ts";
import { median, quantile, type Ratio, ratio } from "./statistics.ts";

const FLOOD_TURNS = 5;
const STARTS = 15;
const SETTLE_MS = 1500;
export const IDLE_MS = 3000;

export interface Throughput {
  runtime: string;
  perSecond: number;
  overC: Ratio;
}

export async function measureThroughput(
  arena: Arena,
  runtimes: readonly Runtime[],
  payloads: number,
): Promise<Throughput[]> {
  const commands = [
    [arena.floor, "flood", String(payloads)],
    ...runtimes.map((runtime) => commandFor(runtime, "receiver", "flood", String(payloads))),
  ];
  const contestants: { receiver: ChildProcess; rates: number[][] }[] = [];
  for (const command of commands) contestants.push({ receiver: await arena.start(command), rates: [] });
  for (let turn = 0; turn <= FLOOD_TURNS; turn++) {
    for (const { receiver, rates } of contestants) {
      const rate = arena
        .send("flood", receiver, SIGRTMIN as number, payloads)
        .map((micros) => (payloads * 1e6) / micros);
      // The first turn is the warm-up.
      if (turn > 0) rates.push(rate);
    }
  }
  arena.stopReceivers();
  return contestants.map(({ rates }, index) => ({
    runtime: runtimes[index - 1] ?? "C",
    perSecond: median(rates.flat()),
    overC: ratio(rates, contestants[0]?.rates ?? [], 0.5),
  }));
}

type Spread = { p50: number; p99: number };

/** What startup.ts prints. */
interface Start {
  import: number;
  handler: number;
  total: number;
  koffi: number;
}

export interface Costs {
  runtime: Runtime;
  /** In microseconds. */
  jitter: { setitimer: Spread; setInterval: Spread };
  /** In nanoseconds. */
  check: { checkSignals: number; atomicsLoad: number };
  /** In milliseconds. `bare` is the total for bare.ts. */
  startup: Omit<Start, "koffi"> & { bare: number; koffi?: number };
}

function probe(runtime: Runtime, name: string): [number[], number[]] {
  return JSON.parse(output(commandFor(runtime, "probe", name)));
}

function measureStartup(runtime: Runtime): Costs["startup"] {
  const start = (entry: string): Start => JSON.parse(output(commandFor(runtime, "startup", resolve(entry))));
  const rounds = Array.from({ length: STARTS }, () => ({
    own: start("dist/mod.js"),
    bare: start(".cache/js/bench/bare.js"),
  }));
  const typical = (part: keyof Start): number => median(rounds.map(({ own }) => own[part]));
  return {
    import: typical("import"),
    handler: typical("handler"),
    total: typical("total"),
    bare: median(rounds.map(({ bare }) => bare.total)),
    ...(runtime === "node" && { koffi: typical("koffi") }),
  };
}

export function measureCosts(runtime: Runtime): Costs {
  const spread = (values: number[]): Spread => ({ p50: median(values), p99: quantile(values, 0.99) });
  const [bySignal, byInterval] = probe(runtime, "jitter");
  const [checks, loads] = probe(runtime, "check");
  return {
    runtime,
    jitter: { setitimer: spread(bySignal), setInterval: spread(byInterval) },
    check: { checkSignals: median(checks), atomicsLoad: median(loads) },
    startup: measureStartup(runtime),
  };
}

export interface Idle extends Usage {
  runtime: Runtime;
  way: string;
}

/** Wakeups and CPU time are those during the idle time. */
export async function measureIdle(arena: Arena, runtimes: readonly Runtime[]): Promise<Idle[]> {
  const contestants: { runtime: Runtime; way: string; receiver: ChildProcess }[] = [];
  for (const runtime of runtimes) {
    for (const way of ["built-in", "on"])
      contestants.push({ runtime, way, receiver: await arena.start(commandFor(runtime, "receiver", way)) });
  }
  await delay(SETTLE_MS);
  const before = contestants.map(({ receiver }) => usageOf(receiver));
  await delay(IDLE_MS);
  const results = contestants.map(({ runtime, way, receiver }, index) => {
    const [then, now] = [before[index] as Usage, usageOf(receiver)];
    return {
      runtime,
      way,
      residentMb: now.residentMb,
      wakeups: now.wakeups - then.wakeups,
      cpuMs: Math.max(0, now.cpuMs - then.cpuMs),
    };
  });
  arena.stopReceivers();
  return results;
}
