// The one case in which process.exit returns: soon after a SIGINT or SIGTERM that was left to others.
import { BLOCK, ends, FORCED, lines, STUCK, timedOut } from "./support/endings.js";

const hook = (options = "{}") =>
  `onExit(async ({ code, signal }) => { say("hook", code, signal); await delay(30); say("done"); }, ${options});`;
const EXIT = `process.exit(5); say("returned");`;
const WAITED = { status: 5, stdout: "hook 5 null\nreturned\ndone\nexit 5\n" };
const NOT_WAITED = { status: 5, stdout: "hook 5 null\nexit 5\n" };
const drain = (name, body = EXIT, ms = 20) =>
  `sayExit(); process.on("${name}", () => setTimeout(() => { ${body} }, ${ms})); stay();`;

for (const name of ["SIGINT", "SIGTERM"]) {
  ends(`after ${name}, process.exit waits for the hook`, `${drain(name)} ${hook()} send("${name}");`, WAITED);
}
ends(
  "a listener that exits at once waits too",
  `sayExit(); process.once("SIGTERM", () => { ${EXIT} }); ${hook()} stay(); send("SIGTERM");`,
  WAITED,
);
ends(
  "a listener that exits at once waits too, if it was prepended later",
  `sayExit(); ${hook()} process.prependListener("SIGTERM", () => { ${EXIT} }); stay(); send("SIGTERM");`,
  WAITED,
);
ends(
  "so does a handler of sigwire's",
  `sayExit(); s.on("SIGTERM", () => { ${EXIT} }); ${hook()} stay(); send("SIGTERM");`,
  WAITED,
);
ends("after SIGHUP, it does not wait", `${drain("SIGHUP")} ${hook()} send("SIGHUP");`, NOT_WAITED);
ends("without a signal, it does not wait", `${drain("SIGTERM")} ${hook()} await delay(5); ${EXIT}`, NOT_WAITED);
ends(
  "after graceMs, it does not wait",
  `${drain("SIGTERM", EXIT, 150)} ${hook("{ graceMs: 100 }")} send("SIGTERM");`,
  NOT_WAITED,
);
ends(
  "it does not return for hooks that are synchronous",
  `${drain("SIGTERM")} onExit(() => say("older")); onExit(({ code }) => say(code)); send("SIGTERM");`,
  {
    status: 5,
    stdout: "5\nolder\nexit 5\n",
  },
);
ends(
  "exitAs never returns",
  `${drain("SIGTERM", `s.exitAs({ code: 5 }); say("returned");`)} ${hook()} send("SIGTERM");`,
  NOT_WAITED,
);
ends(
  "the first code stays, whatever the program does after the return",
  `${drain("SIGTERM", `${EXIT} process.exit(6); process.exitCode = 7; throw new Error("boom");`)} ${hook()} send("SIGTERM");`,
  { ...WAITED, stderr: /boom/ },
);
ends(
  "without a code, process.exitCode is used",
  `${drain("SIGTERM", `process.exitCode = 5; process.exit(); say("returned");`)} ${hook()} send("SIGTERM");`,
  WAITED,
);
ends(
  "a bad code throws, and begins nothing",
  `${drain("SIGTERM", `try { process.exit("five"); } catch (error) { say(error.name); } ${EXIT}`)} ${hook()} send("SIGTERM");`,
  { ...WAITED, stdout: `TypeError\n${WAITED.stdout}` },
);
ends(
  "a hook's own process.exit does not return",
  `${drain("SIGTERM", "process.exit(5);")} onExit(async () => { await delay(5); process.exit(6); say("returned"); }); send("SIGTERM");`,
  { status: 6, stdout: "exit 6\n" },
);

const HUNG = 'the exit hook "slow" was running, and no other was left';
const slow = (body, graceMs) =>
  `${drain("SIGTERM", "process.exit(5);")} onExit(async function slow() { ${body} }, { graceMs: ${graceMs} }); send("SIGTERM");`;
ends("the wait ends with the grace time, and keeps the code", slow("await hang();", 600), {
  status: 5,
  stdout: "exit 5\n",
  stderr: lines(timedOut(600), HUNG),
});
ends(
  "the wait ends while JavaScript is stuck, and keeps the code",
  slow(BLOCK, 600),
  { status: 5, stderr: lines(timedOut(600), HUNG, STUCK) },
  { isTimed: true },
);
ends(
  "a second signal ends the wait, and keeps the code",
  slow(`await delay(300); send("SIGTERM"); await hang();`, Infinity),
  {
    status: 5,
    stdout: "exit 5\n",
    stderr: lines(FORCED, HUNG),
  },
);

ends(
  "an exit from a cleanup skips the other cleanups, and waits for the hook",
  `sayExit(); ${hook()} onShutdown(() => say("skipped")); onShutdown(() => { ${EXIT} }); send("SIGTERM"); stay();`,
  { ...WAITED, stderr: lines("the program exited before 1 of its cleanups had run") },
);
ends(
  "a framework's exit during the hooks of a shutdown waits, and does not change its end",
  `let begun; setInterval(() => begun && process.exit(5), 5); onShutdown(() => {});
   onExit(async () => { begun = true; await delay(100); say("done"); }); send("SIGTERM");`,
  { status: "SIGTERM", stdout: "done\n" },
);
ends(
  "process.exit is only replaced while there is a hook and somebody handles the signal",
  `const { exit } = process; const own = onExit(hang); say(process.exit === exit);
   process.on("SIGTERM", hang); await delay(1); say(process.exit === exit); own.close(); say(process.exit === exit);`,
  { status: 0, stdout: "true\nfalse\ntrue\n" },
);
