// A sampling profiler. A handler runs inside checkSignals(), so its stack shows where the program was.
import { checkSignals, ITIMER_PROF, SIGPROF, setitimer, signal } from "sigwire";

const samples = new Map<string, number>();
let total = 0;

signal(SIGPROF, () => {
  const frames = [...(new Error().stack ?? "").matchAll(/at (?:\w+\.)?(\w+)/g)].map(([, name]) => name);
  const where = frames[frames.indexOf("checkSignals") + 1] ?? "unknown";
  samples.set(where, (samples.get(where) ?? 0) + 1);
  total++;
});

function heavy(): void {
  for (let step = 0; step < 90_000; step++) checkSignals();
}

function light(): void {
  for (let step = 0; step < 10_000; step++) checkSignals();
}

setitimer(ITIMER_PROF, 0.002, 0.002);
while (total < 200) {
  heavy();
  light();
}
setitimer(ITIMER_PROF, 0);

for (const [where, count] of [...samples].sort(([, a], [, b]) => b - a)) {
  console.log(`${Math.round((100 * count) / total)}% ${where}`);
}
