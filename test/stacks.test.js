// What sigwire says about JavaScript that does not yield, on demand and when a shutdown is cut short.
import { join } from "node:path";
import { expect } from "vitest";
import { Child, until } from "./support/child.js";
import { ends, START } from "./support/endings.js";
import { isPortable } from "./support/portable.js";
import { commandFor, onEachNativeRuntime, startProgram } from "./support/program.js";
import { scenario } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";
import { quote } from "./support/terminal.js";

const linux = true;
const IDLE = "sigwire: JavaScript is idle\n";
const PRINT = `${START} s.printStackOn("SIGQUIT");`;

scenario("supports.stacks is true with native code on Node", { data: isPortable }, ({ s, assert, runtime, data }) => {
  assert.equal(s.supports.stacks, runtime === "node" && !data);
});

const FRAMES = "( +at .*\\n)*";
/** The report after its first line: on Node a stack that names `culprit` and its file, and elsewhere nothing. */
const stackOn = ({ kind }) =>
  kind === "node" ? `\\n${FRAMES} +at culprit \\(\\S+\\.mjs:\\d+:\\d+\\)\\n${FRAMES}` : "\\n";

for (const [what, code] of [
  ["a loop", "for (;;);"],
  ["a regular expression", `return [/^(a+)+$/.test("a".repeat(90) + "b"), culprit()];`],
  ["Atomics.wait", "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);"],
  ["a loop that calls checkSignals", "for (;;) s.checkSignals();"],
]) {
  onEachNativeRuntime(`busy JavaScript is reported each time, in ${what}`, {}, async (runtime) => {
    const child = startProgram(runtime, `${PRINT} function culprit() { say("ready"); ${code} } setTimeout(culprit);`);
    await child.says("ready");
    for (let round = 1; round <= 2; round++) {
      child.kill("SIGQUIT");
      await until(() => new RegExp(`^(sigwire: JavaScript is busy${stackOn(runtime)}){${round}}$`).test(child.stderr));
    }
    child.kill("SIGKILL");
    await child.endsWith("SIGKILL");
  });
}

for (const [what, source] of [
  ["before the cleanups", `onShutdown(hang, { graceMs: 50 }); raise("SIGTERM"); culprit();`],
  ["in a cleanup", `onShutdown(() => [culprit()], { graceMs: 600 }); raise("SIGTERM"); stay();`],
  [
    "in an exit listener",
    `process.on("exit", () => [culprit()]); onShutdown(() => {}, { graceMs: 600 }); raise("SIGTERM"); stay();`,
  ],
  ["before the hooks", `onExit(hang); raise("SIGTERM"); culprit();`],
]) {
  onEachNativeRuntime(`a shutdown prints where JavaScript is stuck ${what}`, {}, async (runtime) => {
    const child = startProgram(runtime, `${START} function culprit() { for (;;); } ${source}`);
    await child.endsWith("SIGTERM");
    expect(child.stderr).toMatch(
      new RegExp(`^sigwire: .* ms\\nsigwire: .*\\nsigwire: JavaScript is stuck${stackOn(runtime)}$`),
    );
  });
}

onEachNativeRuntime("busy JavaScript in a blocking call has no stack, and goes on afterwards", {}, async (runtime) => {
  const call = `process.getBuiltinModule("child_process").execFileSync("sh", ["-c", "echo ready; read line"], { stdio: "inherit" });`;
  const child = startProgram(runtime, `${PRINT} ${call} await delay(50); say("finished");`);
  await child.says("ready");
  child.kill("SIGQUIT");
  const more =
    runtime.kind === "node" ? "sigwire: it is in native code or a blocking call, which gives no stack\n" : "";
  await until(() => child.stderr === `sigwire: JavaScript is busy\n${more}`);
  child.tell();
  await child.finishes();
  expect(child.stderr).toBe(`sigwire: JavaScript is busy\n${more}`);
});

onEachNativeRuntime("idle JavaScript is reported as that, until the subscription is closed", {}, async (runtime) => {
  const source = `const first = s.printStackOn("SIGUSR2"); const second = s.printStackOn("SIGUSR2"); first.close();
    s.on("SIGHUP", () => { second.close(); say("closed"); }); stay(); setTimeout(say, 20, "ready");`;
  const child = startProgram(runtime, START + source);
  await child.says("ready");
  await new Promise((resolve) => setTimeout(resolve, 200));
  child.kill("SIGUSR2");
  await until(() => child.stderr.endsWith("\n"));
  child.kill("SIGHUP");
  await child.says("closed");
  child.kill("SIGUSR2");
  await child.endsWith("SIGUSR2");
  expect(child.stderr).toBe(IDLE);
});

ends("a program that ends right after the signal still reports", `s.printStackOn("SIGQUIT"); raise("SIGQUIT");`, {
  status: 0,
  stderr: /^sigwire: JavaScript is (idle|busy)\n/,
});

const WORK = `for (const end = Date.now() + 1500; Date.now() < end; await delay(0)) { JSON.stringify(Array.from({ length: 2e4 }, (_, index) => ({ index }))); }`;

for (const [what, redirect] of [
  [
    "a full pipe",
    (fifo) =>
      `mkfifo ${fifo}; exec 3<>${fifo}; dd if=/dev/zero of=${fifo} bs=4096 oflag=nonblock 2>/dev/null; exec 2>&3`,
  ],
  ["a broken pipe", (fifo) => `mkfifo ${fifo}; exec 3<>${fifo} 2>${fifo} 3<&-`],
  ["a file", (fifo) => `exec 2>${fifo}`],
]) {
  onEachNativeRuntime(
    `printing to ${what} under a flood of requests neither blocks nor crashes`,
    { linux },
    async (runtime) => {
      const command = quote(commandFor(runtime, `${PRINT} say("ready"); ${WORK} say("finished"); stay();`));
      const child = new Child(["bash", "-c", `${redirect(join(tempFolder(), "stderr"))}; exec ${command}`]);
      await child.says("ready");
      await until(() => child.kill("SIGQUIT") || child.stdout.includes("finished"));
      child.kill("SIGTERM");
      await child.endsWith("SIGTERM");
    },
  );
}
