// Times the stopping of one process tree: stopper <way> <command of tree.c>... Prints the milliseconds that it took,
// and how many of the tree's processes still ran a little later, as JSON.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { setTimeout as delay } from "node:timers/promises";
import { killTree } from "sigwire";
import treeKill from "tree-kill";

/** tree-kill does not wait for the processes to end, so they get this much time for that. */
const SETTLING_MS = 300;

const ways: Record<string, (pid: number) => Promise<unknown>> = {
  killTree,
  "tree-kill": (pid) => new Promise((resolve) => treeKill(pid, "SIGTERM", resolve)),
};

function isRunningIn(group: number, pid: string): boolean {
  try {
    return new RegExp(`\\) [^ZX] \\d+ ${group} `).test(readFileSync(`/proc/${Number(pid)}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const [way = "", binary = "", ...args] = process.argv.slice(2);
const stop = ways[way] as (typeof ways)[string];
// The tree has a process group of its own, by which its survivors are counted and removed.
const tree = spawn(binary, args, { detached: true, stdio: ["ignore", "pipe", "inherit"] });
const group = tree.pid as number;
await once(tree.stdout, "data");

const start = performance.now();
await stop(group);
const ms = performance.now() - start;

await delay(SETTLING_MS);
const survivors = readdirSync("/proc").filter((pid) => isRunningIn(group, pid)).length;
if (survivors > 0) process.kill(-group, "SIGKILL");
console.log(JSON.stringify({ ms, survivors }));
