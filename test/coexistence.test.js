import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { WORD } from "../ffi/trampoline/layout.ts";
import { Child } from "./support/child.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const linux = true;

for (const name of ["SIGINT", "SIGUSR2"]) {
  for (const first of ["sigwire", "the runtime"]) {
    scenario(
      `each side fires once per ${name}, added and removed in every order, beginning with ${first}`,
      { data: { name, first, WORD } },
      async ({ s, assert, process, require, data: { name, first, WORD }, runtime, pid, delay, until }) => {
        const { onExit } = require("signal-exit");
        const counts = {};
        const count = (side) => () => counts[side]++;
        const listen = (side, add, remove) => () => {
          const listener = count(side);
          add(name, listener);
          return () => remove(name, listener);
        };
        const sides = {
          signal() {
            const previous = s.signal(name, count("signal"));
            return () => s.signal(name, previous);
          },
          on: () => s.on(name, count("on")).close,
          process: listen(
            "process",
            (...args) => process.on(...args),
            (...args) => process.off(...args),
          ),
          deno: listen(
            "deno",
            (...args) => Deno.addSignalListener(...args),
            (...args) => Deno.removeSignalListener(...args),
          ),
          exit: () => onExit(() => assert.fail("signal-exit saw an exit")),
        };
        const orders = (items) =>
          items.length === 0
            ? [[]]
            : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
        const groups = [
          ["signal", "process", "exit"],
          ["on", "process", runtime === "deno" ? "deno" : "signal"],
        ];
        const open = new Map();
        // A signal reaches the runtime's listeners by a separate path. A late one would be counted in the next step.
        const isOnItsWayToRuntime = () => {
          const shared = globalThis[Symbol.for("sigwire.v3")];
          const sharing = shared.get("sharing")?.bySignal[s[name]];
          return sharing?.state === "shared" && sharing.heard !== shared.get("queue").words[WORD.forwarded + s[name]];
        };
        const fire = async (story) => {
          const listening = [...open.keys()].filter((side) => side !== "exit");
          if (listening.length === 0) return;
          for (const side of Object.keys(sides)) counts[side] = 0;
          s.kill(pid, name);
          await until(() => listening.every((side) => counts[side] > 0) && !isOnItsWayToRuntime());
          await delay(3);
          for (const side of Object.keys(sides))
            assert.equal(counts[side], Number(listening.includes(side)), `${side} after ${story}`);
        };
        for (const group of groups) {
          for (const adding of orders(first === "sigwire" ? group : [...group].reverse())) {
            for (const removing of orders(group)) {
              for (const side of adding) {
                open.set(side, sides[side]());
                await fire(`adding ${adding} up to ${side}`);
              }
              for (const side of removing) {
                open.get(side)();
                open.delete(side);
                await fire(`adding ${adding}, removing ${removing} up to ${side}`);
              }
              assert.equal(process.listenerCount(name), 0, `a listener is left after ${adding} and ${removing}`);
            }
          }
        }
        process.stdout.write("all orders\n");
        await delay(10);
        s.kill(pid, name);
        await delay(10_000);
      },
      async (child) => {
        await child.says("all orders");
        await child.endsWith(name);
      },
    );
  }
}

scenario("removeAllListeners and once leave a handler working", async ({ s, assert, process, pid, until, delay }) => {
  const counts = { handler: 0, listener: 0 };
  s.signal("SIGTERM", () => counts.handler++);
  const fire = async (handler, listener) => {
    s.kill(pid, "SIGTERM");
    await until(() => counts.handler >= handler && counts.listener >= listener);
    await delay(10);
    assert.deepEqual(counts, { handler, listener });
  };
  process.on("SIGTERM", () => counts.listener++);
  await fire(1, 1);
  process.removeAllListeners("SIGTERM");
  await fire(2, 1);
  process.once("SIGTERM", () => counts.listener++);
  await fire(3, 2);
  await fire(4, 2);
  process.on("SIGTERM", () => counts.listener++);
  await fire(5, 3);
});

scenario(
  "signal-exit spares a signal that waitFor took, and acts on the next",
  async ({ s, require, say, pid, delay }) => {
    require("signal-exit").onExit((_, name) => say("signal-exit", name));
    const arrival = s.waitFor("SIGTERM");
    s.kill(pid, "SIGTERM");
    s.checkSignals();
    await arrival;
    await delay(200);
    say("alive");
    s.kill(pid, "SIGTERM");
    await delay(10_000);
  },
  async (child) => {
    await child.says("alive", "signal-exit SIGTERM");
    await child.endsWith("SIGTERM");
  },
);

for (const order of ["before", "after"]) {
  scenario(
    `child exit events survive a SIGCHLD handler set ${order} the first spawn`,
    { data: order },
    async ({ s, assert, childProcess, data, until }) => {
      const start = (script) => {
        const child = childProcess.spawn("sh", ["-c", script], { stdio: ["pipe", "ignore", "ignore"] });
        return { child, exited: new Promise((resolve) => child.on("exit", resolve)) };
      };
      if (data === "after") assert.equal(await start("exit 1").exited, 1);
      const infos = [];
      const previous = s.signal("SIGCHLD", (_, info) => infos.push(info));
      const { child, exited } = start("exit 3");
      assert.equal(await exited, 3);
      await until(() => infos.some((info) => info.pid === child.pid || !s.supports.native));
      if (s.supports.native) assert.deepEqual([infos.at(-1).cause, infos.at(-1).status], ["CLD_EXITED", 3]);
      const outlasting = start("read line; exit 4");
      s.signal("SIGCHLD", previous);
      outlasting.child.stdin.end();
      assert.equal(await outlasting.exited, 4);
      assert.equal(await start("exit 5").exited, 5);
    },
  );
}

