// Round trips from `kill` to a reply. All contestants are up at once and take turns in short blocks, in
// a rotating order, so that whatever the machine does meanwhile hits them alike.
import type { ChildProcess } from "node:child_process";
import { constants } from "node:os";
import { type Arena, commandFor, isInstalled, type Runtime } from "./arena.ts";
import { quantile, type Ratio, ratio } from "./statistics.ts";

const BLOCK = 100;
const WARM_UP = 3000;
const TRACED = 300;
const { SIGUSR2 } = constants.signals;

export interface Latency {
  runtime: string;
  way: string;
  p50: number;
  p99: number;
  /** The contestant that the ratios are over. */
  peer?: string;
  p50Ratio?: Ratio;
  p99Ratio?: Ratio;
  syscalls: number | null;
  /** Percentiles 1 to 99, in microseconds. */
  percentiles: number[];
}

interface Contestant {
  runtime: string;
  way: string;
  receiver: ChildProcess;
  rounds: number[][];
}

type Entry = [runtime: string, way: string, command: string[]];

function listEntries(arena: Arena, runtimes: readonly Runtime[], busy: boolean): Entry[] {
  const ways = busy ? ["built-in", "on"] : ["built-in", "signal", "on", "stream", "sigwaitinfo", "signalfd"];
  const entries = runtimes.flatMap((runtime) =>
    ways.map((way): Entry => [runtime, way, commandFor(runtime, "receiver", way, busy ? "busy" : "idle")]),
  );
  if (busy) return entries;
  entries.push(["C", "event loop", [arena.floor, "loop"]], ["C", "sigwaitinfo", [arena.floor, "sigwaitinfo"]]);
  if (isInstalled("python3")) entries.push(["CPython", "asyncio", ["python3", "bench/receiver.py"]]);
  return entries;
}

function peerOf(contestant: Contestant, all: Contestant[]): Contestant | undefined {
  const [runtime, way] = contestant.way === "sigwaitinfo" ? ["C", "sigwaitinfo"] : [contestant.runtime, "built-in"];
  return all.find((other) => other !== contestant && other.runtime === runtime && other.way === way);
}

export async function measureLatency(
  arena: Arena,
  runtimes: readonly Runtime[],
  samples: number,
  busy: boolean,
  progress: (share: number) => void,
): Promise<Latency[]> {
  // A busy receiver is stopped between its turns, so that it takes no core from the others.
  const takeTurn = (receiver: ChildProcess, count: number): number[] => {
    if (!busy) return arena.send("latency", receiver, SIGUSR2, count);
    receiver.kill("SIGCONT");
    const times = arena.send("latency", receiver, SIGUSR2, count);
    receiver.kill("SIGSTOP");
    return times;
  };

  const contestants: Contestant[] = [];
  for (const [runtime, way, command] of listEntries(arena, runtimes, busy)) {
    const receiver = await arena.start(command);
    takeTurn(receiver, Math.min(WARM_UP, samples));
    contestants.push({ runtime, way, receiver, rounds: [] });
  }
  const rounds = Math.ceil(samples / BLOCK);
  for (let round = 0; round < rounds; round++) {
    progress(round / rounds);
    for (let turn = 0; turn < contestants.length; turn++) {
      const contestant = contestants[(turn + round) % contestants.length] as Contestant;
      contestant.rounds.push(takeTurn(contestant.receiver, Math.min(BLOCK, samples - round * BLOCK)));
    }
  }

  const traces = !busy && isInstalled("strace");
  const results: Latency[] = [];
  for (const contestant of contestants) {
    const { runtime, way, rounds, receiver } = contestant;
    const all = rounds.flat();
    const peer = peerOf(contestant, contestants);
    results.push({
      runtime,
      way,
      p50: quantile(all, 0.5),
      p99: quantile(all, 0.99),
      ...(peer && {
        peer: `${peer.runtime} ${peer.way}`,
        p50Ratio: ratio(rounds, peer.rounds, 0.5),
        p99Ratio: ratio(rounds, peer.rounds, 0.99),
      }),
      syscalls: traces ? await arena.countSyscalls(receiver, SIGUSR2, TRACED) : null,
      percentiles: Array.from({ length: 99 }, (_, index) => quantile(all, (index + 1) / 100)),
    });
  }
  arena.stopReceivers();
  return results;
}
