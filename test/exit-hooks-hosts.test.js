// onExit under real programs that end the process themselves. Each also runs without the hook, as the control.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { fromDocs, unpackInto } from "./support/consumer.js";
import { outcomeOf } from "./support/endings.js";
import { buildWithNext, environmentForNext, tools } from "./support/next.js";
import { commandFor, onEachNativeRuntime } from "./support/program.js";
import { lacks } from "./support/runtimes.js";
import { tempFolder } from "./support/temp.js";

const linux = true;
const HOOK = `import { onExit } from "sigwire"; onExit(async ({ code, signal }) => say(await delay(100) ?? "hook", code, signal));`;
const TOOLS = `import { createRequire } from "node:module"; const tool = createRequire(${JSON.stringify(`${tools}/`)});`;

/** Runs `source` without the hook and with it. The hook's line must be the only difference, and must come last. */
async function compare(runtime, source, drive, hookLine, flags = []) {
  const outcomes = [];
  for (const hook of ["", HOOK]) {
    const child = new Child(commandFor(runtime, hook + source, flags), { env: runtime.env });
    await drive(child);
    const { status, stdout, stderr } = await outcomeOf(child);
    outcomes.push({ status, stdout: stdout.replace(/^ready.*\n/m, ""), stderr });
  }
  expect(outcomes[1]).toEqual({ ...outcomes[0], stdout: `${outcomes[0].stdout}hook ${hookLine}\n` });
  return outcomes[0];
}

const signalWhenReady = (name) => async (child) => {
  await child.match(/^ready\n/m);
  child.kill(name);
};

/** Sends SIGTERM in the middle of a request, which has to finish. */
async function stopDuringRequest(server, port) {
  const response = fetch(`http://127.0.0.1:${port}/`, { headers: { connection: "close" } });
  await server.match(/request begins\n/);
  server.kill("SIGTERM");
  expect(await (await response).text()).toBe("whole");
}

const ROUTE = `export const dynamic = "force-dynamic";
export async function GET() {
  console.log("request begins");
  await new Promise((resolve) => setTimeout(resolve, 700));
  console.log("request ends");
  return new Response("whole");
}`;

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));
let nextServer;

/** The hook is the recipe's, and only exists if the variable HOOK is set. */
function buildServer() {
  const atEnd = (cleanUp) => cleanUps.push(cleanUp);
  const consumer = tempFolder(atEnd);
  unpackInto(consumer);
  const files = {
    "app/route.js": ROUTE,
    "instrumentation.js": fromDocs("recipes", "NEXT_RUNTIME").replace(
      ": Promise<void> {",
      " { if (!process.env.HOOK) return;",
    ),
    "next.config.mjs": fromDocs("shipping", "outputFileTracingIncludes"),
  };
  return buildWithNext(consumer, files, "--turbopack", atEnd);
}

onEachNativeRuntime(
  "Next.js finishes a request, and then the recipe's hook is awaited",
  { linux, timeout: 600_000 },
  async (runtime) => {
    nextServer ??= buildServer();
    const flags = runtime.kind === "deno" ? ["--unstable-detect-cjs"] : [];
    for (const HOOK of ["", "1"]) {
      const env = { ...(await environmentForNext()), HOOK };
      const server = new Child([...runtime.command, ...flags, "server.js"], { cwd: nextServer, env });
      await server.match(/Ready/);
      await stopDuringRequest(server, env.PORT);
      await server.endsWith(143);
      const last = server.stdout.split("request begins\n")[1];
      expect([last, server.stderr]).toEqual([`request ends\n${HOOK && "flushed the traces before exit 143\n"}`, ""]);
    }
  },
);

const nest = (more = "") => `${TOOLS} tool("reflect-metadata");
  const { Controller, Get, Module } = tool("@nestjs/common");
  class Pages {
    async index() { say("request begins"); await delay(400); say("request ends"); return "whole"; }
    async onApplicationShutdown(signal) { say(await delay(20) ?? "nest is done", signal); }
  }
  Get()(Pages.prototype, "index", Object.getOwnPropertyDescriptor(Pages.prototype, "index"));
  Controller()(Pages);
  class App {}
  Module({ controllers: [Pages] })(App);
  const app = await tool("@nestjs/core").NestFactory.create(App, { logger: false });
  app.enableShutdownHooks(["SIGINT", "SIGTERM"]);
  await app.listen(0, "127.0.0.1");
  ${more} say("ready", app.getHttpServer().address().port);`;

