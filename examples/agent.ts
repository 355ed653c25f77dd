// A monitoring agent: agent <folder> [seconds]. It checks on an interval, and at once on SIGUSR1 or on
// a line in <folder>/agent.fifo. agent-notify.ts is its client.
import { constants, rmSync, writeFileSync } from "node:fs";
import { loadavg } from "node:os";
import process from "node:process";
import { on, SIGINT, SIGTERM, SIGUSR1, setWakeupFd } from "sigwire";
import { mkfifo, open, pipe, read, select } from "sigwire/blocking";

const [folder = ".", interval = "60"] = process.argv.slice(2);
const [pidFile, fifoPath] = [`${folder}/agent.pid`, `${folder}/agent.fifo`];

function check(reason: string): void {
  console.log(`check (${reason}): load ${loadavg()[0]}`);
}

let running = true;
on(SIGUSR1, (_, { pid }) => check(`signal from ${pid}`));
on([SIGINT, SIGTERM], () => {
  running = false;
});
// select resumes waiting after a handler has run, so a signal has to end it through a file descriptor.
const [wakeups, wakeupWriter] = pipe({ nonblocking: true });
setWakeupFd(wakeupWriter);

rmSync(fifoPath, { force: true });
mkfifo(fifoPath, 0o600);
// The pipe is opened for writing too, so that it does not report end-of-file between two clients.
const fifo = open(fifoPath, constants.O_RDWR);
writeFileSync(pidFile, `${process.pid}\n`);

const bytes = new Uint8Array(4096);
const decoder = new TextDecoder();
let unfinished = "";
let nextCheck = 0;
while (running) {
  if (Date.now() >= nextCheck) {
    check("interval");
    nextCheck = Date.now() + Number(interval) * 1000;
  }
  const { readable } = select([fifo, wakeups], [], Math.max(0, nextCheck - Date.now()) / 1000);
  if (readable.includes(wakeups)) read(wakeups, bytes);
  if (!readable.includes(fifo)) continue;
  const lines = (unfinished + decoder.decode(bytes.subarray(0, read(fifo, bytes)), { stream: true })).split("\n");
  unfinished = lines.pop() ?? "";
  for (const line of lines) check(`pipe: ${line}`);
}
rmSync(pidFile);
rmSync(fifoPath);
