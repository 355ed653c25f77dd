// sigwire's handlers beside the runtime's own listeners.
import { STATUS_CONTROL_C_EXIT, scenario } from "./support/scenario.js";

for (const first of ["runtime", "sigwire"]) {
  scenario(
    `both fire once when the ${first}'s came first, and each works on without the other`,
    { data: first },
    async ({ s, assert, say, process, until, forever, runtime, data }) => {
      const counts = { sigwire: 0, process: 0, own: 0 };
      const [onProcess, onOwn] = [() => counts.process++, () => counts.own++];
      const [add, remove] =
        runtime === "deno"
          ? [Deno.addSignalListener, Deno.removeSignalListener]
          : [process.on.bind(process), process.off.bind(process)];
      const listen = () => {
        process.on("SIGINT", onProcess);
        add("SIGINT", onOwn);
      };
      const stopListening = () => {
        process.off("SIGINT", onProcess);
        remove("SIGINT", onOwn);
      };
      const expectCounts = async (sigwire, others) => {
        say("ready");
        await until(() => counts.sigwire >= sigwire && counts.process >= others && counts.own >= others);
        assert.deepEqual(counts, { sigwire, process: others, own: others });
      };
      if (data === "runtime") listen();
      const subscription = s.on("SIGINT", () => counts.sigwire++);
      if (data === "sigwire") listen();
      await expectCounts(1, 1);
      await expectCounts(2, 2);
      if (data === "runtime") subscription.close();
      else stopListening();
      await (data === "runtime" ? expectCounts(2, 3) : expectCounts(3, 2));
      if (data === "runtime") stopListening();
      else subscription.close();
      say("ready");
      await forever();
    },
    async (program) => {
      for (let event = 0; event < 4; event++) {
        await program.says("ready");
        program.send("Ctrl-C");
      }
      await program.endsWith(STATUS_CONTROL_C_EXIT);
    },
  );
}

scenario(
  "process.emit, raiseSignal and a blocked event reach each side once, and removeAllListeners leaves sigwire alone",
  async ({ s, assert, say, process, until, hearLine, runtime }) => {
    let [handled, heard] = [0, 0];
    process.on("SIGBREAK", () => heard++);
    const subscription = s.on("SIGBREAK", () => handled++);
    const expectCounts = async (...counts) => {
      await until(() => handled >= counts[0] && heard >= counts[1]);
      assert.deepEqual([handled, heard], counts);
    };
    process.emit("SIGBREAK");
    await expectCounts(1, 1);
    s.raiseSignal("SIGBREAK");
    await expectCounts(2, 2);
    process.removeAllListeners("SIGBREAK");
    say("ready");
    await expectCounts(3, 2);

    subscription.close();
    if (runtime === "deno") Deno.addSignalListener("SIGBREAK", () => heard++);
    else process.on("SIGBREAK", () => heard++);
    s.blocked("SIGBREAK", () => {
      say("ready");
      hearLine();
    });
    await expectCounts(3, 3);
  },
  async (program) => {
    for (let event = 0; event < 2; event++) {
      await program.says("ready");
      program.send("Ctrl-Break");
    }
    await program.returnsFromEvent();
    program.tell();
    await program.finishes();
  },
);

scenario(
  "signal-exit does not end the process for a signal that sigwire has handled, even with a handler that is gone by then",
  async ({ s, say, process, require, until }) => {
    require("signal-exit").onExit((_, signal) => void (signal && say("ended by", signal)));
    let [handled, heard] = [false, false];
    s.on("SIGINT", () => (handled = true), { once: true });
    // signal-exit's listener is the only other one, and looks at this property each time it is called.
    const { listeners } = process;
    process.listeners = (name) => {
      heard ||= handled;
      return listeners.call(process, name);
    };
    say("ready");
    await until(() => heard);
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.finishes();
  },
);

scenario(
  "the closing of the console reaches a handler and a listener, and is held",
  async ({ s, say, process, runtime, hearLine, forever }) => {
    s.on("SIGHUP", (_, info) => say("handler", info.name));
    const listener = () => {
      say("listener");
      hearLine();
      process.exit(3);
    };
    if (runtime === "deno") Deno.addSignalListener("SIGHUP", listener);
    else process.on("SIGHUP", listener);
    say("ready");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("close");
    await program.says("handler SIGHUP", "listener");
    await program.holdsEvent();
    program.tell();
    await program.endsWith(3);
  },
);

scenario(
  "a listener hears Ctrl-C before the quickest shutdown ends",
  async ({ s, say, process, runtime, forever }) => {
    if (runtime === "deno") Deno.addSignalListener("SIGINT", () => say("listener"));
    else process.on("SIGINT", () => say("listener"));
    s.onShutdown(() => {});
    say("ready");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.says("listener");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

/** Each Ctrl-C is sent once the one before has been answered, and so lands anywhere in the program's loop. */
async function answersEachOnce(program) {
  await program.says("ready");
  for (let count = 1; count <= 30; count++) {
    program.send("Ctrl-C");
    await program.says(`heard ${count}`);
  }
  program.send("Ctrl-Break");
  await program.finishes();
}

scenario(
  "a listener hears each event once while a handler comes and goes",
  async ({ s, say, process }) => {
    let count = 0;
    process.on("SIGINT", () => say("heard", ++count));
    const end = s.flag("SIGBREAK");
    say("ready");
    while (!end.raised) {
      const subscription = s.on("SIGINT", () => {});
      await new Promise(setImmediate);
      subscription.close();
      await new Promise(setImmediate);
    }
  },
  answersEachOnce,
);

scenario(
  "a handler hears each event once while interruptible starts and ends",
  // Bun's watchdog can swallow one that comes in the instant in which it starts; docs/windows.md says so.
  { only: ["deno", "node"] },
  ({ s, say }) => {
    let count = 0;
    s.on("SIGINT", () => say("heard", ++count));
    const end = s.flag("SIGBREAK");
    s.interruptible(() => {});
    say("ready");
    while (!end.raised) {
      try {
        s.interruptible(() => {});
      } catch (error) {
        if (!(error instanceof s.KeyboardInterrupt)) throw error;
      }
    }
  },
  answersEachOnce,
);
