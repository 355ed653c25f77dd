// Measures what needs sender.c to signal a receiver: round trips, a new process's first signals, and floods.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { SIGRTMIN, SIGUSR2 } from "sigwire";
import { type Receiver, startReceiver, stopReceivers } from "../cli/bench/arena.ts";
import { type Entry, inTurn, type Latency, type Plan, summarise, takeTurns } from "../cli/bench/latency.ts";
import type { Runtime } from "../cli/bench/runtimes.ts";
import { median, type Ratio, ratio } from "../cli/bench/statistics.ts";
import { isInstalled, labelOf, output, type Stage } from "./stage.ts";

export const FIRST_SIGNALS = 80;
const TRACED = 300;
const FLOOD_TURNS = 5;
/** How long a new process gets to finish starting and go to sleep. */
const SETTLE_MS = 100;

/** Returns what the sender timed, in microseconds. */
function send(stage: Stage, mode: "latency" | "flood", { pid, replies }: Receiver, count: number): number[] {
  const signum = mode === "flood" ? SIGRTMIN : SIGUSR2;
  return output([stage.path("sender"), mode, ...[pid, signum, count].map(String)], replies)
    .trim()
    .split("\n")
    .map((line) => Number(line) / 1000);
}

export function receivers(stage: Stage, runtimes: readonly Runtime[], ways: string[], option = "idle"): Entry[] {
  return runtimes.flatMap((runtime) =>
    stage.variants(ways).map((variant) => ({
      runtime,
      way: labelOf(variant),
      command: stage.command(runtime, "receiver", variant, option),
    })),
  );
}

/** Attaches strace for one block, and returns the system calls of all threads for each signal. */
async function countSyscalls(stage: Stage, receiver: Receiver): Promise<number | null> {
  const log = stage.path("trace");
  const tracer = spawn("strace", ["-f", "-c", "-U", "calls", "-o", log, "-p", String(receiver.pid)]);
  const ended = once(tracer, "close");
  const [text] = await Promise.race([once(tracer.stderr, "data"), ended]);
  if (!String(text).includes("attached")) return null;
  send(stage, "latency", receiver, TRACED);
  tracer.kill("SIGINT");
  await ended;
  return Number(/(\d+) total/.exec(readFileSync(log, "utf8"))?.[1]) / TRACED;
}

export interface RoundTrip extends Latency {
  syscalls: number | null;
  /** The median round trip of `on`, divided by that of the other commit's build. */
  overCommit?: Ratio;
}

function listEntries(stage: Stage, runtimes: readonly Runtime[], busy: boolean): Entry[] {
  if (busy) return receivers(stage, runtimes, ["built-in", "on"], "busy");
  return [
    ...receivers(stage, runtimes, ["built-in", "signal", "on", "stream", "sigwaitinfo", "signalfd"]),
    { runtime: "C", way: "event loop", command: [stage.path("floor"), "loop"] },
    { runtime: "C", way: "sigwaitinfo", command: [stage.path("floor"), "sigwaitinfo"] },
    ...(isInstalled("python3")
      ? [{ runtime: "CPython", way: "asyncio", command: ["python3", "bench/receiver.py"] }]
      : []),
  ];
}

export async function measureLatency(
  stage: Stage,
  runtimes: readonly Runtime[],
  plan: Omit<Plan, "send">,
): Promise<RoundTrip[]> {
  const contestants = await takeTurns(listEntries(stage, runtimes, plan.busy), {
    ...plan,
    send: (receiver, count) => send(stage, "latency", receiver, count),
  });
  const traces = !plan.busy && isInstalled("strace");
  const results: RoundTrip[] = [];
  for (const contestant of contestants) {
    const { runtime, way, rounds, receiver } = contestant;
    const earlier = contestants.find((other) => other.runtime === runtime && other.way.startsWith(`${way} at `));
    results.push({
      ...summarise(contestant, contestants),
      syscalls: traces ? await countSyscalls(stage, receiver) : null,
      ...(earlier && { overCommit: ratio(rounds, earlier.rounds, 0.5) }),
    });
  }
  stopReceivers();
  return results;
}

/** Each process's slowest round trip, in microseconds. */
export interface FirstSignals {
  runtime: string;
  way: string;
  slowest: number[];
}

export async function measureFirstSignals(
  stage: Stage,
  runtimes: readonly Runtime[],
  processes: number,
  progress: (share: number) => void,
): Promise<FirstSignals[]> {
  const entries = receivers(stage, runtimes, ["built-in", "on"]).map((entry) => ({
    ...entry,
    slowest: [] as number[],
  }));
  for (let round = 0; round < processes; round++) {
    progress(round / processes);
    for (const { command, slowest } of inTurn(entries, round)) {
      const receiver = await startReceiver(command);
      await delay(SETTLE_MS);
      slowest.push(Math.max(...send(stage, "latency", receiver, FIRST_SIGNALS)));
      stopReceivers();
    }
  }
  return entries.map(({ runtime, way, slowest }) => ({ runtime, way, slowest }));
}

export interface Throughput {
  runtime: string;
  way: string;
  perSecond: number;
  overC: Ratio;
}

export async function measureThroughput(
  stage: Stage,
  runtimes: readonly Runtime[],
  payloads: number,
): Promise<Throughput[]> {
  const entries: Entry[] = [
    { runtime: "C", way: "sigwaitinfo", command: [stage.path("floor"), "flood", String(payloads)] },
    ...runtimes.flatMap((runtime) =>
      stage.variants(["on"]).map((variant) => ({
        runtime,
        way: labelOf(variant),
        command: stage.command(runtime, "receiver", { ...variant, way: "flood" }, String(payloads)),
      })),
    ),
  ];
  const contestants: (Entry & { receiver: Receiver; rates: number[][] })[] = [];
  for (const entry of entries) contestants.push({ ...entry, receiver: await startReceiver(entry.command), rates: [] });
  for (let turn = 0; turn <= FLOOD_TURNS; turn++) {
    for (const { receiver, rates } of inTurn(contestants, turn)) {
      const rate = send(stage, "flood", receiver, payloads).map((micros) => (payloads * 1e6) / micros);
      // The first turn is the warm-up.
      if (turn > 0) rates.push(rate);
    }
  }
  stopReceivers();
  return contestants.map(({ runtime, way, rates }) => ({
    runtime,
    way,
    perSecond: median(rates.flat()),
    overC: ratio(rates, contestants[0]?.rates ?? [], 0.5),
  }));
}
