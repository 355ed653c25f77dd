// Runs a command, forwards each signal to it exactly once, and ends as it ended: wrapper <command...>
import { spawn } from "node:child_process";
import process from "node:process";
import { dieBy, kill, on } from "sigwire";

const [command = "true", ...args] = process.argv.slice(2);

on(["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR1", "SIGUSR2"], (signum, { cause }) => {
  // The terminal sends Ctrl-C and Ctrl-\ to the whole foreground group, so the child has those already.
  if (cause !== "SI_KERNEL" && child.pid !== undefined) kill(child.pid, signum);
});

const child = spawn(command, args, { stdio: "inherit" });
child.on("exit", (code, signal) => (signal ? dieBy(signal) : process.exit(code)));
