// What is particular to the portable back end on Windows. SIGWIRE_BACKEND=portable runs the other files on it too.
import { expect } from "vitest";
import { onEachRuntime, Program, STATUS_CONTROL_C_EXIT, scenario, writeSource } from "./support/scenario.js";

const env = { SIGWIRE_BACKEND: "portable" };

scenario(
  "waitFor, stream, abortOn and flag get their events, and the rest is refused",
  { env },
  async ({ s, b, assert, say, process, fails }) => {
    assert.equal(Object.values(s.supports).includes(true), false);
    const [stop, abort, events] = [s.flag("SIGBREAK"), s.abortOn(), s.stream(["SIGINT", "SIGBREAK", "SIGUSR2"])];
    const arrival = s.waitFor("SIGINT");
    say("ready");
    assert.equal((await arrival).cause, "SI_KERNEL");
    assert.equal(abort.signal.reason.name, "KeyboardInterrupt");
    say("ready");
    assert.deepEqual([(await events.next()).value.name, (await events.next()).value.name], ["SIGINT", "SIGBREAK"]);
    assert.equal(stop.raised, true);
    s.kill(process.pid, 0);
    for (const call of [() => s.kill(0, s.CTRL_C_EVENT), () => s.blocked("SIGINT", assert.fail), () => b.pipe()])
      assert.match(fails(call, "UnsupportedError").message, /SIGWIRE_BACKEND=portable/);
    assert.match(fails(() => s.alarm(1), "UnsupportedError").message, /^Windows has no timers/);
  },
  async (program) => {
    for (const event of ["Ctrl-C", "Ctrl-Break"]) {
      await program.says("ready");
      program.send(event);
    }
    await program.finishes();
    expect(program.errors()).toBe("");
  },
);

scenario(
  "exitOnBrokenPipe ends a program that writes to process.stdout",
  { env },
  ({ s, process }) => {
    s.exitOnBrokenPipe();
    setInterval(() => process.stdout.write("line\n"), 5);
  },
  async (program) => {
    await program.says("finished", "line");
    program.dropOutput();
    await program.closed;
    expect([program.stdout.trimEnd().split("\n").at(-1), program.errors()]).toEqual(["@exit 141", ""]);
  },
);

onEachRuntime("Deno with no permission runs a cleanup, silently", { only: ["deno"] }, async ({ binary }) => {
  const source = `import { onShutdown, supports } from "sigwire";
    onShutdown(async () => console.log("cleaned up"));
    setInterval(() => {}, 1e6);
    console.log(String(supports.native));`;
  const program = new Program([binary, "run", writeSource(source)]);
  await program.says("false");
  program.send("Ctrl-C");
  await program.says("cleaned up");
  await program.endsWith(STATUS_CONTROL_C_EXIT);
  expect(program.errors()).toBe("");
});
