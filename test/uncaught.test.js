// An error is fatal with sigwire only if it is fatal without it.
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { onEachRuntime, writeProgram } from "./support/scenario.js";

function failSomehow({ s, process, require, say, data: [way, kind, usesSigwire] }) {
  const ignore = () => {};
  if (usesSigwire) s.onShutdown(() => say("cleaned up"), { always: true });
  const error = usesSigwire && kind === "interrupt" ? new s.KeyboardInterrupt() : new Error("failed");
  const fail = () =>
    setTimeout(() => {
      setTimeout(say, 100, "survived");
      if (kind === "rejection") return void Promise.reject(error);
      throw error;
    });
  const ways = {
    nothing: fail,
    "a listener": () => fail(process.once("uncaughtException", ignore)),
    "a listener for rejections": () => fail(process.prependOnceListener("unhandledRejection", ignore)),
    "a capture callback": () => fail(process.setUncaughtExceptionCaptureCallback(ignore)),
    "an auxiliary callback": () => fail(process.addUncaughtExceptionCaptureCallback?.(() => true)),
    "an auxiliary callback that declines": () => fail(process.addUncaughtExceptionCaptureCallback?.(() => false)),
    "a monitor's listener": () =>
      fail(process.on("uncaughtExceptionMonitor", () => process.once("uncaughtException", ignore))),
    "a domain": () => require("node:domain").create().on("error", ignore).run(fail),
    "a REPL"() {
      const { PassThrough } = require("node:stream");
      const input = new PassThrough();
      require("node:repl").start({ input, output: new PassThrough() }).context.fail = fail;
      input.write("void fail()\n");
    },
  };
  ways[way]();
}

for (const way of [
  "nothing",
  "a listener",
  "a listener for rejections",
  "a capture callback",
  "an auxiliary callback",
  "an auxiliary callback that declines",
  "a monitor's listener",
  "a domain",
  "a REPL",
]) {
  onEachRuntime(`an error that ${way} may handle has the same result as without sigwire`, {}, async (runtime) => {
    const run = async (...data) => {
      const child = new Child([...runtime.command, writeProgram(failSomehow, [way, ...data])], { env: runtime.env });
      return { status: await child.ended, stdout: child.stdout.replace("finished\n", "") };
    };
    for (const kind of ["exception", "rejection", "interrupt"]) {
      const [control, actual] = await Promise.all([run(kind, false), run(kind, true)]);
      const failure = { status: kind === "interrupt" ? "SIGINT" : 1, stdout: "cleaned up\n" };
      expect(control).toEqual(control.status === 0 ? { status: 0, stdout: "survived\n" } : { status: 1, stdout: "" });
      expect(actual, kind).toEqual(control.status === 0 ? { status: 0, stdout: "survived\ncleaned up\n" } : failure);
    }
  });
}
