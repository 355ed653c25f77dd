// A program's first handlers are installed by a short cut. The control is the same program without that short cut.
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { REPORT_HEAD_START, skipIfLate } from "./support/head-start.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";

/** Starts a scenario from a shell that has run `setUp`. */
function startAfter(setUp, { command, env }, body, data) {
  const program = writeProgram(`(kit) => { ${REPORT_HEAD_START} return (${body})(kit); }`, data);
  return new Child(["sh", "-c", `${setUp}; exec "$@"`, "sh", ...command, program], { env });
}

/** Prints what the kernel and `process` show after each step, and who hears signals then. */
async function observer({ s, assert, data, process, say, kernelAction, kernelSet, sendFromOutside, until, delay }) {
  const NAMES = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR2"];
  const state = () => globalThis[Symbol.for("sigwire.v3")].get("quick start");
  // Addresses differ from run to run, so handlers are numbered in the order in which they are first seen.
  const addresses = [0n, 1n];
  const describe = (name) => {
    const [handler, flags, , mask] = kernelAction(s[name]);
    if (!addresses.includes(handler)) addresses.push(handler);
    return `${name} ${addresses.indexOf(handler)} ${flags} ${mask} ${process.listenerCount(name)}`;
  };
  // Only the main thread's mask is steady: the runtimes start threads with all signals blocked.
  const snapshot = (step) => say(step, ...NAMES.map(describe), "blocked:", kernelSet("SigBlk"));
  const heard = [];
  const handler = (_, info) => heard.push(`handler ${info.name} ${info.pid === process.pid ? "self" : "other"}`);
  const listener = () => heard.push("listener");
  const fire = async (name, count) => {
    sendFromOutside(s[name]);
    await until(() => heard.length >= count);
    await delay(20);
    say(heard.splice(0).sort());
  };
  const nextSteps = {
    "a second signal": () => s.on("SIGTERM", handler).close(),
    "a second handler": () => s.on("SIGQUIT", handler).close(),
    "a listener": async () => {
      process.on("SIGINT", listener);
      await fire("SIGINT", 2);
      process.off("SIGINT", listener);
    },
    "a listener for another signal": async () => {
      process.on("SIGTERM", listener);
      await fire("SIGTERM", 1);
    },
    "removing all listeners": () => process.removeAllListeners("SIGINT"),
    "an emit": () => process.emit("SIGINT"),
    "a mask": () => s.sigprocmask(s.SIG_UNBLOCK, s.sigprocmask(s.SIG_BLOCK, "SIGUSR2").add(s.SIGUSR2)),
    "a disposition": () => s.signal("SIGINT", s.SIG_IGN),
    siginterrupt: () => s.siginterrupt("SIGQUIT", false),
    "a timeout": () => s.interruptible(() => 0, { signals: [], timeoutMs: 60_000 }),
  };

  snapshot("start");
  if (!data.isQuick) s.on("SIGURG", () => {}).close();
  const subscription = s.on(["SIGINT", "SIGUSR2"], handler);
  s.signal("SIGQUIT", handler);
  snapshot("handled");
  await fire("SIGINT", 1);
  assert.equal(state().isOver, !data.isQuick);
  await nextSteps[data.next]();
  snapshot("changed");
  await fire("SIGQUIT", heard.length + 1);
  await fire("SIGINT", 1);
  subscription.close();
  s.signal("SIGQUIT", s.SIG_DFL);
  snapshot("closed");
}

const NEXT_STEPS = [
  ...["a second signal", "a listener", "a listener for another signal", "removing all listeners", "an emit"],
  ...["a second handler", "a mask", "a disposition", "siginterrupt", "a timeout"],
];

for (const [next, shell] of [...NEXT_STEPS.map((step) => [step, ":"]), ["a listener", "trap '' HUP INT USR2"]]) {
  const title = `after a quick start${shell === ":" ? "" : " with ignored signals"}, ${next} has its usual effect`;
  onEachRuntime(title, { linux: true }, async (runtime, context) => {
    const outputOf = async (isQuick) => {
      const child = startAfter(shell, runtime, observer, { isQuick, next });
      await skipIfLate(child, context);
      await child.match(/closed.*\n/);
      await child.finishes();
      return child.stdout;
    };
    expect(await outputOf(true)).toBe(await outputOf(false));
  });
}

scenario(
  "a hook on process that subscribes while the first handler is being set loses nothing",
  { linux: true },
  async ({ s, assert, process, kernelSet, sendFromOutside, until }) => {
    const heard = [];
    process.on("newListener", function hook(name) {
      if (String(name) !== "SIGINT") return;
      process.off("newListener", hook);
      s.on(["SIGHUP", "SIGWINCH"], (_, info) => heard.push(info.name));
    });
    s.on(["SIGINT", "SIGTERM"], (_, info) => heard.push(info.name));
    process.on("SIGTERM", () => heard.push("listener"));
    assert.deepEqual(kernelSet("SigBlk"), []);
    for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) sendFromOutside(s[name]);
    await until(() => heard.length === 4);
    assert.deepEqual(heard.sort(), ["SIGHUP", "SIGINT", "SIGTERM", "listener"]);
  },
);

async function underFlood({ s, say, hearSync, until }) {
  hearSync();
  const senders = [];
  s.on("SIGINT", (_, info) => senders.push(info.pid));
  await until(() => senders.length >= 100);
  say("senders", ...new Set(senders));
}

// Node resets an inherited ignore, and its handler never comes in between.
onEachRuntime(
  "under a flood of ignored signals, the first handler gets each with its sender, and the others stay ignored",
  { only: ["bun", "deno"], linux: true },
  async (runtime, context) => {
    const child = startAfter("trap '' HUP INT", runtime, underFlood);
    await skipIfLate(child, context);
    const flood = new Child(["sh", "-c", `echo; while kill -INT ${child.pid} && kill -HUP ${child.pid}; do :; done`]);
    await flood.line();
    child.tell();
    expect((await child.match(/senders (.*)\n/))[1]).toBe(String(flood.pid));
  },
);
