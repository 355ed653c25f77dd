// startup <way>: prints the milliseconds that an import and the first call take. It imports nothing else,
// so that nothing which the contestant needs has been loaded for it.
const nothing = (): void => {};
const WAYS: Record<string, [specifier: string, name: string, ...args: unknown[]]> = {
  on: ["sigwire", "on", "SIGINT", nothing],
  onShutdown: ["sigwire", "onShutdown", nothing],
  signal: ["sigwire", "signal", "SIGINT", nothing],
  "signal-exit": ["signal-exit", "onExit", nothing],
  floor: ["./bare.js", "setUp"],
};

const way = (typeof Deno === "undefined" ? process.argv[2] : Deno.args[0]) as string;
const [specifier, name, ...args] = WAYS[way] as (typeof WAYS)[string];
// Finding a package is the runtime's work, and the floor is not a package.
const url = import.meta.resolve(specifier);

const start = performance.now();
const contestant = await import(url);
const imported = performance.now();
contestant[name](...args);
const end = performance.now();
console.log(JSON.stringify([imported - start, end - imported]));

export {};
