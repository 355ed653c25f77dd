// Asks agent.ts to check now: agent-notify <folder> [message]. A message goes through the named pipe.
import { constants, readFileSync } from "node:fs";
import process from "node:process";
import { kill, SIGUSR1 } from "sigwire";
import { open, write } from "sigwire/blocking";

const [folder = ".", message] = process.argv.slice(2);

if (message === undefined) {
  const pid = Number(readFileSync(`${folder}/agent.pid`, "utf8"));
  // A pid of 0 or below would name a process group.
  if (!(pid > 0)) throw new Error(`${folder}/agent.pid holds no pid.`);
  kill(pid, SIGUSR1);
} else {
  // Without O_NONBLOCK, this would wait for an agent that is not running.
  const fifo = open(`${folder}/agent.fifo`, constants.O_WRONLY | constants.O_NONBLOCK);
  write(fifo, new TextEncoder().encode(`${message}\n`));
}
