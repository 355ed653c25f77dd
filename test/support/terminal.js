// An interactive shell on a real pseudo-terminal, so that Ctrl-C and Ctrl-Z come from the kernel.
import { closeSync, constants, openSync, writeSync } from "node:fs";
import { ReadStream } from "node:tty";
import { onTestFinished } from "vitest";
import { Child } from "./child.js";
import { call } from "./libc.js";

export const quote = (words) => words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");

export async function startShell() {
  const master = call("int posix_openpt(int)", constants.O_RDWR | constants.O_NOCTTY | 0x80000);
  call("int grantpt(int)", master);
  call("int unlockpt(int)", master);
  const path = call("const char *ptsname(int)", master);
  // Held open, or reading the master fails until the shell has opened it.
  const slave = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  // The leader of a new session gets the first terminal that it opens. Without line editing, the shell
  // changes none of the terminal's modes.
  const script = `exec <>${path} >&0 2>&0; stty -echo; PS1="<prompt>" exec bash --norc --noediting -i`;
  const shell = new Child(["bash", "-c", script], { stdio: "ignore", env: { HISTFILE: "", TERM: "dumb" } });
  const output = new ReadStream(master);
  output.setEncoding("utf8").on("data", (text) => shell.receive(text.replaceAll("\r", "")));
  output.on("error", () => {});
  onTestFinished(() => {
    const foreground = output.destroyed ? 0 : call("int tcgetpgrp(int)", master);
    if (foreground > 1 && foreground !== shell.pid) call("int kill(int, int)", -foreground, 9);
    output.destroy();
    closeSync(slave);
  });
  shell.type = (keys) => writeSync(master, keys);
  /** Closes the terminal, as closing its window does. */
  shell.hangUp = () => output.destroy();
  shell.prompt = () => shell.match(/<prompt>/);
  shell.run = (line) => shell.type(`${line}\n`);
  /** The status of the last command, once the shell is back. */
  shell.status = async () => {
    await shell.prompt();
    shell.run("echo status=$?");
    const [, status] = await shell.match(/status=(\d+)\n<prompt>/);
    return Number(status);
  };
  /** The terminal's modes, read from outside. */
  shell.mode = () => {
    const termios = Buffer.alloc(64);
    call("int tcgetattr(int, void *)", slave, termios);
    return termios.toString("hex");
  };
  shell.resize = (columns) =>
    call("int ioctl(int, unsigned long, void *)", master, 0x5414, new Uint16Array([24, columns, 0, 0]));
  await shell.prompt();
  return shell;
}
