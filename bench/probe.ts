// Measurements that a program makes of itself: probe <jitter | check>. Prints JSON.
import process from "node:process";
import { checkSignals, ITIMER_REAL, on, setitimer } from "sigwire";

const PERIOD_MS = 5;
const TICKS = 40;
const CALLS = 5_000_000;
const TURNS = 5;

/** How far each interval is from the period, in microseconds. `start` returns the way to stop. */
function deviations(start: (tick: () => void) => () => void): Promise<number[]> {
  return new Promise((resolve) => {
    const times: number[] = [];
    const stop = start(() => {
      if (times.push(performance.now()) <= TICKS) return;
      stop();
      resolve(times.slice(1).map((time, index) => Math.abs(time - (times[index] as number) - PERIOD_MS) * 1000));
    });
  });
}

function bySignal(tick: () => void): () => void {
  const ticks = on("SIGALRM", tick, { persistent: true });
  setitimer(ITIMER_REAL, PERIOD_MS / 1000, PERIOD_MS / 1000);
  return () => {
    setitimer(ITIMER_REAL, 0);
    ticks.close();
  };
}

function byInterval(tick: () => void): () => void {
  const timer = setInterval(tick, PERIOD_MS);
  return () => clearInterval(timer);
}

const word = new Int32Array(new SharedArrayBuffer(4));

function loadLoop(): void {
  for (let call = 0; call < CALLS; call++) if (Atomics.load(word, 0) !== 0) throw new Error("The word is never set.");
}

function checkLoop(): void {
  for (let call = 0; call < CALLS; call++) checkSignals();
}

function nanosecondsPerCall(loop: () => void): number[] {
  const start = performance.now();
  loop();
  return [((performance.now() - start) * 1e6) / CALLS];
}

const pair =
  process.argv[2] === "jitter"
    ? [() => deviations(bySignal), () => deviations(byInterval)]
    : [() => nanosecondsPerCall(checkLoop), () => nanosecondsPerCall(loadLoop)];

const samples: number[][] = [[], []];
for (let turn = 0; turn <= TURNS; turn++) {
  for (const [index, measure] of pair.entries()) {
    const values = await measure();
    // The first turn is the warm-up.
    if (turn > 0) samples[index]?.push(...values);
  }
}
console.log(JSON.stringify(samples));
