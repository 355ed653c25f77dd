// How supervise finds a command, and how arguments reach it.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { root } from "../../scripts/runtimes.mjs";
import { nodeBinary, windowsPath } from "./support/host.js";
import { onEachRuntime, Program, start, tempFolder, writeProgram, writeSource } from "./support/scenario.js";

/** Writes the files into a new folder whose name means something to cmd.exe, and returns its Windows path. */
function folderWith(files) {
  const folder = join(tempFolder(), "a&b (x86)");
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return windowsPath(folder);
}

/** Returns a batch file that passes its arguments on to a program, as npm's do. */
function shim(...command) {
  return `@${command.map((word) => `"${word}"`).join(" ")} %*\r\n`;
}

const ARGUMENTS = [
  ...["plain", "", "two words", "tab\there", "Zoë 山田 🙂", "--name=a,b;c", "*", "/?"],
  ...['"', '""', 'a"b', '"quoted"', '" & echo injected & "', '\\" & echo injected', 'a\\\\"b'],
  ...["%", "%%", "100%", "%OS%", "%OS:~0,1%", "%1", "%*", "%OS", "OS%", "%CMDCMDLINE:~-1%&echo injected", "!OS!"],
  ...["^", "a^b", '^"', "a&b", "a|b", "<in", ">out", "(a)", "\\", "C:\\folder\\", "C:\\a b\\\\", "\\\\host\\share"],
];

onEachRuntime("arguments reach a program unchanged, also through a batch file", {}, async (runtime) => {
  const print = writeSource("console.log(JSON.stringify(process.argv.slice(2)));");
  const folder = folderWith({ "print.cmd": shim(nodeBinary, print) });
  const body = async ({ s, data: { nodeBinary, print, folder, args } }) => {
    await s.supervise(nodeBinary, [print, ...args, "line\nbreak"]);
    await s.supervise("print", args, { env: { PATH: folder, OS: "expanded" } });
  };
  const program = start(runtime, body, { data: { nodeBinary, print, folder, args: ARGUMENTS } });
  expect(JSON.parse(await program.line())).toEqual([...ARGUMENTS, "line\nbreak"]);
  expect(JSON.parse(await program.line())).toEqual(ARGUMENTS);
  await program.finishes();
});

onEachRuntime("a command is found through PATH and PATHEXT, and what cannot be passed is refused", {}, (runtime) => {
  const exit = (code) => `@exit /b ${code}\r\n`;
  const folder = folderWith({
    "first/tool": "#!/bin/sh\n",
    "first/tool.js": "",
    "first/tool.exe/folder": "",
    "first/tool.bat": exit(1),
    "first/tool.cmd": exit(2),
    "second/tool.bat": exit(3),
    "tool.bat": exit(4),
    "broken.exe": "text",
    "%OS%.cmd": exit(5),
  });
  const body = async ({ s, assert, data: cwd }) => {
    const PATH = `C:\\no-such-folder;;"${cwd}\\first";second`;
    const run = async (command, env, ...args) =>
      (await s.supervise(command, args, { cwd, env: { PATH, ...env } })).code;
    assert.equal(await run("tool"), 1);
    assert.equal(await run("tool", { PathExt: ".JS;.EXE;.CMD;.BAT" }), 2);
    assert.equal(await run("TOOL.CMD"), 2);
    assert.equal(await run("tool", { PATH: "second" }), 3);
    assert.equal(await run("second/tool"), 3);
    assert.equal(await run("tool", { PATH: "C:\\no-such-folder" }), 4);

    const refused = (code, message, ...call) => assert.rejects(run(...call), { name: "OSError", code, message });
    await refused("ENOENT", /spawn tool/, "tool", { PATHEXT: ".EXE" });
    await refused("ENOEXEC", /spawn broken/, "broken");
    await refused("EINVAL", /cannot contain %/, "%OS%");
    await refused("E2BIG", /8191/, "tool", {}, "a".repeat(8191));
    for (const arg of ["a\nb", "a\rb"]) await refused("EINVAL", /line break/, "tool", {}, arg);
    await refused("EINVAL", /line break/, "tool.cmd. .", {}, "\n");
  };
  return start(runtime, body, { data: folder }).finishes();
});

onEachRuntime("terminating a batch file terminates the program that it runs", {}, async (runtime) => {
  const server = writeProgram(({ say, forever }) => {
    say("serving");
    return forever();
  });
  const body = async ({ s, say, hearLine, data }) => {
    const ended = s.supervise(`${data}\\serve`);
    hearLine();
    s.raiseSignal("SIGTERM");
    say((await ended).signal);
    hearLine();
  };
  const program = start(runtime, body, { data: folderWith({ "serve.cmd": shim(nodeBinary, server) }) });
  await program.says("serving");
  program.tell();
  await program.says("SIGTERM");
  program.tell();
  // The launcher only reports the end once no process has the program's stdout any more.
  await program.finishes();
});

onEachRuntime("what a batch file leaves running at its own end keeps running", { only: ["node"] }, async (runtime) => {
  const daemon = writeProgram(({ say, hearLine }) => say(hearLine()));
  const folder = folderWith({ "daemon.cmd": `@start /b "" "${nodeBinary}" "${daemon}"\r\n` });
  const program = start(runtime, ({ s, data }) => s.supervise(`${data}\\daemon`), { data: folder });
  await program.says("finished");
  program.tell("still here");
  await program.says("still here");
  await program.finishes();
});

onEachRuntime("sigwire run runs npm start", {}, async ({ binary, flags }) => {
  const folder = folderWith({
    "package.json": JSON.stringify({ scripts: { start: "node start.cjs" } }),
    "start.cjs": 'console.log("started"); process.exitCode = 3;',
  });
  const npm = ["npm", "--silent", "--offline", "--no-update-notifier", "--prefix", folder, "start"];
  const command = [binary, ...flags, windowsPath(join(root, "dist", "cli.js")), "run", "--", ...npm];
  // Wine puts WINEPATH at the start of PATH. On Windows, npm is on PATH already.
  const program = new Program(command, { env: { WINEPATH: nodeBinary.replace(/\\[^\\]+$/, "") } });
  // Wine's cmd first echoes a comment from npm.cmd.
  while ((await program.line()) !== "started");
  await program.endsWith(3);
});
