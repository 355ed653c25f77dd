// A program's first handler also loads the trampoline, opens the waker and starts to follow the runtime's listeners.
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";

const onLinux = { linux: true };

/** The shell ignores `names`, and the program inherits that. */
const ignoring = (names) => ["sh", "-c", `trap '' ${names}; exec "$@"`, "sh"];

scenario(
  "a bad first call of on changes no listener or action",
  onLinux,
  ({ s, assert, fails, process, kernelAction }) => {
    const state = () => [process.eventNames(), kernelAction(s.SIGUSR2)];
    const before = state();
    for (const signals of [["SIGUSR2", "SIGNOPE"], "toString", 0]) fails(() => s.on(signals, () => {}), "RangeError");
    for (const signals of [["SIGUSR2", undefined], 2n, "2", [[2]]]) fails(() => s.on(signals, () => {}), "TypeError");
    fails(() => s.on("SIGUSR2"), "TypeError");
    fails(() => s.on("SIGUSR2", () => {}, null), "TypeError");
    assert.deepEqual(state(), before);
  },
);

scenario("a bad first call of on opens no file", { ...onLinux, only: ["bun"] }, ({ s, assert, fails, openFiles }) => {
  const before = openFiles();
  fails(() => s.on(["SIGINT", "SIGNOPE"], () => {}), "RangeError");
  fails(() => s.on("SIGINT"), "TypeError");
  assert.deepEqual(openFiles(), before);
});

scenario("a first handler may name a signal twice, or none", async ({ s, assert, sendFromOutside, until }) => {
  const received = [];
  s.on([], () => received.push("nothing"));
  s.on(["SIGINT", 2, "SIGHUP", "SIGINT"], (_, info) => received.push(info.name));
  sendFromOutside(s.SIGINT);
  sendFromOutside(s.SIGHUP);
  await until(() => received.includes("SIGHUP"));
  assert.deepEqual(received, ["SIGINT", "SIGHUP"]);
});

scenario("a second handler gets no signal from before it was added", async ({ s, assert, sendFromOutside, until }) => {
  const received = [];
  s.on("SIGINT", (_, info) => received.push(`first ${info.pid}`));
  const early = sendFromOutside(s.SIGINT);
  s.on("SIGINT", (_, info) => received.push(`second ${info.pid}`));
  const late = sendFromOutside(s.SIGINT);
  await until(() => received.length >= 3);
  assert.deepEqual(received, [`first ${early}`, `first ${late}`, `second ${late}`]);
});

scenario(
  "a first signal that comes just as the program ends by itself is handled",
  ({ s, say, process, pid }) => {
    process.once("beforeExit", () => process.kill(pid, "SIGUSR2"));
    s.on("SIGUSR2", () => say("handled"));
    // The handler must not depend on another turn of the event loop, which may or may not come.
    process.once("beforeExit", () => say("last listener"));
  },
  async (child) => {
    await child.says("finished", "handled", "last listener");
    await child.endsWith(0);
  },
);

scenario(
  "a first handler works after a worker has loaded the trampoline, and is refused in the worker",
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
  "a hook on process that subscribes to the same signal during the first call keeps it",
  // On Deno, the first call adds no `exit` listener to `process`.
  { only: ["bun", "node"] },
  async ({ s, assert, process, sendFromOutside, until }) => {
    const received = [];
    process.on("newListener", function hook(name) {
      if (name !== "exit") return;
      process.off("newListener", hook);
      s.on("SIGINT", () => received.push("inner"));
    });
    s.on("SIGINT", () => received.push("outer"));
    sendFromOutside(s.SIGINT);
    await until(() => received.includes("outer"));
    assert.deepEqual(received, ["inner", "outer"]);
  },
);

scenario(
  "a hook on process that subscribes while the first handler is being set loses nothing",
  onLinux,
  async ({ s, assert, process, kernelSet, sendFromOutside, until }) => {
    const received = [];
    process.on("newListener", function hook(name) {
      if (String(name) !== "SIGINT") return;
      process.off("newListener", hook);
      s.on(["SIGHUP", "SIGWINCH"], (_, info) => received.push(info.name));
    });
    s.on(["SIGINT", "SIGTERM"], (_, info) => received.push(info.name));
    process.on("SIGTERM", () => received.push("listener"));
    assert.deepEqual(kernelSet("SigBlk"), []);
    for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) sendFromOutside(s[name]);
    await until(() => received.length === 4);
    assert.deepEqual(received.sort(), ["SIGHUP", "SIGINT", "SIGTERM", "listener"]);
  },
);

