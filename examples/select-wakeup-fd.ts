// A select loop that serves stdin and signals, woken through setWakeupFd. SIGTERM ends it.
import { on, SIGHUP, SIGTERM, setWakeupFd, signalName } from "sigwire";
import { pipe, read, select } from "sigwire/blocking";

const [wakeups, wakeupWriter] = pipe({ nonblocking: true });
setWakeupFd(wakeupWriter);
// Only signals that have a handler are written to the descriptor.
on([SIGHUP, SIGTERM], () => {});
console.log("ready");

const bytes = new Uint8Array(1024);
for (let running = true; running; ) {
  for (const fd of select([0, wakeups], []).readable) {
    const got = bytes.subarray(0, read(fd, bytes));
    if (fd === 0) console.log(`read ${got.length} bytes`);
    else for (const signum of got) console.log(`got ${signalName(signum)}`);
    if (fd === 0 ? got.length === 0 : got.includes(SIGTERM)) running = false;
  }
}