for (const wait of [0, 1000]) {
  scenario(
    `handlers set after ${wait} ms still work after two seconds, and no debugger starts`,
    { data: wait },
    async ({ s, delay, data, pid }) => {
      await delay(data);
      const names = ["SIGUSR1", "SIGINT", "SIGTERM"];
      const signals = s.stream(names);
      await delay(2000 - data);
      for (const name of names) {
        s.kill(pid, name);
        await signals.next();
      }
      await delay(300);
    },
    async (child) => {
      await child.finishes();
      expect(child.stderr).toBe("");
    },
  );
}

onEachRuntime("--cpu-prof still profiles", { linux }, async (runtime) => {
  const folder = tempFolder();
  const program = writeProgram(({ s, assert, spin }) => {
    let calls = 0;
    s.on(["SIGPROF", "SIGINT"], () => calls++);
    const mask = s.sigprocmask(s.SIG_BLOCK, s.validSignals());
    (function hotSpot() {
      for (let i = 0; i < 100; i++) spin(5);
    })();
    s.sigprocmask(s.SIG_SETMASK, mask);
    assert.equal(calls, 0);
  });
  await new Child([...runtime.command, "--cpu-prof", `--cpu-prof-dir=${folder}`, program]).finishes();
  const profile = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), "utf8"));
  const hot = profile.nodes
    .filter(({ callFrame }) => /hotSpot|spin|now/.test(callFrame.functionName))
    .map(({ id }) => id);
  expect(profile.samples.filter((id) => hot.includes(id)).length).toBeGreaterThan(10);
});

scenario(
  "two copies work together, also after a worker that loaded one first has ended",
  { linux },
  async ({ s, assert, fs, require, startWorker, kernelAction, pid }) => {
    await startWorker(({ require }) => require("../../dist/mod.cjs").pthreadSelf()).ended;
    const other = require("../../dist/mod.cjs");
    assert.notEqual(other.signal, s.signal);
    const before = kernelAction(s.SIGINT);
    const log = [];
    const handler = () => log.push("signal");
    const ours = s.on("SIGINT", () => log.push("ours"));
    const theirs = other.on("SIGINT", () => log.push("theirs"));
    const previous = other.signal("SIGINT", handler);
    assert.equal(s.getsignal("SIGINT"), handler);
    s.kill(pid, "SIGINT");
    other.checkSignals();
    ours.close();
    s.signal("SIGINT", previous);
    other.blocked("SIGINT", () => {
      s.raiseSignal("SIGINT");
      log.push("section");
    });
    theirs.close();
    assert.deepEqual(log, ["signal", "ours", "theirs", "section", "theirs"]);
    assert.deepEqual(kernelAction(s.SIGINT), before);
    const libraries = fs.readFileSync("/proc/self/maps", "utf8").match(/\d+ +\/memfd:sigwire/g);
    assert.equal(new Set(libraries).size, 1);
  },
);

scenario("the library's path is none that other code loads its own from", { linux }, ({ s, assert, require }) => {
  s.on("SIGUSR2", () => {});
  const koffi = require("koffi");
  const libc = koffi.load(null);
  const address = libc.func("uintptr_t dlsym(uintptr_t, const char *)")(0, "sigwire3_state");
  const info = new BigUint64Array(4);
  assert.ok(libc.func("int dladdr(uintptr_t, void *)")(address, info));
  const path = libc.func("const char *strchr(uintptr_t, int)")(info[0], "/".charCodeAt(0));
  assert.match(path, /^\/proc\/self\//);
  // The usual spelling, and that of the sigwire1_ layout. The loader would give them our library in place of theirs.
  assert.doesNotMatch(path, /^\/proc\/self\/(\.\/)?fd\//);
});

scenario("getsignal tells the truth after foreign code has replaced a handler", { linux }, ({ s, assert, require }) => {
  let calls = 0;
  const handler = () => calls++;
  s.signal("SIGQUIT", handler);
  require("koffi").load(null).func("void *signal(int, intptr_t)")(s.SIGQUIT, 1);
  assert.equal(s.getsignal("SIGQUIT"), s.SIG_IGN);
  assert.equal(s.signal("SIGQUIT", handler), s.SIG_IGN);
  s.raiseSignal("SIGQUIT");
  assert.equal(calls, 1);
});

scenario(
  "setuid, which shares a signal with sigwire, still reaches every thread",
  { linux },
  ({ s, assert, process }) => {
    s.sigprocmask(s.SIG_BLOCK, s.validSignals());
    s.onShutdown(() => {});
    const uid = process.getuid();
    process.setuid(uid);
    assert.equal(process.getuid(), uid);
  },
);

scenario(
  "a handler can remove the runtime's listener while the signal is on its way there",
  async ({ s, process, pid, delay }) => {
    const listener = () => {};
    s.signal("SIGTERM", () => process.off("SIGTERM", listener));
    for (let round = 0; round < 300; round++) {
      process.on("SIGTERM", listener);
      s.raiseSignal("SIGTERM");
      await delay(1);
      s.kill(pid, "SIGTERM");
      await delay(1);
    }
  },
);
