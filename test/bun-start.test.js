// On Bun, a plain call of `on` takes the way of bun-start/. The control is the same call with options, which does not.
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";

const onBun = { only: ["bun"], linux: true };

/** Prints all that a later call, or another copy of the package, can find. */
function describeState({ s, assert, data, process, say, kernelAction, openFiles }) {
  const books = () => globalThis[Symbol.for("sigwire.v3")];
  s.on(data.signals, function first() {}, data.options);
  s.on("SIGUSR1", function second() {}, data.options);
  assert.equal(books().has("dispatch"), data.options !== undefined, "the general code is only evaluated for options");
  // Evaluates it, and changes nothing.
  s.getsignal("SIGURG");

  const plain = (key, value) => {
    // The numbers of the doorbell's descriptors depend on the order of loading.
    if (key === "writeFd") return typeof value;
    // Of the trampoline's memory: without `waker_fd`, and up to the actions, which hold addresses. See layout.ts.
    if (value instanceof Int32Array) return [...value.subarray(0, 7), ...value.subarray(8, 234)].join();
    if (typeof value === "function") return key === "call" ? value.name : "function";
    return typeof value === "bigint" ? String(value) : value;
  };
  for (const name of [...books().keys()].sort()) say(name, JSON.stringify(books().get(name), plain));
  for (const name of process.eventNames().map(String).sort()) say(name, process.listenerCount(name));
  for (const signum of [s.SIGHUP, s.SIGINT, s.SIGTERM, s.SIGUSR1])
    say(kernelAction(signum)[1], kernelAction(signum)[3]);
  say(
    openFiles()
      .map((file) => file.replace(/\d+/g, ""))
      .sort(),
  );
}

for (const signals of ["SIGINT", 15, ["SIGINT", 2, "SIGHUP", "SIGINT"], []]) {
  onEachRuntime(`on(${JSON.stringify(signals)}) leaves the state that the general way does`, onBun, async (runtime) => {
    const stateAfter = async (options) => {
      const child = new Child([...runtime.command, writeProgram(describeState, { signals, options })]);
      await child.match(/finished\n/);
      return child.stdout;
    };
    expect(await stateAfter(undefined)).toBe(await stateAfter({}));
  });
}

scenario("a bad first call of on changes nothing", onBun, ({ s, assert, fails, process, kernelSet, openFiles }) => {
  const state = () => [process.eventNames(), kernelSet("SigCgt"), openFiles()];
  const before = state();
  for (const signals of [["SIGINT", "SIGNOPE"], "toString", 0]) fails(() => s.on(signals, () => {}), "RangeError");
  for (const signals of [["SIGINT", undefined], 2n, "2", [[2]]]) fails(() => s.on(signals, () => {}), "TypeError");
  fails(() => s.on("SIGINT"), "TypeError");
  fails(() => s.on("SIGINT", () => {}, null), "TypeError");
  assert.deepEqual(state(), before);
});

scenario(
  "a second handler hears no signal from before its time",
  onBun,
  async ({ s, assert, sendFromOutside, until }) => {
    const heard = [];
    s.on("SIGINT", (_, info) => heard.push(`first ${info.pid}`));
    const early = sendFromOutside(s.SIGINT);
    s.on("SIGINT", (_, info) => heard.push(`second ${info.pid}`));
    const late = sendFromOutside(s.SIGINT);
    await until(() => heard.length >= 3);
    assert.deepEqual(heard, [`first ${early}`, `first ${late}`, `second ${late}`]);
  },
);

scenario(
  "a signal that comes just as the program ends by itself is handled",
  onBun,
  ({ s, say, process, pid }) => {
    process.once("beforeExit", () => process.kill(pid, "SIGUSR2"));
    s.on("SIGUSR2", () => say("handled"));
  },
  async (child) => {
    await child.says("finished", "handled");
    await child.endsWith(0);
  },
);

scenario(
  "a first handler works after a worker has loaded the trampoline, and is refused in the worker",
  onBun,
  async ({ s, assert, startWorker, sendFromOutside, until }) => {
    const worker = startWorker(({ s, fails, post }) => {
      fails(() => s.on("SIGINT", () => {}), "UnsupportedError");
      post("refused");
    });
    assert.equal(await worker.next(), "refused");
    const senders = [];
    s.on("SIGINT", (_, info) => senders.push(info.pid));
    const sender = sendFromOutside(s.SIGINT);
    await until(() => senders.length > 0);
    assert.deepEqual(senders, [sender]);
  },
);

scenario(
  "a hook on process that takes the same signal during the first call keeps it",
  onBun,
  async ({ s, assert, process, sendFromOutside, until }) => {
    const heard = [];
    process.on("newListener", function hook(name) {
      if (name !== "exit") return;
      process.off("newListener", hook);
      s.on("SIGINT", () => heard.push("inner"));
    });
    s.on("SIGINT", () => heard.push("outer"));
    sendFromOutside(s.SIGINT);
    await until(() => heard.includes("outer"));
    assert.deepEqual(heard, ["inner", "outer"]);
  },
);
