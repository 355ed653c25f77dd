// What `sigwire inspect` says SIGTERM will do is checked by sending one. The processes are Python's, so that
// their state owes nothing to sigwire.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child, statusOf, until } from "./support/child.js";
import { isLinux, lacks } from "./support/runtimes.js";

const start = (...args) => new Child([process.execPath, join(root, "dist/cli.js"), "inspect", ...args.map(String)]);

async function inspect(...args) {
  const child = start(...args);
  await child.endsWith(0);
  return child.stdout;
}

/** Runs `setUp`, says `target` (its pid as /proc has it, by default), and then echoes lines. */
async function python(setUp, prefix = []) {
  const program = `import ctypes, os, sys, threading
from signal import *
target = os.readlink("/proc/self")
${setUp}
print(target)
for line in sys.stdin: print(line, end="")`;
  const child = new Child([...prefix, "python3", "-u", "-c", program]);
  return Object.assign(child, { target: Number(await child.line()) });
}

async function survivesSigterm(child) {
  process.kill(child.target, "SIGTERM");
  child.tell("alive");
  await child.says("alive");
}

describe.skipIf(!isLinux || lacks("python3", "--version"))("inspect", () => {
  test("lists what is caught, ignored, blocked and pending, by name", async () => {
    const child = await python(`signal(SIGTERM, lambda *_: os.write(1, b"handled\\n"))
signal(SIGHUP, SIG_IGN)
signal(SIGRTMAX, print)
pthread_sigmask(SIG_BLOCK, [SIGUSR1, SIGUSR2, SIGRTMIN + 3])
os.kill(os.getpid(), SIGRTMIN + 3)
raise_signal(SIGUSR2)`);
    const lines = (await inspect(child.target)).replace(/ +/g, " ").split("\n");
    expect(lines).toEqual(
      expect.arrayContaining([
        "SIGHUP ignored",
        "SIGUSR1 blocked",
        "SIGUSR2 blocked, pending",
        "SIGTERM caught",
        "SIGRTMIN+3 blocked, pending",
        "SIGRTMAX caught",
        "SIGTERM runs a handler, and the program decides what happens.",
      ]),
    );
    const { signals, ...process } = JSON.parse(await inspect(child.target, "--json"));
    expect(process).toMatchObject({ pid: child.target, threads: 1, init: false, kernelThread: false, tracer: null });
    expect(signals.find(({ name }) => name === "SIGALRM")).toBeUndefined();
    expect(signals.find(({ name }) => name === "SIGUSR2")).toEqual({
      signum: 12,
      name: "SIGUSR2",
      action: "default",
      blockedIn: 1,
      pending: true,
      signalfd: false,
    });
  });

  test.each([
    ["SIGTERM is ignored.", "signal(SIGTERM, SIG_IGN)"],
    ["SIGTERM stays pending", "pthread_sigmask(SIG_BLOCK, [SIGTERM])"],
    [
      "SIGTERM goes to a signalfd",
      `pthread_sigmask(SIG_BLOCK, [SIGTERM])
ctypes.CDLL(None).signalfd(-1, (ctypes.c_ulong * 16)(1 << SIGTERM - 1), 0)`,
    ],
  ])("says: %s", async (verdict, setUp) => {
    const child = await python(setUp);
    expect(await inspect(child.target)).toContain(verdict);
    await survivesSigterm(child);
  });

  test("a signal that only some threads block still ends the process", async () => {
    const child = await python(`threading.Thread(target=threading.Event().wait).start()
pthread_sigmask(SIG_BLOCK, [SIGTERM, SIGUSR1])
raise_signal(SIGUSR1)`);
    const output = await inspect(child.target);
    expect(output).toMatch(/^SIGUSR1 +blocked in 1 of 2 threads, pending$/m);
    expect(output.match(/^SIGTERM.*/gm)).toEqual(["SIGTERM ends the process."]);
    child.kill("SIGTERM");
    await child.endsWith("SIGTERM");
  });

  test("notes a stopped process", async () => {
    const child = await python("");
    child.kill("SIGSTOP");
    await until(() => statusOf(child.pid, "State").startsWith("T"));
    child.kill("SIGTERM");
    expect(await inspect(child.target)).toMatch(/: stopped.*SIGTERM +pending.*SIGCONT.*continued, SIGTERM ends/s);
    child.kill("SIGCONT");
    await child.endsWith("SIGTERM");
  });

  test("notes a zombie", async () => {
    const { target } = await python(`target = os.fork() or os._exit(0)
os.waitid(os.P_PID, target, os.WEXITED | os.WNOWAIT)`);
    expect(await inspect(target)).toMatch(/: zombie.*its parent.*SIGTERM does nothing/s);
  });

  const unshare = ["unshare", ...(process.getuid?.() === 0 ? [] : ["-r"]), "--pid", "--fork"];
  test.skipIf(lacks(...unshare, "true"))("notes a PID 1", async () => {
    const child = await python("", unshare);
    expect(await inspect(child.target)).toMatch(/It is PID 1.*SIGTERM is dropped/s);
    await survivesSigterm(child);
  });

  test.skipIf(!existsSync("/proc/self/wchan"))("notes sigwait, which hides a blocked signal", async () => {
    const child = await python(`pthread_sigmask(SIG_BLOCK, [SIGTERM])
print(target)
print(int(sigwait([SIGTERM])))`);
    await until(() => readFileSync(`/proc/${child.target}/wchan`, "utf8").includes("sigtimedwait"));
    expect(await inspect(child.target)).toContain("unless sigwait() takes it");
    child.kill("SIGTERM");
    await child.says("15");
  });

  test("a process's name cannot fake a field or drive the terminal", async () => {
    const { target } = await python(String.raw`ctypes.CDLL(None).prctl(15, b"\x1b)\nState:\tT", 0, 0, 0)`);
    const [first] = (await inspect(target)).split("\n");
    expect(first).toMatch(/^\d+ \(\?\)\\nState:\?T\): (running|sleeping|uninterruptible), 1 thread$/);
  });

  test("tells a Node that is stuck from one that is idle", async () => {
    const startNode = async (rest) => {
      const source = `process.on("SIGTERM", () => process.exit(3)); require("fs").writeSync(1, "ready\\n"); ${rest}`;
      const child = new Child([process.execPath, "-e", source]);
      await child.says("ready");
      return child;
    };
    const idle = await startNode("setInterval(() => {}, 1e6)");
    await until(() => statusOf(idle.pid, "State").startsWith("S"));
    expect(await inspect(idle.pid)).not.toContain("busy");
    idle.kill("SIGTERM");
    await idle.endsWith(3);

    const stuck = await startNode("for (;;);");
    stuck.kill("SIGTERM");
    expect(await inspect(stuck.pid)).toMatch(/main thread is busy.*a JavaScript listener has to wait/s);
    expect(JSON.parse(await inspect(stuck.pid, "--json")).busy).toBe(true);
  });

  test("shows the descendants, with what SIGTERM would do to each", async () => {
    const ignoring = `sh -c 'trap "" TERM; sh -c "echo \\$PPID \\$\\$; while :; do :; done"; :'`;
    const root = new Child(["sh", "-c", `sleep 1000 & echo $!; ${ignoring}; :`]);
    const [plain, middle, leaf] = `${await root.line()} ${await root.line()}`.split(" ").map(Number);
    await until(() => statusOf(plain, "Name") === "sleep" && statusOf(plain, "State").startsWith("S"));
    const output = await inspect(root.pid);
    expect(output).toMatch(new RegExp(`^  ${plain} \\(sleep\\) +SIGTERM ends the process\\.$`, "m"));
    expect(output).toMatch(new RegExp(`^  ${middle} \\(sh\\) +SIGTERM is ignored\\.\n    ${leaf} \\(sh\\)`, "m"));
    const { busy, descendants } = JSON.parse(await inspect(root.pid, "--json"));
    expect([busy, descendants.length]).toEqual([false, 3]);
    expect(descendants.find(({ pid }) => pid === leaf)).toMatchObject({ parent: middle, depth: 2, busy: true });
  });

  test("folds runs of real-time signals, and explains the signals of libc", async () => {
    const child =
      await python(`for signum in [*range(SIGRTMIN, SIGRTMIN + 4), *range(SIGRTMIN + 6, SIGRTMAX + 1)]: signal(signum, print)
signal(SIGRTMIN + 4, SIG_IGN)
threading.Thread(target=threading.Event().wait).start()`);
    const output = (await inspect(child.target)).replace(/ +/g, " ");
    expect(output.match(/^SIGRT.*/gm)).toEqual([
      "SIGRTMIN to SIGRTMIN+3 caught",
      "SIGRTMIN+4 ignored",
      "SIGRTMIN+6 to SIGRTMAX caught",
    ]);
    expect(output).toMatch(/^SIG33 caught$.*SIG32 and SIG33 belong to libc/ms);
    const { signals } = JSON.parse(await inspect(child.target, "--json"));
    expect(signals.filter(({ name }) => name.startsWith("SIGRT"))).toHaveLength(30);
  });

  test("a process that is not there gives status 1", async () => {
    // Linux has no pid above 2 ** 22.
    const child = start(2 ** 22 + 1);
    await child.endsWith(1);
    expect(child.stderr).toBe("sigwire: There is no process 4194305, or /proc does not show it.\n");
  });
});
