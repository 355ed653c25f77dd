// Runs several npm scripts side by side, and leaves no process behind however it ends.
//
//   task-runner.ts server watch    Type a script's name to restart it. Ctrl-C stops all, and a second one kills them.
import { spawn } from "node:child_process";
import process from "node:process";
import { createInterface } from "node:readline";
import { killTree, onShutdown, type Subscription, tieTree } from "sigwire";

const GRACE_MS = 5000;

interface Task {
  pid: number;
  tie: Subscription;
  /** Resolves when all of the task's output has been printed. */
  printed: Promise<unknown>;
  stopped?: Promise<void>;
}

const tasks = new Map<string, Task>();

function start(name: string): void {
  // A detached task gets no Ctrl-C from the terminal, so it is only ever stopped from here.
  const child = spawn("npm", ["run", "--silent", name], { detached: true, stdio: ["ignore", "pipe", "pipe"] });
  child.on("error", (error) => console.error(`[${name}] ${error.message}`));
  if (child.pid === undefined) return;
  const printed = new Promise((resolve) => child.on("close", resolve));
  tasks.set(name, { pid: child.pid, tie: tieTree(child.pid), printed });
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => console.log(`[${name}] ${line}`));
  }
}

async function stop(name: string): Promise<void> {
  const task = tasks.get(name);
  if (!task) return;
  // Ctrl-C can come during a restart, and a second SIGTERM might cut the task's cleanup short.
  task.stopped ??= killTree(task.pid, { graceMs: GRACE_MS });
  await task.stopped;
  // Until now, the tie would have killed the task if this process had been cut short.
  task.tie.close();
  await task.printed;
  if (tasks.delete(name)) console.log(`[${name}] stopped`);
}

let isEnding = false;
onShutdown(
  () => {
    isEnding = true;
    return Promise.all([...tasks.keys()].map(stop));
  },
  { graceMs: 2 * GRACE_MS },
);

const names = process.argv.slice(2);
names.forEach(start);

for await (const name of createInterface({ input: process.stdin })) {
  if (isEnding || !names.includes(name)) continue;
  await stop(name);
  if (!isEnding) start(name);
}
