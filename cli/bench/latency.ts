// This file measures round trips from `kill` to the receiver's reply. All contestants run at once and take short turns
// in a rotating order, so that other activity on the machine affects them equally.
import { checkSignals, kill } from "sigwire";
import { type Receiver, startReceiver } from "./arena.ts";
import { quantile, type Ratio, ratio } from "./statistics.ts";

export const SAMPLES = 5000;
/** A round trip takes far longer with a busy event loop, so the number of samples is then divided by this. */
export const BUSY_DIVISOR = 8;
const BLOCK = 100;
const WARM_UP = 3000;
/** The number of untimed signals that start each turn, since the previous contestant has left the caches cold. */
const UNTIMED = 3;

/** Sends SIGUSR2 `count` times, each 50 to 150 µs after the last reply. Returns the round trips in microseconds. */
export type Sender = (receiver: Receiver, count: number) => number[];

export interface Entry {
  runtime: string;
  way: string;
  command: string[];
}

export interface Contestant extends Entry {
  receiver: Receiver;
  rounds: number[][];
}

export interface Plan {
  send: Sender;
  samples: number;
  /** Whether the receivers keep their event loops busy. */
  busy: boolean;
  /** The time limit. If the machine is too slow to take all samples in this time, fewer are taken. */
  budgetMs?: number;
  progress(share: number): void;
}

/** Returns the items in a rotated order, so that each round starts with a different item. */
export function inTurn<Item>(items: readonly Item[], round: number): Item[] {
  return [...items.slice(round % items.length), ...items.slice(0, round % items.length)];
}

/** Starts a receiver for each entry, and measures the receivers in turns. The caller has to stop them afterwards. */
export async function takeTurns(entries: readonly Entry[], plan: Plan): Promise<Contestant[]> {
  const { send, samples, busy, budgetMs = Number.POSITIVE_INFINITY, progress } = plan;
  const start = performance.now();
  const spent = (): number => (performance.now() - start) / budgetMs;

  // A busy receiver is stopped between its turns, so that it does not take a CPU core from the others.
  const contestants: Contestant[] = [];
  for (const entry of entries) {
    const receiver = await startReceiver(entry.command);
    if (busy) kill(receiver.pid, "SIGSTOP");
    contestants.push({ ...entry, receiver, rounds: [] });
  }
  const takeTurn = ({ receiver }: Contestant, count: number): number[] => {
    if (busy) kill(receiver.pid, "SIGCONT");
    const times = send(receiver, UNTIMED + count).slice(UNTIMED);
    if (busy) kill(receiver.pid, "SIGSTOP");
    checkSignals();
    return times;
  };

  const warmUp = Math.min(WARM_UP, samples);
  const show = (sent: number): void => progress(Math.min(1, Math.max(sent / (warmUp + samples), spent())));
  for (let sent = 0; sent < warmUp && (sent === 0 || spent() < 0.5); sent += BLOCK) {
    show(sent);
    for (const contestant of contestants) takeTurn(contestant, Math.min(BLOCK, warmUp - sent));
  }
  for (let sent = 0; sent < samples && (sent === 0 || spent() < 1); sent += BLOCK) {
    show(warmUp + sent);
    for (const contestant of inTurn(contestants, sent / BLOCK))
      contestant.rounds.push(takeTurn(contestant, Math.min(BLOCK, samples - sent)));
  }
  return contestants;
}

/** The results of one contestant. Times are in microseconds. */
export interface Latency {
  runtime: string;
  way: string;
  samples: number;
  p50: number;
  p99: number;
  /** The contestant whose times are the denominators of the ratios. */
  peer?: string;
  p50Ratio?: Ratio;
  p99Ratio?: Ratio;
  /** The times at percentiles 1 to 99. */
  percentiles: number[];
}

export function summarise(contestant: Contestant, all: readonly Contestant[]): Latency {
  const { runtime, way, rounds } = contestant;
  const [peerRuntime, peerWay] = way === "sigwaitinfo" ? ["C", way] : [runtime, "built-in"];
  const peer = all.find((other) => other !== contestant && other.runtime === peerRuntime && other.way === peerWay);
  const times = rounds.flat();
  return {
    runtime,
    way,
    samples: times.length,
    p50: quantile(times, 0.5),
    p99: quantile(times, 0.99),
    ...(peer && {
      peer: `${peer.runtime} ${peer.way}`,
      p50Ratio: ratio(rounds, peer.rounds, 0.5),
      p99Ratio: ratio(rounds, peer.rounds, 0.99),
    }),
    percentiles: Array.from({ length: 99 }, (_, index) => quantile(times, (index + 1) / 100)),
  };
}
