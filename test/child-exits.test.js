// Without pidfds, the runtimes need SIGCHLD to notice that their children have ended.
import { nativeProgram, noCompiler } from "./support/processes.js";
import { scenario } from "./support/scenario.js";

const withoutPidfds = { skip: noCompiler, prefix: [nativeProgram("without-pidfds")] };

for (const steps of [
  "spawn on spawn close spawn",
  "on spawn spawn close spawn",
  "on close spawn",
  "spawn parent spawn close spawn",
  "spawn supervise spawn",
  "supervise spawn supervise",
  "reap spawn supervise spawn close spawn",
  "during spawn",
  "listen on spawn close spawn",
  "on listen spawn close spawn",
  "on close listen spawn unlisten spawn",
  "signal spawn restore spawn",
]) {
  scenario(
    `without pidfds, every child's end is noticed: ${steps}`,
    { ...withoutPidfds, data: steps },
    async ({ s, assert, childProcess, process, until, data }) => {
      const slowly = ["-c", "sleep 0.05; exit 3"];
      const listener = () => {};
      let subscription;
      let previous;
      let heard;
      const actions = {
        async spawn() {
          const child = childProcess.spawn("sh", slowly, { stdio: "ignore" });
          assert.equal(await new Promise((resolve) => child.on("exit", resolve)), 3);
          await until(() => heard?.has(child.pid) ?? true);
        },
        supervise: async () => assert.equal((await s.supervise("sh", slowly)).code, 3),
        async during() {
          const ended = s.supervise("sleep", ["1000"]);
          await actions.spawn();
          s.raiseSignal("SIGTERM");
          assert.equal((await ended).signal, "SIGTERM");
        },
        on() {
          heard = new Set();
          subscription = s.on("SIGCHLD", (_, { pid }) => heard?.add(pid));
        },
        parent() {
          subscription = s.onParentDeath(assert.fail);
        },
        reap() {
          try {
            subscription = s.reapOrphans();
          } catch (error) {
            // qemu-user has no subreapers.
            assert.equal(error.name, "UnsupportedError");
          }
        },
        close() {
          subscription?.close();
          heard = undefined;
        },
        signal() {
          previous = s.signal("SIGCHLD", listener);
        },
        restore: () => s.signal("SIGCHLD", previous),
        listen: () => process.on("SIGCHLD", listener),
        unlisten: () => process.off("SIGCHLD", listener),
      };
      for (const step of data.split(" ")) await actions[step]();
    },
  );
}
