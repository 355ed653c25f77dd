// How real-time signals are kept in order, and what that leaves of the process as it was.
import { expect } from "vitest";
import { statusOf } from "./support/child.js";
import { call, queuePayloads } from "./support/libc.js";
import { preloadedScenario } from "./support/native.js";
import { scenario } from "./support/scenario.js";

const linux = true;

preloadedScenario(
  "an import table is changed only where children inherit masks, and only for a real-time signal",
  { preload: "imports" },
  ({ s, assert, require, runtime }) => {
    const redirected = require("koffi").load(null).func("int redirected()");
    s.onShutdown(() => {});
    s.sigprocmask(s.SIG_BLOCK, "SIGHUP");
    s.alarm(0);
    assert.equal(redirected(), 0);
    s.on(s.SIGRTMIN, () => {});
    assert.equal(redirected() > 0, runtime !== "node");
  },
);

preloadedScenario(
  "an import table that cannot be changed costs no signal",
  { preload: "imports", only: ["bun", "deno"], env: { SEAL_IMPORTS: "1" } },
  async ({ s, assert, require, say, until, maskOfChild, startWorker }) => {
    const library = require("koffi").load(null);
    const values = [];
    s.on(s.SIGRTMIN, (_, { value }) => values.push(value));
    assert.ok(library.func("int refused()")() > 0);
    assert.equal(library.func("int redirected()")(), 0);
    const worker = startWorker(({ post, forever }) => forever(post("up")));
    await worker.next();
    say(s.SIGRTMIN);
    await until(() => values.length >= 10_000);
    assert.deepEqual(
      values.sort((a, b) => a - b),
      [...Array(10_000).keys()],
    );
    s.sigprocmask(s.SIG_BLOCK, []);
    assert.deepEqual(maskOfChild(), []);
    await worker.stop();
  },
  async (child, runtime) => {
    await queuePayloads(child.pid, await child.signum(runtime), 0, 10_000);
    await child.finishes();
  },
);

scenario(
  "payloads stay in order, and children unmasked, with workers from before and after the handler",
  // An idle event loop of Bun's lifts its thread's mask.
  { linux, only: ["deno", "node"] },
  async ({ s, assert, say, until, maskOfChild, startWorker }) => {
    const asked = new Int32Array(new SharedArrayBuffer(4));
    const work = async ({ data, post, until, maskOfChild }) => {
      post("up");
      await until(() => Atomics.load(data, 0) !== 0);
      post(maskOfChild());
    };
    const early = startWorker(work, asked);
    await early.next();
    let next = 0;
    s.on(s.SIGRTMIN, (_, { value }) => assert.equal(value, next++));
    const late = startWorker(work, asked);
    await late.next();
    say(s.SIGRTMIN);
    await until(() => next === 20_000);
    Atomics.store(asked, 0, 1);
    assert.deepEqual([maskOfChild(), await early.next(), await late.next()], [[], [], []]);
  },
  async (child, runtime) => {
    await queuePayloads(child.pid, await child.signum(runtime), 0, 20_000);
    await child.finishes();
  },
);

scenario(
  "while JavaScript is stuck, a flag rises and what the queue cannot hold waits in the kernel",
  { linux },
  async ({ s, assert, say, hearSync, until }) => {
    let next = 0;
    const arrived = s.flag(s.SIGRTMIN);
    s.on(s.SIGRTMIN, (_, { value }) => assert.equal(value, next++));
    say(s.SIGRTMIN);
    while (!arrived.raised);
    say("raised");
    hearSync();
    await until(() => next === 5000);
  },
  async (child, runtime) => {
    const signum = await child.signum(runtime);
    await queuePayloads(child.pid, signum, 0, 5000);
    await child.says("raised");
    // Long enough for a receiver without a limit to empty the kernel's queue.
    call("int usleep(int)", 200_000);
    expect((BigInt(`0x${statusOf(child.pid, "ShdPnd")}`) >> BigInt(signum - 1)) & 1n).toBe(1n);
    child.tell();
    await child.finishes();
  },
);

scenario("a real-time signal to the process itself is due at once", { linux }, ({ s, assert, pid }) => {
  const causes = [];
  s.on(s.SIGRTMIN, (_, info) => causes.push([info.cause, info.pid]));
  const pidfd = s.pidfdOpen(pid);
  const senders = [
    ["SI_QUEUE", () => s.sigqueue(pid, s.SIGRTMIN, 1)],
    ["SI_USER", () => s.kill(pid, s.SIGRTMIN)],
    ["SI_USER", () => s.pidfdSendSignal(pidfd, s.SIGRTMIN)],
    ["SI_TKILL", () => s.raiseSignal(s.SIGRTMIN)],
  ];
  for (let round = 0; round < 400; round++) {
    const [cause, send] = senders[round % 4];
    send();
    s.checkSignals();
    assert.deepEqual(causes.splice(0), [[cause, pid]]);
  }
});

scenario(
  "a real-time signal just before the natural end is handled",
  { linux, only: ["node"] },
  ({ s, process, say }) => {
    s.on(s.SIGRTMIN, () => say("handled"));
    setImmediate(() => process.kill(process.pid, s.SIGRTMIN));
  },
  async (child) => {
    await child.says("finished", "handled");
    await child.endsWith(0);
  },
);
