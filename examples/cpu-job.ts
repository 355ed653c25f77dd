// Counts primes in two workers: cpu-job <progress file>. Ctrl-C saves; the next run goes on from there.
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { dieBy, flag, SIGINT } from "sigwire";

type Progress = { next: number; primes: number };

function isPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

if (isMainThread) {
  const file = process.argv[2] ?? "progress.json";
  const fresh: Progress[] = [3, 5].map((next) => ({ next, primes: 0 }));
  const start: Progress[] = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : fresh;
  const { shared } = flag(SIGINT);
  const workers = start.map((progress) => new Worker(new URL(import.meta.url), { workerData: { shared, progress } }));
  console.log(`working from ${start[0]?.next}`);
  const results = await Promise.all(workers.map((worker) => once(worker, "message")));
  writeFileSync(file, JSON.stringify(results.flat()));
  console.log("saved");
  dieBy(SIGINT);
} else {
  const { shared, progress }: { shared: Int32Array; progress: Progress } = workerData;
  do {
    if (isPrime(progress.next)) progress.primes++;
    progress.next += 4;
  } while (Atomics.load(shared, 0) === 0);
  parentPort?.postMessage(progress);
}
