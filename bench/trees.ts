// Measures how long killTree and the tree-kill package take to stop a process tree, and what they leave running.
import { readdirSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import type { Runtime } from "../cli/bench/runtimes.ts";
import { median } from "../cli/bench/statistics.ts";
import { output, type Stage } from "./stage.ts";

const TURNS = 3;
/** No further turn begins after this long, since tree-kill takes most of a minute for the large tree. */
const TURNS_MS = 5000;
/** How often to look, every 100 ms, whether init has reaped the last tree. */
const PATIENCE = 100;

export interface Stopped {
  ms: number;
  survivors: number;
}

export interface Stopping {
  runtime: Runtime;
  way: string;
  tree: "still" | "forking";
  /** The number of processes in the small tree. The large one has ten times as many. */
  size: number;
  small: Stopped;
  large: Stopped;
}

const countProcesses = (): number => readdirSync("/proc").length;

async function measure(command: string[]): Promise<Stopped> {
  const turns: Stopped[] = [];
  for (let spent = 0; turns.length < TURNS && spent < TURNS_MS; spent += turns.at(-1)?.ms ?? 0) {
    const before = countProcesses();
    turns.push(JSON.parse(output(command)));
    // Both ways read every process of the system, so zombies would slow the next turn down.
    for (let looks = 0; looks < PATIENCE && countProcesses() > before + 50; looks++) await delay(100);
  }
  return { ms: median(turns.map(({ ms }) => ms)), survivors: median(turns.map(({ survivors }) => survivors)) };
}

export async function measureStopping(stage: Stage, runtimes: readonly Runtime[], size: number): Promise<Stopping[]> {
  const rows: Stopping[] = [];
  for (const runtime of runtimes) {
    for (const tree of ["still", "forking"] as const) {
      for (const way of ["killTree", "tree-kill"]) {
        const command = (processes: number): string[] => [
          ...stage.command(runtime, "stopper", { way }, stage.path("tree"), String(processes)),
          ...(tree === "forking" ? [tree] : []),
        ];
        rows.push({
          runtime,
          way,
          tree,
          size,
          small: await measure(command(size)),
          large: await measure(command(10 * size)),
        });
      }
    }
  }
  return rows;
}
