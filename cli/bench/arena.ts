// This file starts the receivers, which are the processes that a benchmark sends signals to. It also makes sure that
// none of them is left running.
import { type ChildProcess, spawn } from "node:child_process";
import process from "node:process";
import { dieBy, signal } from "sigwire";
import { close, pipe } from "sigwire/blocking";

export interface Receiver {
  process: ChildProcess;
  pid: number;
  /** The read end of the receiver's stdout, on which it answers each signal with one byte. */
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

/** Arranges to stop the receivers and call `more` when this process exits or a signal asks it to terminate. */
export function cleanUpAtEnd(more: () => void = () => {}): void {
  const cleanUp = (): void => {
    stopReceivers();
    more();
  };
  process.on("exit", cleanUp);
  // onShutdown would need the event loop. A handler set by `signal` also runs during a blocking read of a reply that
  // never comes.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    signal(name, () => {
      cleanUp();
      dieBy(name);
    });
  }
}
