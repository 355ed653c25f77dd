// Measures what needs no signal from outside: start-up, timer jitter, checkSignals(), subscriptions, memory and idling.
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { checkSignals } from "sigwire";
import { type Receiver, startReceiver, stopReceivers } from "../cli/bench/arena.ts";
import { inTurn } from "../cli/bench/latency.ts";
import type { Runtime } from "../cli/bench/runtimes.ts";
import { median, quantile } from "../cli/bench/statistics.ts";
import { receivers } from "./signalling.ts";
import { labelOf, output, type Stage } from "./stage.ts";

const SETTLE_MS = 1500;
export const IDLE_MS = 3000;

/** Times in milliseconds, with one figure for each process. */
export interface Startup {
  runtime: Runtime;
  way: string;
  import: number[];
  call: number[];
  total: number[];
}

export function measureStartup(
  stage: Stage,
  runtimes: readonly Runtime[],
  processes: number,
  progress: (share: number) => void,
): Startup[] {
  const own = ["on", "onShutdown", "signal"];
  const variants = stage.variants([...own, "signal-exit", "floor"], own);
  const entries = runtimes.flatMap((runtime) =>
    variants.map((variant) => {
      const result: Startup = { runtime, way: labelOf(variant), import: [], call: [], total: [] };
      return { result, command: stage.command(runtime, "startup", variant) };
    }),
  );
  // The first round only fills the caches of the system and the runtimes.
  for (let round = 0; round <= processes; round++) {
    progress(round / (processes + 1));
    for (const { result, command } of inTurn(entries, round)) {
      const [imported, called] = JSON.parse(output(command)) as [number, number];
      checkSignals();
      if (round === 0) continue;
      result.import.push(imported);
      result.call.push(called);
      result.total.push(imported + called);
    }
  }
  return entries.map(({ result }) => result);
}

type Spread = { p50: number; p99: number };

export interface Costs {
  runtime: Runtime;
  /** In microseconds. */
  jitter: { setitimer: Spread; setInterval: Spread };
  /** In nanoseconds. */
  check: { checkSignals: number; atomicsLoad: number };
}

export function measureCosts(stage: Stage, runtime: Runtime): Costs {
  const probe = (way: string): [number[], number[]] => JSON.parse(output(stage.command(runtime, "probe", { way })));
  const spread = (values: number[]): Spread => ({ p50: median(values), p99: quantile(values, 0.99) });
  const [bySignal, byInterval] = probe("jitter");
  const [checks, loads] = probe("check");
  return {
    runtime,
    jitter: { setitimer: spread(bySignal), setInterval: spread(byInterval) },
    check: { checkSignals: median(checks), atomicsLoad: median(loads) },
  };
}

/** The microseconds that it takes to open and close one subscription, `count` of them, and ten times as many. */
export interface Subscribing {
  runtime: Runtime;
  way: string;
  count: number;
  one: number;
  few: number | undefined;
  many: number | undefined;
}

export function measureSubscribing(stage: Stage, runtime: Runtime, count: number): Subscribing[] {
  return ["built-in", "on", "abortOn", "flag", "onShutdown"].map((way) => {
    const time = (size: number): number =>
      median(JSON.parse(output(stage.command(runtime, "subscriber", { way }, String(size)))));
    // The runtimes' own listeners take quadratic time.
    const [few, many] = way === "built-in" ? [] : [time(count), time(10 * count)];
    return { runtime, way, count, one: time(1), few, many };
  });
}

interface Usage {
  residentMb: number;
  /** How often the main thread woke up. A library that polls would raise this number. */
  wakeups: number;
  cpuMs: number;
}

function usageOf({ pid }: Receiver): Usage {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  const field = (name: string): number => Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)?.[1]);
  let cpuMs = 0;
  for (const tid of readdirSync(`/proc/${pid}/task`)) {
    try {
      cpuMs += Number.parseInt(readFileSync(`/proc/${pid}/task/${tid}/schedstat`, "utf8"), 10) / 1e6;
    } catch {
      // The thread has just ended.
    }
  }
  return { residentMb: field("VmRSS") / 1024, wakeups: field("voluntary_ctxt_switches"), cpuMs };
}

export interface Idle extends Usage {
  runtime: string;
  way: string;
}

/** Wake-ups and CPU time are only counted while the process is idle. */
export async function measureIdle(stage: Stage, runtimes: readonly Runtime[]): Promise<Idle[]> {
  const entries = receivers(stage, runtimes, ["built-in", "on"]);
  // A first run fills the runtimes' caches of compiled code, which takes memory that later runs do not need.
  for (const { command } of entries) await startReceiver(command);
  stopReceivers();
  const contestants: { runtime: string; way: string; receiver: Receiver }[] = [];
  for (const { runtime, way, command } of entries)
    contestants.push({ runtime, way, receiver: await startReceiver(command) });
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
  stopReceivers();
  return results;
}
