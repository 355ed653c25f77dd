// Ending the process on Windows.
import { STATUS_CONTROL_C_EXIT, scenario } from "./support/scenario.js";

async function slowCleanup({ s, say, hearLine, delay, forever }) {
  s.onShutdown(async (info) => {
    await delay(1);
    say("cleaning up after", info.name);
    hearLine();
    say("done");
  });
  say("ready");
  await forever();
}

for (const [event, name, code, only] of [
  ["Ctrl-C", "SIGINT", STATUS_CONTROL_C_EXIT],
  ["Ctrl-Break", "SIGBREAK", STATUS_CONTROL_C_EXIT],
  ["close", "SIGHUP", STATUS_CONTROL_C_EXIT],
  ["logoff", "SIGTERM", 143],
  ["shutdown", "SIGTERM", 143, ["node"]],
]) {
  const isHeld = !event.startsWith("Ctrl");
  scenario(
    `onShutdown runs on ${event} as ${name}${isHeld ? ", and holds the event meanwhile" : ""}`,
    { only },
    slowCleanup,
    async (program) => {
      await program.says("ready");
      program.send(event);
      await program.says(`cleaning up after ${name}`);
      if (isHeld) await program.holdsEvent();
      program.tell();
      await program.says("done");
      await program.endsWith(code);
    },
  );
}

scenario(
  "dieBy puts the console's mode back",
  { consoleInput: true },
  ({ s, say, process }) => {
    s.onShutdown(() => {});
    process.stdin.setRawMode(true);
    say("raw");
    s.dieBy("SIGINT");
  },
  async (program) => {
    await program.says("raw");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);
