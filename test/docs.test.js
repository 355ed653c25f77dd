import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { basename, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import * as blocking from "../blocking.ts";
import * as sigwire from "../mod.ts";
import { cache, root } from "../scripts/runtimes.mjs";
import { Child, until } from "./support/child.js";
import { run, tool } from "./support/consumer.js";
import { isEmulated, onEachNativeRuntime } from "./support/program.js";
import { onEachRuntime } from "./support/scenario.js";
import { quote, startShell } from "./support/terminal.js";

const below = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const read = (path) => readFileSync(join(root, path), "utf8");
const pages = ["README.md", "CONTRIBUTING.md", "SECURITY.md", ...below("docs", ".md")];

/** From the pages, and from JSDoc. */
const snippets = [...pages, "mod.ts", ...below("src", ".ts")].flatMap((path) =>
  [
    ...read(path)
      .replace(/^ \* ?/gm, "")
      .matchAll(/^```ts\n(.*?)^```/gms),
  ].map(([, code], index) => ({
    file: join(cache, "snippets", `${path.replace(/\W/g, "-")}-${index}`),
    code,
  })),
);

beforeAll(() => {
  rmSync(join(cache, "snippets"), { recursive: true, force: true });
  mkdirSync(join(cache, "snippets"), { recursive: true });
  for (const { file, code } of snippets) {
    writeFileSync(`${file}.ts`, code);
    writeFileSync(`${file}.js`, transformSync(code, { loader: "ts", target: "node20" }).code);
  }
});

test("the snippets type-check", () => {
  expect(snippets.length).toBeGreaterThan(20);
  const project = join(cache, "snippets", "tsconfig.json");
  writeFileSync(project, JSON.stringify({ extends: "../../tsconfig.json", include: ["*.ts"] }));
  expect(run(root, tool("tsc"), "-p", project)).toBe("");
});

// Each has a test of its own, because under emulation all of them together can outlast one deadline.
for (const { file, code } of snippets) {
  onEachRuntime(`the snippet ${basename(file)} runs`, { linux: true }, async (runtime, { skip }) => {
    skip(isEmulated(runtime) && code.includes("fork("), "an emulated runtime cannot start itself");
    const child = new Child([...runtime.command, `${file}.js`], { env: { PORT: undefined } });
    child.process.stdin.end();
    await child.endsWith(0);
  });
}

/** The command that runs the first snippet that has `text`, followed by `more` code. */
function snippetCommand(runtime, text, more = "") {
  const { file } = snippets.find(({ code }) => code.includes(text));
  writeFileSync(`${file}.run.js`, `${readFileSync(`${file}.js`, "utf8")}\n${more}`);
  return [...runtime.command, `${file}.run.js`];
}

const STAY = `setInterval(() => {}, 1e6); console.log("ready");`;

onEachRuntime("the README's first example reloads on SIGHUP, and cleans up on SIGTERM", {}, async (runtime) => {
  const child = new Child(snippetCommand(runtime, "", STAY));
  await child.says("ready");
  for (let round = 0; round < 2; round++) {
    child.kill("SIGHUP");
    await child.says(`reload, asked by pid ${process.pid}`);
  }
  child.kill("SIGTERM");
  await child.says("cleaning up", "ending with SIGTERM");
  await child.endsWith("SIGTERM");
});

onEachRuntime("the recipe's drain finishes a request, and waits for no idle client", {}, async (runtime) => {
  const more = `server.on("request", () => console.log("request")); onShutdown(() => console.log("draining"));
    server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;
  const server = new Child(snippetCommand(runtime, "closeAllConnections", more), { env: { PORT: undefined } });
  const port = Number(await server.line());
  const [unused, idle, busy] = [0, 1, 2].map(() => connect(port, "127.0.0.1").on("error", () => {}));
  await once(unused, "connect");
  idle.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n");
  await once(idle, "data");
  busy.write("POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2\r\n\r\na");
  await server.says("request", "request");
  server.kill("SIGTERM");
  await server.says("draining");
  busy.write("b");
  expect(Buffer.concat(await busy.toArray()).toString()).toMatch(/200 OK.*hello/s);
  await server.endsWith("SIGTERM");
  expect(server.stderr).toBe("");
});

onEachRuntime("the recipe for containers exits with 0", {}, async (runtime) => {
  const child = new Child(snippetCommand(runtime, "Kubernetes", STAY));
  await child.says("ready");
  child.kill("SIGTERM");
  await child.says("draining");
  await child.endsWith(0);
});

onEachNativeRuntime("the recipe for a library cleans up, and leaves the signal's effect alone", {}, async (runtime) => {
  const more = `const upload = () => new Promise((resolve) => setTimeout(resolve, 20)).then(() => console.log("uploaded"));
    await openWorkspace(async () => {}).close(); console.log(openWorkspace(upload).folder); ${STAY}`;
  const child = new Child(snippetCommand(runtime, "openWorkspace", more));
  const folder = await child.line();
  await child.says("ready");
  expect(existsSync(folder)).toBe(true);
  child.kill("SIGTERM");
  await child.endsWith("SIGTERM");
  expect([existsSync(folder), await child.line(), child.stderr]).toEqual([false, "uploaded", ""]);
});

onEachNativeRuntime(
  "the recipe for readiness fails the check, and serves until its delay is over",
  {},
  async (runtime) => {
    const more = `onShutdown(() => console.log("signalled")); server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;
    const server = new Child(snippetCommand(runtime, "isReady", more), { env: { PORT: undefined } });
    const port = Number(await server.line());
    const statusOf = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).status;
    expect(await statusOf("/ready")).toBe(200);
    server.kill("SIGTERM");
    await server.says("signalled");
    expect([await statusOf("/ready"), await statusOf("/")]).toEqual([503, 200]);
    await server.endsWith("SIGTERM");
  },
);

onEachRuntime("the recipe for a stdio server answers every line, and ends with its stdin", {}, async (runtime) => {
  const server = new Child(snippetCommand(runtime, "the end of stdin"));
  server.process.stdin.end("one\ntwo\n");
  await server.endsWith(0);
  expect([server.stdout, server.stderr]).toEqual(["ONE\nTWO\n", "saving, because of the end of stdin\n"]);
});

for (const [library, prompt, text = library] of [
  ["node:readline", /> /, "lines.prompt()"],
  ["@inquirer/prompts", /Name\?/],
]) {
  onEachRuntime(`the recipe for ${library} cleans up on Ctrl-C`, { linux: true }, async (runtime) => {
    const shell = await startShell();
    shell.resize(80);
    const before = shell.mode();
    // Through a shell that is not interactive, and so does not repair the terminal.
    shell.run(`TERM=xterm sh -c ${quote([`${quote(snippetCommand(runtime, text))}; echo ended=$?; read line`])}`);
    await shell.match(prompt);
    await until(() => shell.mode() !== before);
    shell.type("\x03");
    await shell.match(/saving\n.*ended=130/s);
    expect(shell.mode()).toBe(before);
  });
}

test("the API reference names every export", () => {
  const reference = read("docs/api.md");
  const names = Object.keys({ ...sigwire, ...blocking }).filter((name) => !/^SIG[A-Z]/.test(name));
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(reference))).toEqual([]);
});

test("links between the pages lead somewhere", () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#:]+)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = join(dirname(page), file);
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
