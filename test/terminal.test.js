import { setTimeout as delay } from "node:timers/promises";
import { expect } from "vitest";
import { statusOf, until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { onEachRuntime, writeProgram } from "./support/scenario.js";
import { quote, startShell } from "./support/terminal.js";

/** `drive` gets the shell and the command line that runs `body`. */
function inTerminal(title, body, drive, data) {
  onEachRuntime(title, { linux: true }, async (runtime) => {
    await drive(await startShell(), quote([...runtime.command, writeProgram(body, data)]));
  });
}

inTerminal(
  "Ctrl-C runs async cleanups and stops a shell loop",
  async ({ s, delay, forever }) => {
    s.onShutdown(async (info) => {
      await delay(20);
      console.log("cleaned up after", info.cause);
    });
    console.log("ready");
    await forever();
  },
  async (shell, command) => {
    // A shell that is not interactive goes on with its loop unless the child dies by SIGINT.
    shell.run(`bash -c ${quote([`for i in 1 2; do ${command}; echo went-on; done`])}`);
    await shell.match(/ready/);
    shell.type("\x03");
    await shell.match(isPortable ? /cleaned up after UNKNOWN/ : /cleaned up after SI_KERNEL/);
    expect(await shell.status()).toBe(130);
    expect(shell.stdout).not.toContain("went-on");
  },
);

for (const order of ["raw mode first", "onShutdown first"]) {
  for (const end of ["the cleanups", "the grace time"]) {
    inTerminal(
      `a raw terminal is left as it was found, with ${order} and ended by ${end}`,
      async ({ s, process, data, say, pid, forever }) => {
        const isStuck = data.end === "the grace time";
        const steps = [
          () => process.stdin.setRawMode(true),
          () => s.onShutdown(() => {}, { graceMs: isStuck ? 50 : 1e6 }),
        ];
        for (const step of data.order === "raw mode first" ? steps : steps.reverse()) step();
        say("pid", pid);
        while (isStuck);
        await forever();
      },
      async (shell, command) => {
        const before = shell.mode();
        // Through a shell that is not interactive, and so does not repair the terminal.
        shell.run(`sh -c ${quote([`${command}; echo ended=$?; read line`])}`);
        const [, pid] = await shell.match(/pid (\d+)\n/);
        expect(shell.mode()).not.toBe(before);
        process.kill(Number(pid), "SIGTERM");
        await shell.match(/ended=143/);
        expect(shell.mode()).toBe(before);
      },
      { order, end },
    );
  }
}

inTerminal(
  "in an endless loop, a second Ctrl-C ends the process and an echo of the first does not",
  ({ s, say, pid }) => {
    s.onShutdown(() => {}, { graceMs: 1e6 });
    const first = s.flag("SIGINT");
    say("ready");
    while (!first.raised);
    s.kill(pid, "SIGINT");
    say("outlived the echo");
    for (;;);
  },
  async (shell, command) => {
    shell.run(command);
    await shell.match(/ready/);
    shell.type("\x03");
    await shell.match(/outlived the echo/);
    await delay(250);
    shell.type("\x03");
    expect(await shell.status()).toBe(130);
  },
);

inTerminal(
  "Ctrl-Z and fg work twice in a row in a raw-mode program",
  ({ s, process, say, pid, delay }) => {
    s.onSuspend({
      async suspend() {
        await delay(5);
        process.stdin.setRawMode(false);
        say("suspending");
      },
      resume() {
        process.stdin.setRawMode(true);
        say("resumed");
      },
    });
    process.stdin.setRawMode(true);
    process.stdin.on("data", ([key]) => (key === 0x1a ? s.kill(0, "SIGTSTP") : process.exit(key)));
    say("pid", pid);
  },
  async (shell, command) => {
    const cooked = shell.mode();
    shell.run(command);
    const [, pid] = await shell.match(/pid (\d+)\n/);
    const raw = shell.mode();
    for (let round = 0; round < 2; round++) {
      shell.type("\x1a");
      await shell.match(/suspending/);
      // Without native code, Deno can only stop by SIGSTOP.
      expect(await shell.status()).toBe(isPortable && command.includes("/deno/") ? 147 : 148);
      await until(() => statusOf(pid, "State").startsWith("T"));
      expect(shell.mode()).toBe(cooked);
      shell.run("fg");
      await shell.match(/resumed/);
      expect(shell.mode()).toBe(raw);
    }
    shell.type("A");
    expect(await shell.status()).toBe(65);
  },
);

for (const parent of ["npm exec --offline", "sh"]) {
  inTerminal(
    `fg during a slow suspend hook does not leave the program stopped, under ${parent}`,
    ({ s, process, say, pid }) => {
      const continued = s.waitFor("SIGCONT");
      s.onSuspend({
        async suspend() {
          say("suspending");
          await continued;
          process.stdin.setRawMode(false);
        },
        resume() {
          process.stdin.setRawMode(true);
          say("resumed");
        },
      });
      process.stdin.setRawMode(true);
      // In place of reading Ctrl-Z: a read in the background would stop the process by SIGTTIN.
      s.on("SIGUSR2", () => s.kill(0, "SIGTSTP"));
      s.on("SIGTERM", () => process.exit(65), { persistent: true });
      say("pid", pid);
    },
    async (shell, command) => {
      shell.run(`${parent} -c ${quote([`${command}; exit $?`])}`);
      const pid = Number((await shell.match(/pid (\d+)\n/))[1]);
      process.kill(pid, "SIGUSR2");
      // The parent stops at once, so the prompt is back while the hook still runs.
      await shell.match(/suspending.*<prompt>|<prompt>.*suspending/s);
      shell.run("fg");
      await shell.match(/resumed/);
      process.kill(pid, "SIGTERM");
      expect(await shell.status()).toBe(65);
    },
  );
}

for (const order of ["handler first", "stdout first"]) {
  inTerminal(
    `resize events survive a SIGWINCH handler, ${order}`,
    async ({ s, process, say, data, forever }) => {
      let subscription;
      const steps = [
        () => {
          subscription = s.on("SIGWINCH", () => say("handler"));
        },
        () => process.stdout.on("resize", () => say("columns", process.stdout.columns)),
      ];
      for (const step of data === "handler first" ? steps : steps.reverse()) step();
      s.on("SIGINT", () => {
        subscription.close();
        say("closed");
      });
      say("ready");
      await forever();
    },
    async (shell, command) => {
      shell.run(command);
      await shell.match(/ready/);
      shell.resize(91);
      await shell.match(/handler\ncolumns 91\n|columns 91\nhandler\n/);
      shell.type("\x03");
      await shell.match(/closed/);
      shell.resize(92);
      await shell.match(/columns 92/);
      expect(shell.stdout.match(/handler/g)).toHaveLength(1);
    },
    order,
  );
}
