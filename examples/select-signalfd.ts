// A select loop that serves stdin and signals, with no handler at all. SIGTERM ends it. Linux only.
import { readSignalfd, SFD_CLOEXEC, SIG_BLOCK, SIGHUP, SIGTERM, signalfd, sigprocmask } from "sigwire";
import { read, select } from "sigwire/blocking";

sigprocmask(SIG_BLOCK, [SIGHUP, SIGTERM]);
const signals = signalfd(-1, [SIGHUP, SIGTERM], SFD_CLOEXEC);
console.log("ready");

for (let running = true; running; ) {
  const { readable } = select([0, signals], []);
  if (readable.includes(0)) {
    const count = read(0, new Uint8Array(1024));
    console.log(`read ${count} bytes`);
    running = count > 0;
  }
  for (const { name, signum } of readable.includes(signals) ? readSignalfd(signals) : []) {
    console.log(`got ${name}`);
    if (signum === SIGTERM) running = false;
  }
}
