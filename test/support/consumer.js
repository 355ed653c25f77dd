// Projects outside the checkout that depend on sigwire.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../../scripts/runtimes.mjs";

export function run(cwd, binary, ...args) {
  try {
    return execFileSync(binary, args, { cwd, encoding: "utf8", stdio: "pipe", env: { ...process.env, NO_COLOR: "1" } });
  } catch (error) {
    throw new Error(`${binary} ${args.join(" ")} failed:\n${error.stdout}${error.stderr}`);
  }
}

export const tool = (name) => join(root, "node_modules", ".bin", name);

/** Returns the first block of code in that page of the docs that has `text`. */
export function fromDocs(page, text) {
  const blocks = readFileSync(join(root, `docs/${page}.md`), "utf8").matchAll(/^```\w+\n(.*?)^```/gms);
  return [...blocks].find(([, code]) => code.includes(text))[1];
}

/** Uses `s` and `b`, the two entry points, and touches nothing of Node's. */
const BODY = `
s.sigprocmask(s.SIG_BLOCK, "SIGHUP");
s.setitimer(s.ITIMER_REAL, 1000);
b.sleep(0.001);
try {
  b.close(987);
} catch (error) {
  if (!(error instanceof s.OSError)) throw error;
}
s.signal("SIGTERM", () => {});
s.waitFor("SIGTERM").then((info) => console.log("from " + info.pid));
console.log("ready");
`;

export function programImporting(mod, blocking) {
  return `import * as s from "${mod}";\nimport * as b from "${blocking}";${BODY}`;
}

/** Type-checks only where both entry points have their real types. */
export function typedProgram(mod, blocking) {
  return `import { on, OSError, type SignalInfo, signal, SIG_IGN } from "${mod}";
import { select } from "${blocking}";
signal("SIGINT", signal("SIGINT", SIG_IGN));
{ using subscription = on(["SIGINT", 15], (_: number, info: SignalInfo) => info.pid); subscription.close(); }
export const ready: number[] = select([], [], 0).readable;
export const codeOf = (error: unknown): string => (error instanceof OSError ? error.code : "");
// @ts-expect-error: a handler is not a string
on("SIGINT", "stop");
// @ts-expect-error: nor is a descriptor
select(["0"], [], 0);`;
}

function writePrograms(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, "import.mjs"), programImporting("sigwire", "sigwire/blocking"));
  writeFileSync(
    join(folder, "require.cjs"),
    `const s = require("sigwire");\nconst b = require("sigwire/blocking");${BODY}`,
  );
}

export function createConsumer(folder, spec) {
  writePrograms(folder);
  run(folder, "npm", "install", "--ignore-scripts", "--prefer-offline", "--allow-git=all", spec);
  return folder;
}

/** A consumer of the packed package and the checkout's koffi, made without a registry. */
export function unpackInto(folder) {
  writePrograms(folder);
  const target = join(folder, "node_modules", "sigwire");
  mkdirSync(target, { recursive: true });
  const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", folder).trim();
  run(folder, "tar", "xzf", tarball, "-C", target, "--strip-components=1");
  copyKoffi(root, folder);
}

export function copyKoffi(from, to) {
  for (const name of ["koffi", "@koromix"])
    cpSync(join(from, "node_modules", name), join(to, "node_modules", name), { recursive: true });
}

/** Checks that a child which runs one of these programs handles a real signal. */
export async function handlesASignal(child) {
  await child.says("ready");
  child.kill("SIGHUP");
  child.kill("SIGTERM");
  await child.match(/^from \d+\n/);
  await child.endsWith(0);
}

/** Says which back end it has, handles SIGHUP, and has an async cleanup. It needs no top-level await. */
export const REPORTING_PROGRAM = `import process from "node:process";
import { on, onShutdown, supports } from "sigwire";
process.on("exit", (code) => console.log("exit " + code));
on("SIGHUP", (_, { pid }) => console.log("reload from " + pid));
onShutdown(() => new Promise((resolve) => setTimeout(resolve, 10)).then(() => console.log("cleaned up")), {
  signals: ["SIGINT", "SIGTERM"],
});
setInterval(() => {}, 1e6);
console.log(supports.native ? "native" : "portable");`;

/** Checks a child that runs that program. Its stderr has to be empty, or one line that matches `warning`. */
export async function shutsDownOn(backEnd, child, warning) {
  await child.says(backEnd);
  child.kill("SIGHUP");
  await child.says(`reload from ${backEnd === "native" ? process.pid : undefined}`);
  child.kill("SIGTERM");
  await child.says("cleaned up", "exit 143");
  await child.endsWith("SIGTERM");
  expect(child.stderr).toMatch(warning ? new RegExp(`^sigwire: .*${warning.source}.*\n$`) : /^$/);
}