/** Sets the first handlers, takes the step that `data` names, and checks that the handlers still work and can go. */
async function afterFirstHandlers({ s, assert, data, process, kernelAction, kernelSet, sendFromOutside, until }) {
  const received = [];
  const handler = (_, info) => received.push(info.name);
  const listener = () => received.push("listener");
  const expectCalls = async (...expected) => {
    await until(() => received.length >= expected.length);
    assert.deepEqual(received.splice(0).sort(), expected);
  };
  const send = (name, ...expected) => {
    sendFromOutside(s[name]);
    return expectCalls(...expected);
  };
  const steps = {
    "a second signal": () => s.on("SIGTERM", handler).close(),
    "a second handler": () => s.on("SIGQUIT", handler).close(),
    "a listener": async () => {
      process.on("SIGINT", listener);
      await send("SIGINT", "SIGINT", "listener");
      process.off("SIGINT", listener);
    },
    "a listener for another signal": () => {
      process.on("SIGTERM", listener);
      return send("SIGTERM", "listener");
    },
    "removing all listeners": () => process.removeAllListeners("SIGINT"),
    "an emit": () => {
      process.emit("SIGINT");
      return expectCalls("SIGINT");
    },
    "a mask": () => s.sigprocmask(s.SIG_UNBLOCK, s.sigprocmask(s.SIG_BLOCK, "SIGUSR2").add(s.SIGUSR2)),
    "a disposition": () => s.signal("SIGINT", s.SIG_IGN),
    siginterrupt: () => s.siginterrupt("SIGQUIT", false),
    "a timeout": () => s.interruptible(() => 0, { signals: [], timeoutMs: 60_000 }),
  };

  const handlerBefore = kernelAction(s.SIGUSR2)[0];
  const subscription = s.on(["SIGINT", "SIGUSR2"], handler);
  s.signal("SIGQUIT", handler);
  await send("SIGINT", "SIGINT");
  await steps[data]();
  for (const name of ["SIGQUIT", "SIGINT", "SIGUSR2"]) await send(name, name);
  subscription.close();
  s.signal("SIGQUIT", s.SIG_DFL);
  assert.deepEqual([kernelAction(s.SIGUSR2)[0], kernelAction(s.SIGQUIT)[0]], [handlerBefore, 0n]);
  assert.deepEqual([process.listenerCount("SIGUSR2"), process.listenerCount("SIGQUIT")], [0, 0]);
  assert.deepEqual(kernelSet("SigBlk"), []);
}

for (const step of [
  ...["a second signal", "a listener", "a listener for another signal", "removing all listeners", "an emit"],
  ...["a second handler", "a mask", "a disposition", "siginterrupt", "a timeout"],
]) {
  scenario(`the first handlers survive ${step}`, { ...onLinux, data: step }, afterFirstHandlers);
}

scenario(
  "the first handlers of signals that were ignored survive a listener",
  { ...onLinux, data: "a listener", prefix: ignoring("HUP INT USR2") },
  afterFirstHandlers,
);

/**
 * Half a second after it starts, Deno installs its own handler for SIGINT and SIGHUP, which ends the process on the
 * next signal. On a loaded machine that can happen before the program's first line, so this reports whether it has.
 */
async function underFlood({ s, say, runtime, kernelSet, hearSync, until }) {
  say(runtime === "deno" && kernelSet("SigCgt").includes(s.SIGINT) ? "too late" : "still ignored");
  hearSync();
  const senders = [];
  s.on("SIGINT", (_, info) => senders.push(info.pid));
  await until(() => senders.length >= 100);
  say("senders", ...new Set(senders));
}

onEachRuntime(
  "under a flood of ignored signals, the first handler gets each with its sender, and the others stay ignored",
  // Node resets an inherited ignore before the program starts.
  { ...onLinux, only: ["bun", "deno"] },
  async ({ command, env }, context) => {
    const child = new Child([...ignoring("HUP INT"), ...command, writeProgram(underFlood)], { env });
    context.skip((await child.line()) === "too late", "Deno had taken SIGINT before the program began");
    const flood = new Child(["sh", "-c", `echo; while kill -INT ${child.pid} && kill -HUP ${child.pid}; do :; done`]);
    await flood.line();
    child.tell();
    expect((await child.match(/senders (.*)\n/))[1]).toBe(String(flood.pid));
  },
);
