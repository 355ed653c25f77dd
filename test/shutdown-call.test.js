// shutdown(), which begins a shutdown without a signal.
import { expect } from "vitest";
import { BLOCK, ends, FORCED, lines, START, STUCK, timedOut } from "./support/endings.js";
import { onEachNativeRuntime, startProgram } from "./support/program.js";
import { scenario } from "./support/scenario.js";

ends(
  "it runs SIGTERM's cleanups and those with always, then the hooks, and never returns",
  `sayExit(); stay(); onExit(async ({ code, signal }) => say("hook", code, signal));
   onShutdown(slowly("always"), { signals: "SIGHUP", always: true });
   onShutdown(slowly("hangup"), { signals: "SIGHUP" });
   onShutdown(({ signum, cause, pid, uid }, { reason }) => say(signum, cause, pid === process.pid, uid === process.getuid(), reason), { exitCode: 9 });
   await shutdown({ reason: "asked" }); say("returned");`,
  { status: 0, stdout: "15 SI_USER true true asked\nalways SIGTERM\nhook 0 null\nexit 0\n" },
);

const THROWS = `onShutdown(() => { throw new Error("boom"); });`;
const HANGS = "onShutdown(hang, { graceMs: 50 });";
const IS_STUCK = `onShutdown(() => { ${BLOCK} }, { graceMs: 50 });`;
for (const [title, source, status, stderr] of [
  ["exitCode", "process.exitCode = 78; shutdown({ exitCode: 3 });", 3],
  ["an exitCode of 0", "process.exitCode = 78; shutdown({ exitCode: 0 });", 0],
  ["a process.exitCode that a cleanup has set", "onShutdown(() => { process.exitCode = 78; }); shutdown();", 78],
  ["1 if a cleanup threw", `${THROWS} shutdown();`, 1, /boom/],
  ["exitCode if a cleanup threw", `${THROWS} shutdown({ exitCode: 3 });`, 3, /boom/],
  ["1 if a cleanup timed out", "onShutdown(hang, { timeoutMs: 5 }); shutdown();", 1, /its time of 5 ms/],
  ["1 if time ran out", `${HANGS} shutdown({ exitCode: 0 });`, 1, /grace time of 50 ms/],
  ["exitCode if time ran out", `${HANGS} shutdown({ exitCode: 3 });`, 3, /grace time of 50 ms/],
  ["1 if JavaScript is stuck", `${IS_STUCK} shutdown();`, 1, STUCK],
  ["process.exitCode if JavaScript is stuck", `${IS_STUCK} process.exitCode = 78; shutdown();`, 78, STUCK],
  [
    "0 if only a hook hangs",
    "onExit(hang, { graceMs: 600 }); shutdown();",
    0,
    lines(timedOut(600), 'the exit hook "hang" was running, and no other was left'),
  ],
]) {
  ends(`it exits with ${title}`, `stay(); ${source}`, { status, stderr });
}

onEachNativeRuntime("it loses none of the output that process.exit would", {}, async (runtime) => {
  const source = `process.stdout.write("x".repeat(3e6)); process.stderr.write("y".repeat(3e6)); stay(); shutdown({ exitCode: 2 });`;
  const child = startProgram(runtime, START + source);
  expect([await child.ended, child.stdout.length, child.stderr.length]).toEqual([2, 3e6, 3e6]);
});

ends(
  "a second call joins the first, also from a cleanup",
  `onShutdown(async (_, { reason }) => { shutdown({ exitCode: 6 }); say(await delay(20) ?? reason); });
   shutdown({ exitCode: 3, reason: "first" }); shutdown({ exitCode: 4, reason: "second" });
   await shutdown({ exit: false }); say("returned");`,
  { status: 3, stdout: "first\n" },
);
ends(
  "a call joins the shutdown of a signal",
  `onShutdown(slowly("cleaned")); onShutdown(() => void shutdown({ exitCode: 3 })); raise("SIGINT"); shutdown({ exitCode: 4 }); stay();`,
  { status: "SIGINT", stdout: "cleaned SIGINT\n" },
);
ends(
  "a call during the cleanups of a natural end adds the others, and decides the code",
  `onShutdown(slowly("plain")); onShutdown(async () => { shutdown({ exitCode: 3 }); await delay(20); say("always"); }, { always: true });`,
  { status: 3, stdout: "always\nplain SIGTERM\n" },
);

