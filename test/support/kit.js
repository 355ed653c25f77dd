// What a scenario gets as its argument, inside the child process.
import assert from "node:assert/strict";
import childProcess from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import process from "node:process";
import { setTimeout as delay } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import * as s from "sigwire";
import * as b from "sigwire/blocking";
import { tagged } from "./tagged.js";

const require = createRequire(import.meta.url);
const runtime = globalThis.Bun ? "bun" : globalThis.Deno ? "deno" : "node";

function say(...words) {
  fs.writeSync(1, `${words.join(" ")}\n`);
}

/** Waits for a line from the parent without running handlers or the event loop. */
function hearSync() {
  const byte = new Uint8Array(1);
  let line = "";
  for (;;) {
    try {
      if (fs.readSync(0, byte) === 0 || byte[0] === 10) return line;
      line += String.fromCharCode(byte[0]);
    } catch (error) {
      if (error.code !== "EINTR" && error.code !== "EAGAIN") throw error;
    }
  }
}

async function until(condition) {
  while (!condition()) await delay(2);
}

function spin(ms) {
  for (const end = performance.now() + ms; performance.now() < end; );
}

/** Has a new process send us a signal, and returns that process's id once it has ended. */
function sendFromOutside(signum) {
  const { pid, status } = childProcess.spawnSync("sh", ["-c", `kill -${signum} ${process.pid}`]);
  assert.equal(status, 0);
  return pid;
}

function parseSet(status, field) {
  const bits = BigInt(`0x${new RegExp(`${field}:\\s*(\\w+)`).exec(status)[1]}`);
  return Array.from({ length: 64 }, (_, index) => index + 1).filter((n) => (bits >> BigInt(n - 1)) & 1n);
}

/** SigCgt, SigIgn, SigBlk and the like, as the kernel reports them. */
function kernelSet(field, path = "/proc/self/status") {
  return parseSet(fs.readFileSync(path, "utf8"), field);
}

/** What the open descriptors lead to. Left out are the files that libc reads for a moment, on any thread. */
function openFiles() {
  return fs.readdirSync("/proc/self/fd").flatMap((fd) => {
    try {
      const target = fs.readlinkSync(`/proc/self/fd/${fd}`);
      return /^\/(proc|sys)\//.test(target) ? [] : [`${fd} ${target}`];
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
      return [];
    }
  });
}

/** Opens files until no descriptor is left. Returns a function that closes a number of them, or all. */
function exhaustDescriptors() {
  const opened = [];
  assert.throws(() => {
    for (;;) opened.push(fs.openSync("/dev/null"));
  }, /EMFILE|Too many open files/);
  return (count = opened.length) => {
    for (const fd of opened.splice(0, count)) fs.closeSync(fd);
  };
}

let syscall;

/** The kernel's own record of a signal's action, read without sigwire. */
function kernelAction(signum) {
  syscall ??= require("koffi").load(null).func("long syscall(long, long, void *, void *, long)");
  const action = new BigUint64Array(4);
  assert.equal(syscall(process.arch === "x64" ? 13 : 134, signum, null, action, 8), 0);
  // Without SA_RESTORER that field means nothing, and glibc on arm64 leaves garbage in it.
  if ((action[1] & 0x04000000n) === 0n) action[2] = 0n;
  return [...action];
}

/** The signals that a program started from this thread finds blocked. */
function maskOfChild() {
  return parseSet(childProcess.execFileSync("cat", ["/proc/self/status"], { encoding: "utf8" }), "SigBlk");
}

function tempFolder() {
  const folder = fs.mkdtempSync(`${os.tmpdir()}/sigwire-test-`);
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs `body` in a worker, where the kit also has `post`. `next()` gives its messages in order. */
function startWorker(body, data) {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData: { body: String(body), data } });
  const messages = [];
  worker.on("message", (message) => messages.push(message));
  worker.on("error", (error) => {
    console.error(error);
    process.exit(1);
  });
  const ended = new Promise((resolve) => worker.on("exit", resolve));
  const next = () => until(() => messages.length > 0).then(() => messages.shift());
  return { next, ended, stop: () => worker.terminate() };
}

/** Runs a shell script, and waits for its first line. `lines` gets all of them, and `ended` gives the code or signal. */
async function startScript(script, options) {
  const child = childProcess.spawn("sh", ["-c", script], { stdio: ["pipe", "pipe", "inherit"], ...options });
  const lines = [];
  child.stdout.setEncoding("utf8").on("data", (text) => lines.push(...text.split("\n").filter(Boolean)));
  const ended = new Promise((resolve) => child.on("exit", (code, signal) => resolve(signal ?? code)));
  const closed = new Promise((resolve) => child.stdout.on("end", resolve));
  await until(() => lines.length > 0);
  return { pid: child.pid, lines, ended, closed, tell: () => child.stdin.write("\n") };
}

/** `expected` is an error's name, and for OSError its code too. */
function fails(call, expected) {
  assert.throws(
    call,
    (error) => {
      assert.equal(
        [error.name, error instanceof s.OSError ? error.code : ""].join(" ").trim(),
        expected,
        `${call}: ${error.stack}`,
      );
      return true;
    },
    `${call} did not throw`,
  );
}

function collectGarbage() {
  if (runtime === "bun") return Bun.gc(true);
  require("node:v8").setFlagsFromString("--expose-gc");
  return require("node:vm").runInNewContext("gc")();
}

function timed(call) {
  const start = performance.now();
  call();
  return performance.now() - start;
}

export const kit = {
  s,
  b,
  assert,
  childProcess,
  fs,
  process,
  require,
  // vitest rewrites an `import()` in a scenario's text.
  load: (name) => import(name),
  runtime,
  pid: process.pid,
  say,
  hearSync,
  delay,
  until,
  spin,
  timed,
  collectGarbage,
  fails,
  sendFromOutside,
  kernelSet,
  openFiles,
  exhaustDescriptors,
  kernelAction,
  maskOfChild,
  tempFolder,
  startWorker,
  startScript,
  /** The other running processes of a `treeScenario`. */
  others: () => tagged(process.env.TREE_TAG).filter((other) => other !== process.pid),
  forever: () => new Promise(() => setInterval(() => {}, 1e6)),
};

export async function run(body, data) {
  await body({ ...kit, data });
  say("finished");
}
