// Prints the milliseconds that the import and the first handler take. It imports nothing else, so that
// nothing which sigwire needs has been loaded for it. On Node, koffi's own load is timed first.
const isDeno = typeof Deno !== "undefined";
const entry = (isDeno ? Deno.args[0] : process.argv[2]) as string;

let koffiMs = 0;
if (!isDeno && typeof Bun === "undefined") {
  const before = performance.now();
  process.getBuiltinModule("node:module").createRequire(import.meta.url)("koffi");
  koffiMs = performance.now() - before;
}

const start = performance.now();
const sigwire: typeof import("sigwire") = await import(entry);
const imported = performance.now();
sigwire.on("SIGINT", () => {});
const end = performance.now();
console.log(JSON.stringify({ import: imported - start, handler: end - imported, total: end - start, koffi: koffiMs }));

export {};
