// What the runtimes do without sigwire. The other tests rely on it, and it shows that the launcher's events are real.
import { STATUS_CONTROL_C_EXIT, scenario } from "./support/scenario.js";

scenario(
  "without a handler, Ctrl-C ends the process",
  async ({ say, forever }) => {
    say("ready");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario(
  "Deno's own listener does not hold the closing of the console",
  { only: ["deno"] },
  async ({ say, forever }) => {
    Deno.addSignalListener("SIGHUP", () => {});
    say("ready");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("close");
    await program.returnsFromEvent();
  },
);