const stopNest = async (server) => stopDuringRequest(server, (await server.match(/ready (\d+)/))[1]);
const NEST_DRAINED = "request begins\nrequest ends\nnest is done SIGTERM\n";

onEachNativeRuntime(
  "Nest finishes a request and its own hooks, and then dies by the signal",
  { linux },
  async (runtime) => {
    expect(await compare(runtime, nest(), stopNest, "null SIGTERM")).toEqual({
      status: "SIGTERM",
      stdout: NEST_DRAINED,
      stderr: "",
    });
  },
);

onEachNativeRuntime("the signal that Nest sends to itself does not cut a cleanup short", { linux }, async (runtime) => {
  const cleanup = `(await import("sigwire")).onShutdown(async () => say(await delay(1500) ?? "cleanup"));`;
  const server = new Child(commandFor(runtime, nest(cleanup)));
  await stopNest(server);
  await server.endsWith("SIGTERM");
  expect([server.stdout.replace(/^ready.*\n/, ""), server.stderr]).toEqual([`${NEST_DRAINED}cleanup\n`, ""]);
});

const noBrowser = process.platform !== "linux" || lacks("chromium", "--version");
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

for (const [name, launcher] of [
  ["Puppeteer", 'tool("puppeteer-core")'],
  ["Playwright", 'tool("playwright-core").chromium'],
]) {
  // On SIGINT, both exit with 130. On SIGTERM, they close the browser and leave the program to end by itself.
  for (const [signal, status] of [
    ["SIGINT", 130],
    ["SIGTERM", 0],
  ]) {
    onEachNativeRuntime(
      `${name} ends as it would after ${signal}, and the hook is awaited`,
      { only: ["node"], skip: noBrowser },
      async (runtime) => {
        const options = {
          executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
          args: [...QUIET, ...(process.getuid() === 0 ? ["--no-sandbox"] : [])],
          timeout: 0,
        };
        const source = `${TOOLS} process.env.TMPDIR = ${JSON.stringify(tempFolder())};
        const browser = await ${launcher}.launch(${JSON.stringify(options)}); await browser.newPage(); say("ready");`;
        expect((await compare(runtime, source, signalWhenReady(signal), `${status} null`)).status).toBe(status);
      },
    );
  }
}

for (const [name, source, status, only] of [
  [
    "exit-hook",
    `import { asyncExitHook } from "exit-hook"; asyncExitHook(async () => say(await delay(50) ?? "theirs"), { wait: 5000 });`,
    143,
  ],
  // It does not run on Deno, which refuses a listener for SIGILL.
  [
    "close-with-grace",
    `import close from "close-with-grace"; close(async () => say(await delay(50) ?? "theirs"));`,
    0,
    ["bun", "node"],
  ],
]) {
  onEachNativeRuntime(`${name} finishes, and its exit waits for the hook`, { only }, async (runtime) => {
    const control = await compare(
      runtime,
      `${source} stay(); say("ready");`,
      signalWhenReady("SIGTERM"),
      `${status} null`,
    );
    expect(control).toEqual({ status, stdout: "theirs\n", stderr: "" });
  });
}

onEachNativeRuntime(
  "under tsx, whose listener stands back for any other, Ctrl-C still ends the program",
  { only: ["node"] },
  async (runtime) => {
    // The signal goes to the program, since tsx's own process kills one that is slow to confirm a relayed signal.
    const drive = async (child) => process.kill(Number((await child.match(/ready (\d+)/))[1]), "SIGINT");
    const flags = [join(root, "node_modules/tsx/dist/cli.mjs")];
    expect(
      (await compare(runtime, `stay(); setTimeout(say, 100, "ready", process.pid);`, drive, "130 null", flags)).status,
    ).toBe(130);
  },
);

onEachNativeRuntime("a host that reloads on SIGHUP goes on doing so", {}, async (runtime) => {
  const source = `process.on("SIGHUP", () => say("reloaded")); stay(); say("ready");`;
  const drive = async (child) => {
    await child.says("ready");
    for (let round = 0; round < 2; round++) {
      child.kill("SIGHUP");
      await child.says("reloaded");
    }
    child.kill("SIGTERM");
  };
  expect((await compare(runtime, source, drive, "null SIGTERM")).status).toBe("SIGTERM");
});
