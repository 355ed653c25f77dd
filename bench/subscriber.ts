// Times the opening and closing of subscriptions: subscriber <way> <count>. It opens that many at once, and closes them
// in a scattered order. Prints the microseconds that each turn took for all of them, as JSON.
import process from "node:process";
import { abortOn, flag, on, onShutdown, type Subscription } from "sigwire";

const TURNS = 3;
/** A turn is repeated until it has opened this many, so that a short one can be timed. */
const LEAST_PER_TURN = 2000;
/** This prime has no factor in common with the counts, so steps of its size visit every subscription once. */
const STRIDE = 7919;

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

function listen(): Pick<Subscription, "close"> {
  const listener = (): void => {};
  for (const name of SIGNALS) process.on(name, listener);
  return {
    close() {
      for (const name of SIGNALS) process.off(name, listener);
    },
  };
}

const ways: Record<string, (index: number) => Pick<Subscription, "close">> = {
  "built-in": listen,
  on: () => on(SIGNALS, () => {}),
  abortOn: () => abortOn(SIGNALS),
  flag: () => flag(SIGNALS),
  onShutdown: (index) => onShutdown(() => {}, { signals: SIGNALS, graceMs: 1000 + index }),
};

const open = ways[process.argv[2] ?? ""] as (typeof ways)[string];
const count = Number(process.argv[3]);

function timeTurn(): number {
  const repeats = Math.ceil(LEAST_PER_TURN / count);
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) {
    const opened = Array.from({ length: count }, (_, index) => open(index));
    for (let step = 0; step < count; step++) opened[(step * STRIDE) % count]?.close();
  }
  return ((performance.now() - start) * 1000) / repeats;
}

// The first turn is the warm-up.
console.log(JSON.stringify(Array.from({ length: TURNS + 1 }, timeTurn).slice(1)));
