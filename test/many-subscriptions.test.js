// Large numbers of subscriptions behave as small numbers do. The benchmark measures what they cost.
import { expect } from "vitest";
import { scenario } from "./support/scenario.js";

scenario("those that stay open are called once each, in order", ({ s, assert }) => {
  const calls = [];
  const all = Array.from({ length: 3000 }, (_, index) =>
    s.on("SIGUSR2", () => {
      calls.push(index);
      // The one after this has been chosen for the signal already.
      if (index % 3 === 1) all[index + 1].close();
      s.checkSignals();
    }),
  );
  const flags = all.map(() => s.flag("SIGUSR2"));
  for (let index = 0; index < all.length; index += 3) for (const list of [all, flags]) list[index].close();
  s.raiseSignal("SIGUSR2");
  assert.deepEqual(
    calls,
    [...all.keys()].filter((index) => index % 3 === 1),
  );
  assert.ok(flags.every(({ raised }, index) => raised === (index % 3 !== 0)));
});

scenario(
  "one AbortSignal closes all of its subscriptions, with no warning of a leak",
  ({ s, assert, require }) => {
    const { getEventListeners } = require("node:events");
    const controller = new AbortController();
    const { signal } = controller;
    s.on("SIGUSR2", assert.fail, { signal }).close();
    assert.equal(getEventListeners(signal, "abort").length, 0);
    const all = Array.from({ length: 100 }, () => s.on("SIGUSR2", assert.fail, { signal }));
    all[0].close();
    assert.equal(getEventListeners(signal, "abort").length, 1);
    controller.abort();
    s.signal("SIGUSR2", () => {});
    s.raiseSignal("SIGUSR2");
  },
  async (child) => {
    await child.finishes();
    expect(child.stderr).toBe("");
  },
);

scenario(
  "exitOnBrokenPipe adds one listener to stdout, which leaves other errors fatal",
  ({ s, assert, process }) => {
    const before = process.stdout.listenerCount("error");
    const all = Array.from({ length: 100 }, () => s.exitOnBrokenPipe());
    const fail = () => process.stdout.emit("error", Object.assign(new Error("The disk is full."), { code: "ENOSPC" }));
    assert.throws(fail, { code: "ENOSPC" });
    for (const subscription of all) {
      assert.equal(process.stdout.listenerCount("error"), before + 1);
      subscription.close();
    }
    assert.equal(process.stdout.listenerCount("error"), before);
  },
  async (child) => {
    await child.finishes();
    expect(child.stderr).toBe("");
  },
);

scenario(
  "only the cleanups that are still open decide the grace time and the exit status",
  ({ s, forever }) => {
    const times = [0, 2 ** 31 - 1, 37, 64, 37, 38, 63, 2 ** 30, 36, 64];
    const all = times.map((graceMs) => s.onShutdown(forever, { graceMs, exitCode: graceMs > 37 ? 5 : undefined }));
    for (const index of [3, 1, 4, 7, 9, 5, 6]) all[index].close();
    s.onShutdown(forever, { signals: "SIGHUP", graceMs: 1e6 });
    s.raiseSignal("SIGTERM");
    for (;;);
  },
  async (child) => {
    await child.endsWith("SIGTERM");
    expect(child.stderr).toMatch(/grace time of 37 ms/);
  },
);