for (const name of ["SIGTERM", "SIGINT"]) {
  ends(
    `the first ${name} afterwards forces nothing, and neither does its echo`,
    `onShutdown(async () => { await delay(250); send("${name}"); raise("${name}"); await delay(700); say("done"); }, { signals: "SIGTERM" });
     shutdown({ exitCode: 3 });`,
    { status: 3, stdout: "done\n" },
  );
}
ends(
  "a second signal afterwards forces the end",
  `onShutdown(async () => { send("SIGTERM"); await delay(300); send("SIGTERM"); await hang(); }); shutdown();`,
  { status: "SIGTERM", stderr: FORCED },
);
ends(
  "a signal afterwards adds its own cleanups",
  `onShutdown(slowly("interrupt"), { signals: "SIGINT" }); onShutdown(async () => { raise("SIGINT"); await delay(50); }); shutdown();`,
  { status: 0, stdout: "interrupt SIGINT\n" },
);
ends(
  "an error during the cleanups is printed, and changes nothing",
  `onShutdown(slowly("cleaned")); setTimeout(() => { throw new Error("boom"); }); shutdown({ exitCode: 3 });`,
  { status: 3, stdout: "cleaned SIGTERM\n", stderr: /boom/ },
);

ends(
  "with exit: false, it says which cleanups failed, closes them all, and can be used again",
  `onExit(({ signal }) => say("hook", signal));
   for (const round of [1, 2]) {
     onShutdown(() => say("round", round));
     onShutdown(hang, { name: "database", timeoutMs: 5 });
     onShutdown(function flush() { throw new Error("boom"); });
     const [first, second] = await Promise.all([shutdown({ exit: false }), shutdown({ exit: false })]);
     say(JSON.stringify(first), first === second);
   }
   say(JSON.stringify(await shutdown({ exit: false })));
   onShutdown(slowly("anew"), { exitCode: 0 }); raise("SIGTERM"); stay();`,
  {
    status: 0,
    stdout: `${[1, 2].map((round) => `round ${round}\n{"failed":["flush"],"timedOut":["database"]} true\n`).join("")}{"failed":[],"timedOut":[]}\nanew SIGTERM\nhook null\n`,
    stderr: /boom/,
  },
);
ends(
  "with exit: false, the end of the grace time does not end the process, and the signal is deadly again",
  `onShutdown(function skipped() { say("wrong"); }, { graceMs: 1 }); onShutdown(hang, { graceMs: 400 });
   say(JSON.stringify(await shutdown({ exit: false })));
   await delay(700); say("alive"); sayExit(); send("SIGTERM"); stay();`,
  {
    status: "SIGTERM",
    stdout: '{"failed":[],"timedOut":["hang","skipped"]}\nalive\n',
    stderr: /"hang" did not finish/,
  },
);
ends(
  "with exit: false, a real signal still ends the process after the cleanups",
  `onShutdown(slowly("older")); onShutdown(async () => { send("SIGINT"); await delay(50); }); await shutdown({ exit: false }); say("returned");`,
  { status: "SIGINT", stdout: "older SIGTERM\n" },
);
ends(
  "with exit: false, a call that wants to exit joins it and exits",
  `onShutdown(slowly("cleaned")); shutdown({ exit: false }); shutdown({ exitCode: 3 }); stay();`,
  { status: 3, stdout: "cleaned SIGTERM\n" },
);

scenario("bad options and a worker are refused, and nothing runs", async ({ s, assert, startWorker }) => {
  s.onShutdown(assert.fail);
  for (const options of [null, 1, { exit: 0 }, { exitCode: "1" }, { exitCode: 1.5 }]) {
    await assert.rejects(s.shutdown(options), TypeError);
  }
  await assert.rejects(s.shutdown({ exitCode: 256 }), RangeError);
  const worker = startWorker(({ s, post }) => s.shutdown().catch(({ name }) => post(name)));
  assert.equal(await worker.next(), "UnsupportedError");
});
