// Starts the receivers, the processes that a benchmark signals, and sees to it that none is left behind.
import { type ChildProcess, spawn } from "node:child_process";
import process from "node:process";
import { dieBy, signal } from "sigwire";
import { close, pipe } from "sigwire/blocking";

export interface Receiver {
  process: ChildProcess;
  pid: number;
  /** The reading end of its stdout, where it answers each signal with one byte. */
  replies: number;
}

const running = new Set<Receiver>();

/** Resolves once the receiver has written "ready" to its stderr. */
export async function startReceiver([binary, ...args]: readonly string[]): Promise<Receiver> {
  const [replies, writeEnd] = pipe();
  const child = spawn(binary as string, args, { stdio: ["ignore", writeEnd, "pipe"] });
  close(writeEnd);
  const receiver = { process: child, pid: child.pid as number, replies };
  running.add(receiver);
  let said = "";
  await new Promise<void>((resolve, reject) => {
    child.on("error", reject);
    child.on("close", () => reject(new Error(`${[binary, ...args].join(" ")} did not start:\n${said}`)));
    child.stderr?.on("data", (text) => {
      if (/^ready$/m.test(said)) return void process.stderr.write(text);
      said += text;
      if (/^ready$/m.test(said)) resolve();
    });
  });
  return receiver;
}

export function stopReceivers(): void {
  for (const receiver of running) {
    receiver.process.kill("SIGKILL");
    close(receiver.replies);
  }
  running.clear();
}

/** Stops the receivers and calls `more`, whether this process exits or is told to end. */
export function cleanUpAtEnd(more: () => void = () => {}): void {
  const cleanUp = (): void => {
    stopReceivers();
    more();
  };
  process.on("exit", cleanUp);
  // Not onShutdown, which needs the event loop: `signal` also ends a wait for a reply that will not come.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    signal(name, () => {
      cleanUp();
      dieBy(name);
    });
  }
}
